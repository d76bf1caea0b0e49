import type { Graph } from '../../graph/graph';
import type { Mapping } from '../../graph/morphism';

export type MatchKey = number | string;

/** Szudzik's pairing: one number for two, which stays as small as it can. */
export const paired = (a: number, b: number): number => (a < b ? b * b + a : a * a + a + b);

/**
 * Tells one match of `pattern` from another. The mapping may be that of a larger graph, which lists the pattern's
 * elements first. A number is much quicker to look up than a text, so it is one wherever that is exact.
 */
export function matchKey({ vertexTypes, edgeTypes }: Graph, { vertices, edges }: Mapping): MatchKey {
  let key = vertexTypes.length > 0 ? vertices[0] : 0;
  for (let vertex = 1; vertex < vertexTypes.length; vertex++) key = paired(key, vertices[vertex]);
  for (let edge = 0; edge < edgeTypes.length; edge++) key = paired(key, edges[edge]);
  if (key <= Number.MAX_SAFE_INTEGER) return key;
  return `${vertices.slice(0, vertexTypes.length).join()} ${edges.slice(0, edgeTypes.length).join()}`;
}
