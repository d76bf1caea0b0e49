import { sortNumbers } from '../../arrays';
import { toGraph, type GraphBuffer } from '../canonical/graphBuffer';
import { exactOrder } from '../canonical/exactOrder';
import { Partition } from '../canonical/partition';
import { quickLabeller } from '../canonical/quickLabeller';
import { DisjointSets } from '../disjointSets';
import { edgeCount, vertexCount, type Graph } from '../graph';

/**
 * For each vertex of a graph or buffer, a name that it shares only with vertices that automorphisms take it to. It may
 * miss the flip of an undirected tree about its middle edge, which costs only time.
 */
export function orbitsOf(graph: Graph | GraphBuffer): number[] {
  return quickLabeller.orbitsOf(graph) ?? exactOrbits(toGraph(graph));
}

function exactOrbits(graph: Graph): number[] {
  const orbits = new DisjointSets(vertexCount(graph));
  exactOrder(graph, (a, b) => orbits.unite(a, b));
  return graph.vertexTypes.map((_, vertex) => orbits.find(vertex));
}

/**
 * Roughly by what factor the automorphisms of `graph` shrink the ways to choose so many of its vertices and edges.
 * It takes each cell of the equitable partition for an orbit, which it nearly always is, and stops at `enough`.
 */
export function redundancy(graph: Graph, vertices: number, edges: number, enough: number): number {
  const bundles = new Map<string, number>();
  let ofEdges = 1;
  graph.edgeTypes.forEach((type, edge) => {
    const ends = [graph.sources[edge], graph.targets[edge]];
    const bundle = [...(graph.directed ? ends : sortNumbers(ends)), type].join();
    const size = (bundles.get(bundle) ?? 0) + 1;
    bundles.set(bundle, size);
    ofEdges *= size;
  });

  const partition = new Partition(graph);
  const most = Math.min(enough, (vertexCount(graph) / (partition.cellCount || 1)) ** vertices);
  let ofVertices = 1;
  while (!partition.isDiscrete && ofVertices < most) {
    const cell = partition.largestCell();
    ofVertices *= cell.length;
    if (ofVertices < most) partition.individualise([cell[0]]);
  }
  const meanBundle = edgeCount(graph) / (bundles.size || 1);
  return Math.min(ofVertices, most) * Math.min(ofEdges, meanBundle ** edges);
}
