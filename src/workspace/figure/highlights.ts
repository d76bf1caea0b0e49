import type { ElementKey, Selection } from './figure';

/**
 * Why a picture points an element out. `silent` is an edge that loses an end, and `change` is whatever else a step
 * does to an element: cloning, merging, retyping. `tracked` is followed from graph to graph: a vertex of a join, or a held match.
 */
export type Highlight = 'match' | 'delete' | 'silent' | 'create' | 'change' | 'forbid' | 'tracked';

export type Highlights = ReadonlyMap<ElementKey, Highlight>;

export const highlighted = (highlight: Highlight, keys: Selection): Highlights =>
  new Map(Array.from(keys, (key) => [key, highlight]));
