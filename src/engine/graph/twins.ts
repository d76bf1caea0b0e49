import { memoised } from '../memo';
import { incidentEdges, otherEnd, type Graph } from './graph';

/**
 * For each vertex, the first of its twins: those of its label with the same edges to the same vertices. The first
 * `fixed` vertices have none. Where only existence matters, twins need be tried in just one order.
 */
export function firstTwins(graph: Graph, fixed: number): number[] {
  const firsts = new Map<string, number>();
  return incidentEdges(graph).map((edges, vertex) => {
    if (vertex < fixed) return vertex;
    const ends = edges.map((edge) => {
      const other = otherEnd(graph, edge, vertex);
      const leaves = graph.directed && graph.sources[edge] === vertex;
      return `${other === vertex ? 'loop' : other} ${leaves} ${graph.edgeTypes[edge]}`;
    });
    return memoised(firsts, [graph.vertexTypes[vertex], ...ends.sort()].join(), () => vertex);
  });
}
