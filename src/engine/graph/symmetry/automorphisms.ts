import { sortNumbers } from '../../arrays';
import { exactOrder } from '../canonical/exactOrder';
import { Partition } from '../canonical/partition';
import { DisjointSets } from '../disjointSets';
import { edgeCount, vertexCount, type Graph } from '../graph';

/** Sets of vertices, within each of which automorphisms take any vertex to any other. */
export function orbitsOf(graph: Graph): DisjointSets {
  const orbits = new DisjointSets(vertexCount(graph));
  exactOrder(graph, (a, b) => orbits.unite(a, b));
  return orbits;
}

/** An estimate needs to say only that there are very many. */
const PLENTY = 1e15;

/**
 * Roughly by what factor the automorphisms of `graph` shrink the ways to choose so many of its vertices and edges.
 * It takes each cell of the equitable partition for an orbit, which it nearly always is.
 */
export function redundancy(graph: Graph, vertices: number, edges: number): number {
  const bundles = new Map<string, number>();
  let ofEdges = 1;
  graph.edgeTypes.forEach((type, edge) => {
    const ends = [graph.sources[edge], graph.targets[edge]];
    const bundle = [...(graph.directed ? ends : sortNumbers(ends)), type].join();
    const size = (bundles.get(bundle) ?? 0) + 1;
    bundles.set(bundle, size);
    ofEdges *= size;
  });

  let partition = Partition.of(graph);
  const meanCell = vertexCount(graph) / (partition.cellCount || 1);
  let ofVertices = 1;
  while (!partition.isDiscrete && ofVertices < PLENTY) {
    const cell = partition.largestCell();
    ofVertices *= cell.length;
    partition = partition.individualise([cell[0]]);
  }
  const meanBundle = edgeCount(graph) / (bundles.size || 1);
  return Math.min(ofVertices, meanCell ** vertices) * Math.min(ofEdges, meanBundle ** edges);
}
