import type { Graph } from '../graph';
import { NONE } from '../morphism';
import { mix, MOST_VERTICES, perVertex } from './scratch';

// Most of a typical term is trees: whole components, or branches that hang from its cycles. They need no refinement.
// Peeled from the leaves inwards, each vertex hashes what hangs from it, and takes its place among its siblings by
// that hash. Siblings with one hash are compared in full, so a collision cannot pass unnoticed.

const ROOT = MOST_VERTICES;

/** Of the edges that are not peeled yet: how many a vertex has, and the exclusive or of their indices. */
export const degrees = perVertex();
const edgesLeft = perVertex();
/** The hash of a vertex's type and of all that hangs from it. */
export const hashes = perVertex();
const heights = perVertex();
const queue = perVertex();
const firstChild = perVertex();
const nextSibling = perVertex();
/** The type and direction of the edge to the parent. */
const stalks = new Float64Array(MOST_VERTICES);

/** Peels all trees off, which leaves them the degree 0. Returns false if hashes have collided. */
export function peelTrees(
  { directed, vertexTypes, sources, targets, edgeTypes }: Graph,
  size: number,
  edges: number,
): boolean {
  firstChild[ROOT] = NONE;
  for (let vertex = 0; vertex < size; vertex++) {
    degrees[vertex] = edgesLeft[vertex] = heights[vertex] = 0;
    hashes[vertex] = mix(0, vertexTypes[vertex]);
    firstChild[vertex] = NONE;
  }
  for (let edge = 0; edge < edges; edge++) {
    degrees[sources[edge]]++;
    degrees[targets[edge]]++;
    edgesLeft[sources[edge]] ^= edge;
    edgesLeft[targets[edge]] ^= edge;
  }
  let queued = 0;
  let isSound = true;
  for (let vertex = 0, lastBare = NONE; vertex < size; vertex++) {
    if (degrees[vertex] === 1) queue[queued++] = vertex;
    if (degrees[vertex] > 0) continue;
    if (lastBare !== NONE && vertexTypes[lastBare] === vertexTypes[vertex]) attachBeside(vertex, lastBare);
    else if (!attach(vertexTypes, vertex, ROOT, 0)) isSound = false;
    lastBare = vertex;
  }

  for (let next = 0; next < queued; next++) {
    const vertex = queue[next];
    if (degrees[vertex] === 0) {
      if (!attach(vertexTypes, vertex, ROOT, 0)) isSound = false;
      continue;
    }
    const edge = edgesLeft[vertex];
    const parent = sources[edge] + targets[edge] - vertex;
    // Where two centres face each other, an edge's source stays, or else the one with the lower hash.
    if (degrees[parent] === 1 && heights[parent] === heights[vertex]) {
      if (directed ? sources[edge] === vertex : hashes[vertex] < hashes[parent]) {
        queue[queue.indexOf(parent, next)] = vertex;
        queue[next--] = parent;
        continue;
      }
      if (!directed && hashes[vertex] === hashes[parent] && !areAlike(vertexTypes, vertex, parent))
        isSound = false;
    }
    if (
      !attach(
        vertexTypes,
        vertex,
        parent,
        2 * edgeTypes[edge] + (directed && sources[edge] === vertex ? 1 : 0),
      )
    )
      isSound = false;
    degrees[vertex] = 0;
    edgesLeft[parent] ^= edge;
    if (--degrees[parent] !== 1) continue;
    heights[parent] = heights[vertex] + 1;
    queue[queued++] = parent;
  }
  return isSound;
}

function attach(types: readonly number[], vertex: number, parent: number, stalk: number): boolean {
  const hash = (hashes[vertex] = mix(hashes[vertex], stalk));
  stalks[vertex] = stalk;
  hashes[parent] += hash;
  let before = NONE;
  let after = firstChild[parent];
  for (; after !== NONE && hashes[after] < hash; after = nextSibling[after]) before = after;
  nextSibling[vertex] = after;
  if (before === NONE) firstChild[parent] = vertex;
  else nextSibling[before] = vertex;
  return (
    after === NONE || hashes[after] !== hash || (stalks[after] === stalk && areAlike(types, vertex, after))
  );
}

/** A bare vertex needs no search for its place once one of its type has been attached. */
function attachBeside(vertex: number, sibling: number): void {
  hashes[vertex] = hashes[sibling];
  stalks[vertex] = stalks[sibling];
  nextSibling[vertex] = nextSibling[sibling];
  nextSibling[sibling] = vertex;
}

/** Whether two vertices have one type, and the same trees hang from them. */
export function areAlike(types: readonly number[], a: number, b: number): boolean {
  if (types[a] !== types[b]) return false;
  let childOfA = firstChild[a];
  let childOfB = firstChild[b];
  for (
    ;
    childOfA !== NONE && childOfB !== NONE;
    childOfA = nextSibling[childOfA], childOfB = nextSibling[childOfB]
  ) {
    if (stalks[childOfA] !== stalks[childOfB] || !areAlike(types, childOfA, childOfB)) return false;
  }
  return childOfA === childOfB;
}

/** Completes an order of the vertices that were not peeled: the centres of trees, then each generation of children. */
export function appendTrees(order: Int32Array, length: number): void {
  for (let at = -1; at < length; at++) {
    for (let child = firstChild[at < 0 ? ROOT : order[at]]; child !== NONE; child = nextSibling[child])
      order[length++] = child;
  }
}

/** Extends the orbits of the core to the trees. Alike siblings share one, and so do the children of those that do. */
export function nameTreeOrbits(order: Int32Array, length: number, orbits: Int32Array): void {
  orbits[ROOT] = ROOT;
  for (let at = -1; at < length; at++) {
    const parent = at < 0 ? ROOT : order[at];
    const isFirstOfOrbit = orbits[parent] === parent;
    let model = isFirstOfOrbit ? NONE : firstChild[orbits[parent]];
    for (let child = firstChild[parent]; child !== NONE; child = nextSibling[child], length++) {
      orbits[child] = model !== NONE && hashes[model] === hashes[child] ? orbits[model] : child;
      model = isFirstOfOrbit ? child : nextSibling[model];
    }
  }
}
