import { range } from '../arrays';
import { extensionOf, vertexCount, type Graph } from '../graph/graph';
import type { TypedSetting } from '../setting';
import { verticesCheckedForDangling } from './admissibility';
import { inputOf, type Rule } from './rule';

/**
 * A rule's dangling condition as forbidden patterns, in graphs of the setting's types. Each adds one edge at a
 * deleted vertex: to itself, to another vertex of the input, or to a new one. SqPO has none.
 */
export function danglingPatterns(rule: Rule, { directed, semantics, types }: TypedSetting): Graph[] {
  const input = inputOf(rule);
  const deleted = verticesCheckedForDangling(rule, semantics);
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
  return deleted.flatMap((vertex, n) => [
    ...range(vertexCount(input))
      .filter((other) => !deleted.slice(0, n).includes(other))
      .flatMap((other) => between(input, vertex, other)),
    ...types.vertices.flatMap((type) => between(withVertex(type), vertex, vertexCount(input))),
  ]);
}
