import { NONE } from '../morphism';
import type { CountedGraph } from './graphBuffer';
import { mix } from './hash';

// Most of a typical term is trees: whole components, or branches that hang from its cycles. They need no refinement.
// Peeled from the leaves inwards, each vertex hashes what hangs from it, and takes its place among its siblings by
// that hash. Siblings with one hash are compared in full, so a collision cannot pass unnoticed.

export const MOST_VERTICES = 1024;

/** The parent of every tree that is a whole component. */
const ROOT = MOST_VERTICES;

const perVertex = () => new Int32Array(MOST_VERTICES + 1);

/** The trees of the graph that was peeled last. A part of `QuickLabeller`. */
export class PendantTrees {
  /** Of the edges that are not peeled yet: how many a vertex has, and the exclusive or of their indices. */
  readonly degrees = perVertex();
  private readonly edgesLeft = perVertex();
  /** The hash of a vertex's type and of all that hangs from it. */
  readonly hashes = perVertex();
  private readonly heights = perVertex();
  private readonly queue = perVertex();
  private readonly firstChild = perVertex();
  private readonly nextSibling = perVertex();
  /** The type and direction of the edge to the parent. */
  private readonly edgeLabels = new Float64Array(MOST_VERTICES);

  /** Peels all trees off, which leaves them the degree 0. Returns false if hashes have collided. */
  peel(graph: CountedGraph): boolean {
    const { directed, vertexCount, typeOfVertex, sourceOf, targetOf, typeOfEdge } = graph;
    const { degrees, edgesLeft, hashes, heights, queue } = this;
    this.reset(graph);
    let queued = 0;
    for (let vertex = 0, lastBare = NONE; vertex < vertexCount; vertex++) {
      if (degrees[vertex] === 1) queue[queued++] = vertex;
      if (degrees[vertex] > 0) continue;
      if (lastBare !== NONE && typeOfVertex[lastBare] === typeOfVertex[vertex])
        this.attachBeside(vertex, lastBare);
      else if (!this.attach(typeOfVertex, vertex, ROOT, 0)) return false;
      lastBare = vertex;
    }

    for (let next = 0; next < queued; next++) {
      const vertex = queue[next];
      if (degrees[vertex] === 0) {
        if (!this.attach(typeOfVertex, vertex, ROOT, 0)) return false;
        continue;
      }
      const edge = edgesLeft[vertex];
      const parent = sourceOf[edge] + targetOf[edge] - vertex;
      // Where two centres face each other, an edge's source stays, or else the one with the lower hash.
      if (degrees[parent] === 1 && heights[parent] === heights[vertex]) {
        if (directed ? sourceOf[edge] === vertex : hashes[vertex] < hashes[parent]) {
          queue[queue.indexOf(parent, next)] = vertex;
          queue[next--] = parent;
          continue;
        }
        if (!directed && hashes[vertex] === hashes[parent] && !this.areAlike(typeOfVertex, vertex, parent))
          return false;
      }
      const label = 2 * typeOfEdge[edge] + (directed && sourceOf[edge] === vertex ? 1 : 0);
      if (!this.attach(typeOfVertex, vertex, parent, label)) return false;
      degrees[vertex] = 0;
      edgesLeft[parent] ^= edge;
      if (--degrees[parent] !== 1) continue;
      heights[parent] = heights[vertex] + 1;
      queue[queued++] = parent;
    }
    return true;
  }

  /** Whether two vertices have one type, and the same trees hang from them. */
  areAlike(types: readonly number[], a: number, b: number): boolean {
    if (types[a] !== types[b]) return false;
    const { firstChild, nextSibling, edgeLabels } = this;
    let childOfA = firstChild[a];
    let childOfB = firstChild[b];
    while (childOfA !== NONE && childOfB !== NONE) {
      if (edgeLabels[childOfA] !== edgeLabels[childOfB] || !this.areAlike(types, childOfA, childOfB))
        return false;
      childOfA = nextSibling[childOfA];
      childOfB = nextSibling[childOfB];
    }
    return childOfA === childOfB;
  }

  /** Completes an order of the vertices that were not peeled: the centres of trees, then each generation of children. */
  appendTo(order: Int32Array, length: number): void {
    const { firstChild, nextSibling } = this;
    for (let at = -1; at < length; at++) {
      for (let child = firstChild[at < 0 ? ROOT : order[at]]; child !== NONE; child = nextSibling[child])
        order[length++] = child;
    }
  }

  /**
   * Extends the orbits of the core to the trees, along a completed order. Alike siblings share an orbit, and so do
   * the children of those that do.
   */
  extendOrbits(order: Int32Array, orbits: number[]): void {
    const { firstChild, nextSibling, hashes } = this;
    for (let at = -1; at < orbits.length; at++) {
      const parent = at < 0 ? ROOT : order[at];
      const isFirstOfOrbit = parent === ROOT || orbits[parent] === parent;
      let peer = isFirstOfOrbit ? NONE : firstChild[orbits[parent]];
      for (let child = firstChild[parent]; child !== NONE; child = nextSibling[child]) {
        orbits[child] = peer !== NONE && hashes[peer] === hashes[child] ? orbits[peer] : child;
        peer = isFirstOfOrbit ? child : nextSibling[peer];
      }
    }
  }

  private reset({ vertexCount, edgeCount, typeOfVertex, sourceOf, targetOf }: CountedGraph): void {
    const { degrees, edgesLeft, hashes, heights, firstChild } = this;
    firstChild[ROOT] = NONE;
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      degrees[vertex] = edgesLeft[vertex] = heights[vertex] = 0;
      hashes[vertex] = mix(0, typeOfVertex[vertex]);
      firstChild[vertex] = NONE;
    }
    for (let edge = 0; edge < edgeCount; edge++) {
      const source = sourceOf[edge];
      const target = targetOf[edge];
      degrees[source]++;
      degrees[target]++;
      edgesLeft[source] ^= edge;
      edgesLeft[target] ^= edge;
    }
  }

  /** Returns false if the vertex has the hash of a sibling that it is not like. */
  private attach(types: readonly number[], vertex: number, parent: number, label: number): boolean {
    const { hashes, firstChild, nextSibling, edgeLabels } = this;
    const hash = (hashes[vertex] = mix(hashes[vertex], label));
    edgeLabels[vertex] = label;
    hashes[parent] += hash;
    let before = NONE;
    let after = firstChild[parent];
    for (; after !== NONE && hashes[after] < hash; after = nextSibling[after]) before = after;
    nextSibling[vertex] = after;
    if (before === NONE) firstChild[parent] = vertex;
    else nextSibling[before] = vertex;
    if (after === NONE || hashes[after] !== hash) return true;
    return edgeLabels[after] === label && this.areAlike(types, vertex, after);
  }

  /** A bare vertex needs no search for its place once one of its type has been attached. */
  private attachBeside(vertex: number, sibling: number): void {
    const { hashes, nextSibling, edgeLabels } = this;
    hashes[vertex] = hashes[sibling];
    edgeLabels[vertex] = edgeLabels[sibling];
    nextSibling[vertex] = nextSibling[sibling];
    nextSibling[sibling] = vertex;
  }
}
