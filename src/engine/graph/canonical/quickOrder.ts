import { edgeCount, vertexCount, type Graph } from '../graph';

const LARGEST = 32;

// Reused by every call, since this runs once for each overlap and match.
const hashes = new Int32Array(LARGEST);
const gathered = new Int32Array(LARGEST);
const hasEdge = new Uint8Array(LARGEST);

function mix(a: number, b: number): number {
  const product = Math.imul(a ^ Math.imul(b + 1, 0x9e3779b1), 0x85ebca6b);
  return product ^ (product >>> 15);
}

export const isSmall = (graph: Graph): boolean => vertexCount(graph) <= LARGEST;

/**
 * A shortcut for small graphs: each vertex hashes its surroundings, and the hashes order the vertices.
 * Without a tie, no renumbering can change that order, so it is canonical. A collision is harmless,
 * since it only makes a tie.
 */
export function quickOrder(graph: Graph): { order: number[]; isCanonical: boolean } {
  const { vertexTypes, sources, targets, edgeTypes } = graph;
  const size = vertexCount(graph);

  const backward = graph.directed ? 1 : 0;
  const order: number[] = [];
  for (let vertex = 0; vertex < size; vertex++) {
    order.push(vertex);
    hashes[vertex] = vertexTypes[vertex];
    hasEdge[vertex] = 0;
  }

  for (let tiesBefore = size; ;) {
    for (let vertex = 0; vertex < size; vertex++) gathered[vertex] = 0;
    for (let edge = 0; edge < edgeCount(graph); edge++) {
      const source = sources[edge];
      const target = targets[edge];
      const label = 4 * edgeTypes[edge] + (source === target ? 2 : 0);
      gathered[source] += mix(hashes[target], label);
      gathered[target] += mix(hashes[source], label + backward);
      hasEdge[source] = hasEdge[target] = 1;
    }
    for (let vertex = 0; vertex < size; vertex++) hashes[vertex] = mix(gathered[vertex], hashes[vertex]);

    sortByHash(order);
    let ties = 0;
    let harmless = true;
    for (let at = 1; at < size; at++) {
      const a = order[at - 1];
      const b = order[at];
      if (hashes[a] !== hashes[b]) continue;
      ties++;
      // Bare vertices of one type may stand in any order.
      harmless &&= !hasEdge[a] && !hasEdge[b] && vertexTypes[a] === vertexTypes[b];
    }
    if (harmless || ties >= tiesBefore) return { order, isCanonical: harmless };
    tiesBefore = ties;
  }
}

function sortByHash(order: number[]): void {
  for (let next = 1; next < order.length; next++) {
    const vertex = order[next];
    let at = next;
    for (; at > 0 && hashes[order[at - 1]] > hashes[vertex]; at--) order[at] = order[at - 1];
    order[at] = vertex;
  }
}
