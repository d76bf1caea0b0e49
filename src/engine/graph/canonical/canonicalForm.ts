import { compareText } from '../../arrays';
import { components } from '../components';
import { vertexCount, type Graph } from '../graph';
import { subgraph } from '../morphism';
import { encode } from './key';
import { Partition } from './partition';
import { isSmall, quickOrder } from './quickOrder';
import { searchOrder } from './search';

const MOST_REMEMBERED = 20_000;

/** Canonical keys of small graphs that needed the exact search, under their keys in quick order. */
const remembered = { directed: new Map<string, string>(), undirected: new Map<string, string>() };

/** Text that two graphs share exactly when they are isomorphic. `decode` turns it back into a graph. */
export function canonicalKey(graph: Graph): string {
  if (!isSmall(graph)) return encode(graph, canonicalOrder(graph));
  const { order, isCanonical } = quickOrder(graph);
  const quickKey = encode(graph, order);
  if (isCanonical) return quickKey;

  const memory = graph.directed ? remembered.directed : remembered.undirected;
  const key = memory.get(quickKey) ?? encode(graph, canonicalOrder(graph));
  if (memory.size >= MOST_REMEMBERED) memory.clear();
  memory.set(quickKey, key);
  return key;
}

/** Orders each component on its own, and the components by their keys. */
function canonicalOrder(graph: Graph): readonly number[] {
  const parts = components(graph);
  if (parts.length === 1) return connectedOrder(graph);
  const ordered = parts.map((part) => {
    const order = connectedOrder(part.from);
    return { part, order, key: encode(part.from, order) };
  });
  const vertices: number[] = [];
  for (const { part, order } of ordered.sort((a, b) => compareText(a.key, b.key))) {
    for (const vertex of order) vertices.push(part.vertices[vertex]);
  }
  return vertices;
}

/**
 * Vertices that refinement leaves alone in their cells come first. A cell fixes its members' edges to
 * those, so the rest is ordered without them, with cells for types. It often falls into small
 * components, which is why trees and stars need no search.
 */
function connectedOrder(graph: Graph): readonly number[] {
  if (vertexCount(graph) === 1) return [0];
  const partition = Partition.of(graph);
  if (partition.isDiscrete) return partition.order;
  const order = partition.order.filter((vertex) => partition.isAlone(vertex));
  if (order.length === 0) return searchOrder(graph, partition);
  const rest = subgraph({ ...graph, vertexTypes: partition.cellOf }, (vertex) => !partition.isAlone(vertex));
  for (const vertex of canonicalOrder(rest.from)) order.push(rest.vertices[vertex]);
  return order;
}
