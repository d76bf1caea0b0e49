import { range } from '@engine/arrays';
import { plain, type Figure } from './figure';
import { EDGE_IDS, NUMBERS } from './ids';

/** An edge's type, and those of its ends. A loop has one end. */
export interface EdgeSort {
  readonly type: string;
  readonly ends: readonly string[];
}

const EDGE_LENGTH = 100;

/** Equal sorts, and if undirected those that are each other's reverse, have one key. */
export const sortKey = ({ type, ends }: EdgeSort, directed: boolean): string =>
  JSON.stringify([type, directed ? ends : ends.toSorted()]);

export const bySortKey = (sorts: readonly EdgeSort[], directed: boolean): Map<string, EdgeSort> =>
  new Map(sorts.map((sort) => [sortKey(sort, directed), sort]));

/** The sorts of a graph's edges, each once. */
export function sortsIn({ vertices, edges }: Figure, directed: boolean): EdgeSort[] {
  const types = new Map(vertices.map(({ id, type }) => [id, type]));
  const sorts = edges.map(({ source, target, type }) => {
    const ends = (source === target ? [source] : [source, target]).map((id) => types.get(id) ?? '');
    return { type, ends: directed ? ends : ends.sort() };
  });
  return [...bySortKey(sorts, directed).values()];
}

/** The graph of so many parallel edges of one sort. */
export const bundle = ({ type, ends }: EdgeSort, count: number): Figure =>
  plain({
    vertices: ends.map((end, n) => ({
      id: NUMBERS(n),
      fate: 'keep',
      type: end,
      at: { x: n * EDGE_LENGTH, y: 0 },
    })),
    edges: range(count).map((n) => ({
      id: EDGE_IDS(n),
      fate: 'keep',
      type,
      source: NUMBERS(0),
      target: NUMBERS(ends.length - 1),
    })),
  });
