import { range, sortNumbers } from '../../arrays';
import type { Graph } from '../graph';
import { NONE } from '../morphism';
import { areAlike, degrees, hashes, nameTreeOrbits } from './pendantTrees';
import { mix, MOST_EDGES, MOST_VERTICES, perVertex } from './scratch';

// What is left of a small graph once its trees are peeled off. Each vertex hashes its surroundings, and the hashes
// order the core. No renumbering can change that order, except among ties. A collision only makes a tie.

const LARGEST_CORE = 48;
const LOOP = 2;

/** The core's vertices, with room for the trees after them. */
export const order = perVertex();
const gathered = perVertex();
/** For each edge of the core: its index and its ends, and an odd factor for what it passes each way. */
const [coreEdges, coreSources, coreTargets, forwards, backwards] = range(5).map(
  () => new Int32Array(MOST_EDGES),
);
let coreSize = 0;
let coreEdgeCount = 0;

/** Gathers the core of a graph that has just been peeled. Returns its size, unless it is too large. */
export function findCore(graph: Graph, size: number, edges: number): number | undefined {
  let count = 0;
  for (let vertex = 0; vertex < size; vertex++) if (degrees[vertex] > 0) order[count++] = vertex;
  coreSize = count;
  if (count > 1) listCoreEdges(graph, edges);
  return count > LARGEST_CORE ? undefined : count;
}

const orbits = perVertex();

/** After an order without search, in which ties are true symmetries: the orbit of each vertex, until the next call. */
export function quickOrbits(): Int32Array {
  for (let at = 0; at < coreSize; at++) {
    orbits[order[at]] =
      at > 0 && hashes[order[at - 1]] === hashes[order[at]] ? orbits[order[at - 1]] : order[at];
  }
  nameTreeOrbits(order, coreSize, orbits);
  return orbits;
}

/** Hashes until the only ties are between twins, or else until no tie breaks; it then returns a tied vertex. */
export function refine(graph: Graph): number {
  if (coreSize < 2) return NONE;
  for (let tiesBefore = coreSize; ;) {
    rehash();
    rehash();
    sortByHash();
    let ties = 0;
    for (let at = 1; at < coreSize; at++) if (hashes[order[at - 1]] === hashes[order[at]]) ties++;
    if (ties === 0) return NONE;
    if (ties >= tiesBefore) break;
    tiesBefore = ties;
  }
  for (let at = 1; at < coreSize; at++) {
    if (hashes[order[at - 1]] === hashes[order[at]] && !areTwins(graph, order[at - 1], order[at]))
      return order[at];
  }
  return NONE;
}

function listCoreEdges({ directed, sources, targets, edgeTypes }: Graph, edges: number): void {
  let count = 0;
  for (let edge = 0; edge < edges; edge++) {
    const source = sources[edge];
    const target = targets[edge];
    if (degrees[source] === 0 || degrees[target] === 0) continue;
    const factor = mix(source === target ? LOOP : 0, edgeTypes[edge]);
    coreEdges[count] = edge;
    coreSources[count] = source;
    coreTargets[count] = target;
    forwards[count] = factor | 1;
    backwards[count++] = (directed ? Math.imul(factor, 0x2c1b3c6d) + 2 : factor) | 1;
  }
  coreEdgeCount = count;
}

/** It leaves `gathered` all zero, as it has found it. */
function rehash(): void {
  for (let edge = coreEdgeCount - 1; edge >= 0; edge--) {
    gathered[coreSources[edge]] += Math.imul(hashes[coreTargets[edge]], forwards[edge]);
    gathered[coreTargets[edge]] += Math.imul(hashes[coreSources[edge]], backwards[edge]);
  }
  for (let at = coreSize - 1; at >= 0; at--) {
    const vertex = order[at];
    hashes[vertex] = mix(gathered[vertex], hashes[vertex]);
    gathered[vertex] = 0;
  }
}

/** Whether exchanging two vertices, with their trees, is an automorphism, so that their order cannot matter. */
function areTwins(
  { directed, vertexTypes, sources, targets, edgeTypes }: Graph,
  a: number,
  b: number,
): boolean {
  if (degrees[a] !== degrees[b] || !areAlike(vertexTypes, a, b)) return false;
  const arcsOfA: number[] = [];
  const arcsOfB: number[] = [];
  for (let at = 0; at < coreEdgeCount; at++) {
    const edge = coreEdges[at];
    for (let way = 0; way < 2; way++) {
      const near = way === 0 ? sources[edge] : targets[edge];
      if (near !== a && near !== b) continue;
      const far = sources[edge] + targets[edge] - near;
      const neighbour = far === near ? 0 : far === a || far === b ? 1 : far + 2;
      (near === a ? arcsOfA : arcsOfB).push(
        (2 * edgeTypes[edge] + (directed ? way : 0)) * (MOST_VERTICES + 2) + neighbour,
      );
    }
  }
  sortNumbers(arcsOfB);
  return sortNumbers(arcsOfA).every((arc, index) => arc === arcsOfB[index]);
}

function sortByHash(): void {
  for (let next = 1; next < coreSize; next++) {
    const vertex = order[next];
    let at = next;
    for (; at > 0 && hashes[order[at - 1]] > hashes[vertex]; at--) order[at] = order[at - 1];
    order[at] = vertex;
  }
}
