import { filled, sortNumbers } from '../../arrays';
import { NONE } from '../morphism';
import type { CountedGraph } from './graphBuffer';
import { mix } from './hash';
import { MOST_VERTICES, PendantTrees } from './pendantTrees';

// What is left of a small graph once its trees are peeled off. Each vertex hashes its surroundings, and the hashes
// order the core. No renumbering can change that order, except among ties. A collision only makes a tie.

const MOST_EDGES = 1024;
const LARGEST_CORE = 48;
const LOOP = 2;

const perEdge = () => new Int32Array(MOST_EDGES);

/** The core of the graph that was loaded last, with its trees. A part of `QuickLabeller`. */
export class Core {
  private readonly trees = new PendantTrees();
  readonly hashes = this.trees.hashes;
  /** The core's vertices, with room for the trees after them. */
  readonly order = new Int32Array(MOST_VERTICES);
  size = 0;
  private readonly gathered = new Int32Array(MOST_VERTICES);
  // For each edge of the core: its index and its ends, and an odd factor for what it passes each way.
  private readonly edges = perEdge();
  private readonly sources = perEdge();
  private readonly targets = perEdge();
  private readonly forwards = perEdge();
  private readonly backwards = perEdge();
  private edgeCount = 0;

  /** Returns false if the graph or its core is too large, or if hashes have collided. */
  load(graph: CountedGraph): boolean {
    const { trees, order } = this;
    const { vertexCount } = graph;
    if (vertexCount > MOST_VERTICES || graph.edgeCount > MOST_EDGES || !trees.peel(graph)) return false;
    const { degrees } = trees;
    let size = 0;
    for (let vertex = 0; vertex < vertexCount; vertex++) if (degrees[vertex] > 0) order[size++] = vertex;
    this.size = size;
    if (size > 1) this.listEdges(graph);
    return size <= LARGEST_CORE;
  }

  /** Hashes until the only ties are between twins, or else until no tie breaks; it then returns a tied vertex. */
  refine(graph: CountedGraph): number {
    const { hashes, order, size } = this;
    if (size < 2) return NONE;
    for (let tiesBefore = size; ;) {
      this.rehash();
      this.rehash();
      this.sortByHash();
      let ties = 0;
      for (let at = 1; at < size; at++) if (hashes[order[at - 1]] === hashes[order[at]]) ties++;
      if (ties === 0) return NONE;
      if (ties >= tiesBefore) break;
      tiesBefore = ties;
    }
    for (let at = 1; at < size; at++) {
      if (hashes[order[at - 1]] === hashes[order[at]] && !this.areTwins(graph, order[at - 1], order[at]))
        return order[at];
    }
    return NONE;
  }

  /** The core in its present order, followed by the trees. */
  fullOrder(): Int32Array {
    this.trees.appendTo(this.order, this.size);
    return this.order;
  }

  /** Where refinement has left only twins tied, the orbit of each vertex. */
  orbits({ vertexCount }: CountedGraph): number[] {
    const { hashes, size } = this;
    const order = this.fullOrder();
    const orbits = filled(vertexCount, NONE);
    for (let at = 0; at < size; at++) {
      const isTied = at > 0 && hashes[order[at - 1]] === hashes[order[at]];
      orbits[order[at]] = isTied ? orbits[order[at - 1]] : order[at];
    }
    this.trees.extendOrbits(order, orbits);
    return orbits;
  }

  private listEdges({ directed, edgeCount, sourceOf, targetOf, typeOfEdge }: CountedGraph): void {
    const { edges, sources, targets, forwards, backwards } = this;
    const { degrees } = this.trees;
    let count = 0;
    for (let edge = 0; edge < edgeCount; edge++) {
      const source = sourceOf[edge];
      const target = targetOf[edge];
      if (degrees[source] === 0 || degrees[target] === 0) continue;
      const factor = mix(source === target ? LOOP : 0, typeOfEdge[edge]);
      edges[count] = edge;
      sources[count] = source;
      targets[count] = target;
      forwards[count] = factor | 1;
      backwards[count++] = (directed ? Math.imul(factor, 0x2c1b3c6d) + 2 : factor) | 1;
    }
    this.edgeCount = count;
  }

  /** It leaves `gathered` all zero, as it has found it. */
  private rehash(): void {
    const { hashes, order, gathered, sources, targets, forwards, backwards } = this;
    for (let edge = this.edgeCount - 1; edge >= 0; edge--) {
      const source = sources[edge];
      const target = targets[edge];
      gathered[source] += Math.imul(hashes[target], forwards[edge]);
      gathered[target] += Math.imul(hashes[source], backwards[edge]);
    }
    for (let at = this.size - 1; at >= 0; at--) {
      const vertex = order[at];
      hashes[vertex] = mix(gathered[vertex], hashes[vertex]);
      gathered[vertex] = 0;
    }
  }

  /** Whether exchanging two vertices, with their trees, is an automorphism, so that their order cannot matter. */
  private areTwins(graph: CountedGraph, a: number, b: number): boolean {
    const { trees, edges, edgeCount } = this;
    const { directed, typeOfVertex, sourceOf, targetOf, typeOfEdge } = graph;
    if (trees.degrees[a] !== trees.degrees[b] || !trees.areAlike(typeOfVertex, a, b)) return false;
    const arcsOfA: number[] = [];
    const arcsOfB: number[] = [];
    for (let at = 0; at < edgeCount; at++) {
      const edge = edges[at];
      for (let way = 0; way < 2; way++) {
        const near = way === 0 ? sourceOf[edge] : targetOf[edge];
        if (near !== a && near !== b) continue;
        const far = sourceOf[edge] + targetOf[edge] - near;
        const neighbour = far === near ? 0 : far === a || far === b ? 1 : far + 2;
        const label = 2 * typeOfEdge[edge] + (directed ? way : 0);
        (near === a ? arcsOfA : arcsOfB).push(label * (MOST_VERTICES + 2) + neighbour);
      }
    }
    sortNumbers(arcsOfB);
    return sortNumbers(arcsOfA).every((arc, index) => arc === arcsOfB[index]);
  }

  private sortByHash(): void {
    const { hashes, order, size } = this;
    for (let next = 1; next < size; next++) {
      const vertex = order[next];
      const hash = hashes[vertex];
      let at = next;
      for (; at > 0 && hashes[order[at - 1]] > hash; at--) order[at] = order[at - 1];
      order[at] = vertex;
    }
  }
}
