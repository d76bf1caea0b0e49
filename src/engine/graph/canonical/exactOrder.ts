import { compareText, range, repeated } from '../../arrays';
import { components } from '../components';
import type { Graph } from '../graph';
import { identity, subgraph, type Morphism } from '../morphism';
import { encode } from './key';
import { Partition } from './partition';
import { searchOrder, type SymmetryListener } from './search';

/** The same listener, for the vertices of a subgraph. */
const within = ({ vertices }: Morphism, onSymmetry?: SymmetryListener): SymmetryListener | undefined =>
  onSymmetry && ((a, b) => onSymmetry(vertices[a], vertices[b]));

/** A canonical order of the vertices: the components by their keys, each ordered on its own, then the bare vertices. */
export function exactOrder(graph: Graph, onSymmetry?: SymmetryListener): readonly number[] {
  const { vertexTypes, sources, targets } = graph;
  const hasEdge = repeated(vertexTypes.length, false);
  for (let edge = 0; edge < sources.length; edge++) hasEdge[sources[edge]] = hasEdge[targets[edge]] = true;
  const bare = range(hasEdge.length)
    .filter((vertex) => !hasEdge[vertex])
    .sort((a, b) => vertexTypes[a] - vertexTypes[b]);
  const withEdges = bare.length > 0 ? subgraph(graph, (vertex) => hasEdge[vertex]) : identity(graph);
  const order = orderByComponents(withEdges.from, within(withEdges, onSymmetry)).map(
    (vertex) => withEdges.vertices[vertex],
  );
  bare.forEach((vertex, n) => {
    if (n > 0 && vertexTypes[bare[n - 1]] === vertexTypes[vertex]) onSymmetry?.(bare[n - 1], vertex);
    order.push(vertex);
  });
  return order;
}

function orderByComponents(graph: Graph, onSymmetry?: SymmetryListener): readonly number[] {
  const parts = components(graph);
  if (parts.length === 1) return connectedOrder(graph, onSymmetry);
  const ordered = parts.map((part) => {
    const order = connectedOrder(part.from, within(part, onSymmetry));
    return { vertices: order.map((vertex) => part.vertices[vertex]), key: encode(part.from, order) };
  });
  ordered.sort((a, b) => compareText(a.key, b.key));
  const order: number[] = [];
  ordered.forEach(({ vertices, key }, n) => {
    const isCopy = n > 0 && ordered[n - 1].key === key;
    vertices.forEach((vertex, at) => {
      if (isCopy) onSymmetry?.(ordered[n - 1].vertices[at], vertex);
      order.push(vertex);
    });
  });
  return order;
}

/**
 * Vertices that refinement leaves alone in their cells come first. A cell fixes its members' edges to
 * those, so the rest is ordered without them, with cells for types. It often falls into small
 * components, which is why trees and stars need no search.
 */
function connectedOrder(graph: Graph, onSymmetry?: SymmetryListener): readonly number[] {
  const partition = new Partition(graph);
  if (partition.isDiscrete) return partition.order;
  const order = partition.order.filter((vertex) => partition.isAlone(vertex));
  if (order.length === 0) return searchOrder(graph, partition, onSymmetry);
  const rest = subgraph({ ...graph, vertexTypes: partition.cellOf }, (vertex) => !partition.isAlone(vertex));
  for (const vertex of exactOrder(rest.from, within(rest, onSymmetry))) order.push(rest.vertices[vertex]);
  return order;
}
