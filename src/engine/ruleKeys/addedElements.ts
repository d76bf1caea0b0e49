import { range } from '../arrays';
import { edgeCount, vertexCount, type Graph } from '../graph/graph';
import { forbiddenBy, inputOf, type Rule } from '../rewriting/rule';

export interface AddedEdge {
  readonly source: number;
  readonly target: number;
  readonly type: number;
}

/** What a pattern adds to its base. An end is a vertex of the base, or `~n` for the pattern's own vertex n. */
export interface AddedElements {
  readonly vertexTypes: readonly number[];
  readonly edges: readonly AddedEdge[];
}

export const isOwn = (end: number): boolean => end < 0;

/** The patterns of a flat condition. */
export const addedByPatterns = (rule: Rule): AddedElements[] =>
  forbiddenBy(rule).map((graph) => addedBy(graph, inputOf(rule)));

export function addedBy(pattern: Graph, base: Graph): AddedElements {
  const end = (vertex: number) => (vertex < vertexCount(base) ? vertex : ~(vertex - vertexCount(base)));
  return {
    vertexTypes: pattern.vertexTypes.slice(vertexCount(base)),
    edges: range(edgeCount(pattern))
      .slice(edgeCount(base))
      .map((edge) => ({
        source: end(pattern.sources[edge]),
        target: end(pattern.targets[edge]),
        type: pattern.edgeTypes[edge],
      })),
  };
}
