import { DisjointSets } from './disjointSets';
import { edgeCount, GraphBuilder, vertexCount, type Graph } from './graph';
import type { Morphism } from './morphism';

/** The inclusion of each connected component, ignoring the direction of edges. */
export function components(graph: Graph): Morphism[] {
  const { sources, targets } = graph;
  const sets = new DisjointSets(vertexCount(graph));
  for (let edge = 0; edge < edgeCount(graph); edge++) sets.unite(sources[edge], targets[edge]);

  const parts: { from: GraphBuilder; to: Graph; vertices: number[]; edges: number[] }[] = [];
  const partOf: number[] = [];
  const indexInPart: number[] = [];
  for (let vertex = 0; vertex < vertexCount(graph); vertex++) {
    const root = sets.find(vertex);
    if (root === vertex)
      parts.push({ from: new GraphBuilder(graph.directed), to: graph, vertices: [], edges: [] });
    partOf.push(root === vertex ? parts.length - 1 : partOf[root]);
    const part = parts[partOf[vertex]];
    part.vertices.push(vertex);
    indexInPart.push(part.from.addVertex(graph.vertexTypes[vertex]));
  }
  for (let edge = 0; edge < edgeCount(graph); edge++) {
    const part = parts[partOf[sources[edge]]];
    part.edges.push(edge);
    part.from.addEdge(indexInPart[sources[edge]], indexInPart[targets[edge]], graph.edgeTypes[edge]);
  }
  return parts;
}
