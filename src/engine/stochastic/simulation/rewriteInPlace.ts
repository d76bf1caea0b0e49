import { isSameLabel } from '../../graph/labels';
import type { Mapping } from '../../graph/morphism';
import type { PlainRule } from '../../rewriting/plainRule';
import { ABSENT, flatten } from '../../ruleKeys/flatRule';
import type { LiveGraph } from './liveGraph';

export type Rewrite = (graph: LiveGraph, match: Mapping) => void;

/** What `derive` does with a linear rule, done to the graph itself. What it does not retype keeps the type that it has there. */
export function rewriteInPlace(rule: PlainRule): Rewrite {
  const { vertices, edges, sources, targets } = flatten(rule);
  const images = vertices.before.slice();
  return (graph, match) => {
    for (let edge = 0; edge < match.edges.length; edge++) {
      const type = edges.after[edge];
      if (type === ABSENT) graph.removeEdge(match.edges[edge]);
      else if (!isSameLabel(type, edges.before[edge])) graph.retypeEdge(match.edges[edge], type);
    }
    for (let vertex = 0; vertex < images.length; vertex++) {
      const type = vertices.after[vertex];
      images[vertex] = vertex < match.vertices.length ? match.vertices[vertex] : graph.addVertex(type);
      if (type === ABSENT) graph.removeVertex(images[vertex]);
      else if (
        !isSameLabel(type, vertices.before[vertex]) &&
        !isSameLabel(type, graph.vertexTypes[images[vertex]])
      )
        graph.retypeVertex(images[vertex], type);
    }
    for (let edge = match.edges.length; edge < sources.length; edge++) {
      graph.addEdge(images[sources[edge]], images[targets[edge]], edges.after[edge]);
    }
  };
}
