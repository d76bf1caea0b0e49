import { range } from '../arrays';
import { extensionOf, vertexCount, type Graph } from '../graph/graph';
import type { Pattern } from '../graph/pattern';
import type { TypedTheory } from '../theory';
import { verticesCheckedForDangling } from './admissibility';
import { inputOf, type Rule, type Span } from './rule';

/** A rule's dangling condition as forbidden patterns, in graphs of the theory's types. SqPO has none. */
export const danglingPatterns = (span: Span, theory: TypedTheory): Graph[] =>
  furtherEdgesAt(verticesCheckedForDangling(span, theory), inputOf(span), theory);

/** A rule's own patterns, and then those of its dangling condition. */
export const withDanglingPatterns = (rule: Rule, theory: TypedTheory): Pattern[] => [
  ...rule.condition.forbid,
  ...danglingPatterns(rule, theory).map((graph) => ({ graph })),
];

/** Each way to add one edge at one of the vertices: to itself, to another vertex of the input, or to a new one. */
export function furtherEdgesAt(
  vertices: readonly number[],
  input: Graph,
  { directed, types }: TypedTheory,
): Graph[] {
  const withVertex = (type: number): Graph => ({ ...input, vertexTypes: [...input.vertexTypes, type] });
  const withEdge = (graph: Graph, source: number, target: number) =>
    types.edges.map((type) => {
      const pattern = extensionOf(graph);
      pattern.addEdge(source, target, type);
      return pattern;
    });
  const between = (graph: Graph, one: number, other: number) => [
    ...withEdge(graph, one, other),
    ...(directed && one !== other ? withEdge(graph, other, one) : []),
  ];
  return vertices.flatMap((vertex, n) => [
    ...range(vertexCount(input))
      .filter((other) => !vertices.slice(0, n).includes(other))
      .flatMap((other) => between(input, vertex, other)),
    ...types.vertices.flatMap((type) => between(withVertex(type), vertex, vertexCount(input))),
  ]);
}
