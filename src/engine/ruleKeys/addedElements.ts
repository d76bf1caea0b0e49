import { filled, range } from '../arrays';
import { edgeCount, UNTYPED, vertexCount, type Graph } from '../graph/graph';
import { firstTwins } from '../graph/twins';
import { forbiddenBy, type PlainlyMatchedRule } from '../rewriting/plainRule';
import { inputOf } from '../rewriting/rule';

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

export const addedByPatterns = (rule: PlainlyMatchedRule): AddedElements[] =>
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

/** Added elements as a graph, in which the base is so many vertices and nothing else. */
export function overBareBase(
  { vertexTypes, edges }: AddedElements,
  baseSize: number,
  directed: boolean,
): Graph {
  const place = (end: number) => (isOwn(end) ? baseSize + ~end : end);
  return {
    directed,
    vertexTypes: [...filled(baseSize, UNTYPED), ...vertexTypes],
    sources: edges.map(({ source }) => place(source)),
    targets: edges.map(({ target }) => place(target)),
    edgeTypes: edges.map(({ type }) => type),
  };
}

/** Fewer twins cost a canonical form little. */
const LEAST_FOLDED = 3;

/** A pattern with one vertex for each large class of twins, and how many each of its vertices stands for. */
export function withTwinsFolded(
  added: AddedElements,
  baseSize: number,
  directed: boolean,
): [AddedElements, number[]] {
  if (added.vertexTypes.length < LEAST_FOLDED) return [added, added.vertexTypes.map(() => 1)];
  const firsts = firstTwins(overBareBase(added, baseSize, directed), baseSize)
    .slice(baseSize)
    .map((first) => first - baseSize);
  const sizes = firsts.map((first) => firsts.filter((other) => other === first).length);
  const kept = range(firsts.length).filter(
    (vertex) => sizes[vertex] < LEAST_FOLDED || firsts[vertex] === vertex,
  );
  const isKept = (end: number) => !isOwn(end) || kept.includes(~end);
  const place = (end: number) => (isOwn(end) ? ~kept.indexOf(~end) : end);
  const edges = added.edges
    .filter(({ source, target }) => isKept(source) && isKept(target))
    .map(({ source, target, type }) => ({ source: place(source), target: place(target), type }));
  return [
    { vertexTypes: kept.map((vertex) => added.vertexTypes[vertex]), edges },
    kept.map((vertex) => (sizes[vertex] < LEAST_FOLDED ? 1 : sizes[vertex])),
  ];
}
