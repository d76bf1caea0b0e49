import { sortNumbers } from '../../arrays';
import type { Graph } from '../graph';
import { NONE } from '../morphism';

// A shortcut for small graphs: each vertex hashes its surroundings, and the hashes order the vertices. No
// renumbering can change that order, except among ties. A collision is harmless, since it only makes a tie.

/** Vertices without edges do not count. */
const LARGEST = 48;
const LOOP = 2;

// Reused by every call, since this runs once for each overlap and match.
let hashes = new Int32Array(0);
let gathered = new Int32Array(0);
let degrees = new Int32Array(0);

function mix(a: number, b: number): number {
  const product = Math.imul(a ^ Math.imul(b + 1, 0x9e3779b1), 0x85ebca6b);
  return product ^ (product >>> 15);
}

export interface QuickOrder {
  readonly order: readonly number[];
  /** False if a tie had to be broken by chance. */
  readonly isCanonical: boolean;
}

/** Orders the graph's first `size` vertices, by its first `edges` edges. Nothing for a graph that is too large. */
export function quickOrder(graph: Graph, size: number, edges: number): QuickOrder | undefined {
  const { vertexTypes, sources, targets } = graph;
  if (hashes.length < size) [hashes, gathered, degrees] = [0, 1, 2].map(() => new Int32Array(2 * size));
  for (let vertex = 0; vertex < size; vertex++) degrees[vertex] = 0;
  for (let edge = 0; edge < edges; edge++) {
    degrees[sources[edge]]++;
    degrees[targets[edge]]++;
  }
  const order: number[] = [];
  const bare: number[] = [];
  for (let vertex = 0; vertex < size; vertex++) {
    hashes[vertex] = vertexTypes[vertex];
    if (degrees[vertex] > 0) order.push(vertex);
    else bare.push(vertexTypes[vertex] * size + vertex);
  }
  if (order.length > LARGEST) return undefined;

  let isCanonical = true;
  for (let tied, round = 0; (tied = refine(graph, order, edges)) !== NONE && round < order.length; round++) {
    isCanonical = false;
    hashes[tied] = mix(hashes[tied], round);
  }
  if (bare.length > 0) for (const packed of sortNumbers(bare)) order.push(packed % size);
  return { order, isCanonical };
}

/** Hashes until the only ties are between twins, or else until no tie breaks; it then returns a tied vertex. */
function refine(graph: Graph, order: number[], edges: number): number {
  rehash(graph, order, edges);
  for (let tiesBefore = order.length; ;) {
    rehash(graph, order, edges);
    sortByHash(order);
    let ties = 0;
    let tied = NONE;
    for (let at = 1; at < order.length; at++) {
      if (hashes[order[at - 1]] !== hashes[order[at]]) continue;
      ties++;
      if (tied === NONE && !areTwins(graph, edges, order[at - 1], order[at])) tied = order[at];
    }
    if (tied === NONE || ties >= tiesBefore) return tied;
    tiesBefore = ties;
  }
}

function rehash(
  { directed, sources, targets, edgeTypes }: Graph,
  vertices: readonly number[],
  edges: number,
): void {
  const backward = directed ? 1 : 0;
  for (let at = 0; at < vertices.length; at++) gathered[vertices[at]] = 0;
  for (let edge = 0; edge < edges; edge++) {
    const source = sources[edge];
    const target = targets[edge];
    const label = 4 * edgeTypes[edge] + (source === target ? LOOP : 0);
    gathered[source] += mix(hashes[target], label);
    gathered[target] += mix(hashes[source], label + backward);
  }
  for (let at = 0; at < vertices.length; at++) {
    const vertex = vertices[at];
    hashes[vertex] = mix(gathered[vertex], hashes[vertex]);
  }
}

/** Whether exchanging two vertices is an automorphism, so that their order cannot matter. */
function areTwins(
  { directed, vertexTypes, sources, targets, edgeTypes }: Graph,
  edges: number,
  a: number,
  b: number,
): boolean {
  if (vertexTypes[a] !== vertexTypes[b] || degrees[a] !== degrees[b]) return false;
  const span = hashes.length + 2;
  const arcsOfA: number[] = [];
  const arcsOfB: number[] = [];
  for (let edge = 0; edge < edges; edge++) {
    for (let way = 0; way < 2; way++) {
      const near = way === 0 ? sources[edge] : targets[edge];
      if (near !== a && near !== b) continue;
      const far = way === 0 ? targets[edge] : sources[edge];
      const neighbour = far === near ? 0 : far === a || far === b ? 1 : far + 2;
      (near === a ? arcsOfA : arcsOfB).push((2 * edgeTypes[edge] + (directed ? way : 0)) * span + neighbour);
    }
  }
  sortNumbers(arcsOfB);
  return sortNumbers(arcsOfA).every((arc, index) => arc === arcsOfB[index]);
}

function sortByHash(order: number[]): void {
  for (let next = 1; next < order.length; next++) {
    const vertex = order[next];
    const hash = hashes[vertex];
    let at = next;
    for (; at > 0 && hashes[order[at - 1]] > hash; at--) order[at] = order[at - 1];
    order[at] = vertex;
  }
}
