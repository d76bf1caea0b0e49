import { range } from '@engine/arrays';
import { MAX_BOUND } from '@engine/limits';
import type { Edge, Vertex } from '@workspace/figure/figure';
import type { Bounds, EdgeType } from '@workspace/typing/typeGraph';
import { BOUND_ENDS, type BoundKey } from '../../typing/typeGraph';
import {
  anyTwoSame,
  finding,
  not,
  pattern,
  type ForeignPattern,
  type ForeignRule,
} from './cases/foreignRule';
import { Inexpressible } from './inexpressible';

// Multiplicities that a type graph's bounds cannot say, as rules that find where they are broken.

export function checkedBounds(bounds: Bounds): Bounds {
  const [least, most] = bounds;
  if (Math.max(least, most ?? 0) > MAX_BOUND)
    throw new Inexpressible(`has a bound above ${MAX_BOUND}, which is the limit`);
  if (least > (most ?? least)) throw new Inexpressible(`asks for at least ${least} and at most ${most}`);
  return bounds;
}

/** By how they are broken. `atLeast` is found where there are so many. */
function breaches(bounds: Bounds, atLeast: (count: number) => ForeignPattern): [string, ForeignPattern][] {
  const [least, most] = checkedBounds(bounds);
  const found: [string, ForeignPattern][] = [];
  if (least > 0) found.push(['too few', not(atLeast(least))]);
  if (most !== null) found.push(['too many', atLeast(most + 1)]);
  return found;
}

const vertex = (id: string, type: string): Vertex => ({ id, fate: 'keep', type });

/** For a bound on the number of vertices of a type, in the whole graph. */
export const vertexBreaches = (type: string, bounds: Bounds): [name: string, ForeignRule][] =>
  breaches(bounds, (count) =>
    pattern({ vertices: range(count).map((n) => vertex(String(n), type)), injective: 'all' }),
  ).map(([fault, found]) => [`${fault} ${type}`, finding(found)]);

/** For the bound at one end of an edge type. */
export function edgeBreaches(
  declared: EdgeType,
  key: BoundKey,
  bounds: Bounds,
  hasParallelEdges: boolean,
): [name: string, ForeignRule][] {
  const [near, far] = BOUND_ENDS[key];
  const star = (count: number) => {
    const vertices = range(count).map((n) => vertex(`far ${n}`, declared[far]));
    const edges = vertices.map(({ id }): Edge => ({
      ...vertex(`to ${id}`, declared.type),
      ...(key === 'out' ? { source: 'near', target: id } : { source: id, target: 'near' }),
    }));
    return pattern({
      vertices,
      edges,
      forbid: anyTwoSame((hasParallelEdges ? edges : vertices).map(({ id }) => id)),
    });
  };
  return breaches(bounds, star).map(([fault, found]) => [
    `${fault} ${declared.type} ${key === 'out' ? 'from' : 'to'} ${declared[near]}`,
    finding(pattern({ vertices: [vertex('near', declared[near])], forbid: [not(found)] })),
  ]);
}
