import { emptyLists, range } from '@engine/arrays';
import type { Point } from '@workspace/figure/figure';

const LARGEST_TREE = 30;
const BETWEEN_LEAVES = 0.72;

/** A connected graph from left to right, if it is a small tree whose edges all lead away from one root. */
export function asRootedTree(size: number, edges: readonly number[][]): Point[] | undefined {
  const targets = new Set(edges.map(([, to]) => to));
  if (size > LARGEST_TREE || edges.length !== size - 1 || targets.size !== edges.length) return undefined;
  const children = emptyLists(size);
  for (const [from, to] of edges) children[from].push(to);

  const points: Point[] = [];
  let leaves = 0;
  const place = (vertex: number, x: number): number => {
    const heights = children[vertex].map((child) => place(child, x + 1));
    const y =
      heights.length === 0 ? leaves++ * BETWEEN_LEAVES : (heights[0] + heights[heights.length - 1]) / 2;
    points[vertex] = { x, y };
    return y;
  };
  place(range(size).filter((vertex) => !targets.has(vertex))[0], 0);
  return points;
}
