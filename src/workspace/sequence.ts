import type { Mapping } from '@engine/graph/morphism';
import { byList } from '@engine/lists';
import type { Elements, Figure } from './figure/figure';
import { sideOf } from './figure/sides';

type ByList<T> = Readonly<Record<keyof Elements, readonly T[]>>;

export const STEP_LAYOUTS = ['tidy', 'following'] as const;

/** A step as the user chose it. It goes by ids, so it can be taken again after an edit or a reload. */
export interface Move<Reference = number> {
  /** None, once the rule has been deleted. */
  readonly rule?: Reference;
  /** Pairs of an id in the rule's input and one in the graph. */
  readonly match: ByList<readonly [string, string]>;
  /** The ids that the step gave out, by which later moves know those elements. After an edit it may give out others. */
  readonly made: ByList<string>;
  /** How the result was laid out, if its vertices did not stay in their places. */
  readonly layout?: (typeof STEP_LAYOUTS)[number];
}

/** Moves in a row from a graph of the library: a trace in Apply, or a walk in Explore. */
export interface Sequence<Reference = number> {
  readonly graph: Reference;
  readonly moves: readonly Move<Reference>[];
  /** How many of them lie before the graph on screen. */
  readonly position: number;
}

export const idsMade = (host: Figure, result: Figure): Move['made'] =>
  byList((list) => {
    const old = new Set(host[list].map(({ id }) => id));
    return result[list].flatMap(({ id }) => (old.has(id) ? [] : id));
  });

export function matchByIds(rule: Figure, match: Mapping, host: Figure): Move['match'] {
  const input = sideOf(rule, 'input');
  return byList((list) => input[list].map(({ id }, n) => [id, host[list][match[list][n]].id] as const));
}
