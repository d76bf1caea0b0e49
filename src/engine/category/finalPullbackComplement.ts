import { filled } from '../arrays';
import { edgeCount, GraphBuilder, joins, labelsOf, sizeOfGraph, UNSET, vertexCount } from '../graph/graph';
import { fibres, inverse, NONE, type Mapping, type Morphism } from '../graph/morphism';
import { folds } from './pullback';
import { checkCopies } from './termSize';

export interface Complement {
  /** A → C */
  readonly into: Morphism;
  /** C → D */
  readonly onward: Morphism;
}

/**
 * The largest C that makes the square a pullback. An element of B is there once for each of its preimages in A: not
 * at all if it is deleted, several times if it is cloned. Any other edge of D joins each copy of its source to each
 * copy of its target, and so goes with a deleted end. A copy has the label that it has in D, unless it is unset in A.
 *
 * Elements that `second` identifies share their copies, so there is no complement unless they agree: vertices are all
 * deleted or all kept once, edges are so for each pair of copies of their ends, and all or none are unset.
 *
 *   A ──first──▶ B
 *   ┊            │
 *   ┊          second
 *   ▼            ▼
 *   C ┄┄┄┄┄┄┄┄┄▶ D
 */
export function finalPullbackComplementIfAny(first: Morphism, second: Morphism): Complement | undefined {
  const [a, d] = [first.from, second.to];
  const inA = fibres(first);
  // Copies are made for one preimage in B, and any others share them.
  const inB = inverse(second);
  const c = new GraphBuilder(d.directed);
  const into = { vertices: filled(vertexCount(a), NONE), edges: filled(edgeCount(a), NONE) };
  const onward = { vertices: Array<number>(), edges: Array<number>() };

  /** Gives each part of `element` the one copy that `fits` it. Fails unless that pairs them off. */
  const share = (list: keyof Mapping, element: number, fits: (kept: number, copy: number) => boolean) => {
    const shared = inA[list][inB[list][second[list][element]]].map((kept) => into[list][kept]);
    const free = new Set(shared);
    const takesCopy = (kept: number) => {
      const fitting = shared.filter((copy) => fits(kept, copy));
      const copy = (into[list][kept] = fitting[0]);
      return fitting.length === 1 && labelsOf(c, list)[copy] === labelsOf(a, list)[kept] && free.delete(copy);
    };
    return inA[list][element].every(takesCopy) && free.size === 0;
  };

  const copies = d.vertexTypes.map((type, vertex) => {
    const addCopy = (copyType: number) => {
      onward.vertices.push(vertex);
      return c.addVertex(copyType);
    };
    if (inB.vertices[vertex] === NONE) return [addCopy(type)];
    return inA.vertices[inB.vertices[vertex]].map(
      (kept) => (into.vertices[kept] = addCopy(a.vertexTypes[kept] === UNSET ? UNSET : type)),
    );
  });
  const vertexAgrees = (image: number, vertex: number) =>
    inB.vertices[image] === vertex || share('vertices', vertex, () => true);
  if (!second.vertices.every(vertexAgrees)) return undefined;

  const isUnordered = (edge: number) => !d.directed && d.sources[edge] === d.targets[edge];
  const copyCount = (edge: number) => {
    if (inB.edges[edge] !== NONE) return inA.edges[inB.edges[edge]].length;
    const [from, to] = [copies[d.sources[edge]].length, copies[d.targets[edge]].length];
    return isUnordered(edge) ? (from * (from + 1)) / 2 : from * to;
  };
  checkCopies(
    d.edgeTypes.reduce((size, _, edge) => size + copyCount(edge), vertexCount(c)),
    sizeOfGraph(d),
  );

  d.edgeTypes.forEach((type, edge) => {
    const [source, target] = [d.sources[edge], d.targets[edge]];
    const addCopy = (from: number, to: number, copyType: number) => {
      onward.edges.push(edge);
      // An undirected edge keeps the way round that it has in D.
      return onward.vertices[from] === source ? c.addEdge(from, to, copyType) : c.addEdge(to, from, copyType);
    };
    if (inB.edges[edge] !== NONE) {
      for (const kept of inA.edges[inB.edges[edge]]) {
        into.edges[kept] = addCopy(
          into.vertices[a.sources[kept]],
          into.vertices[a.targets[kept]],
          a.edgeTypes[kept] === UNSET ? UNSET : type,
        );
      }
      return;
    }
    for (const from of copies[source]) {
      for (const to of copies[target]) if (!isUnordered(edge) || from <= to) addCopy(from, to, type);
    }
  });
  const hasEndsOf = (kept: number, copy: number) =>
    joins(c, copy, into.vertices[a.sources[kept]], into.vertices[a.targets[kept]]);
  const edgeAgrees = (image: number, edge: number) =>
    (inB.edges[image] === edge && !folds(second, edge)) || share('edges', edge, hasEndsOf);
  if (!second.edges.every(edgeAgrees)) return undefined;
  return { into: { from: a, to: c, ...into }, onward: { from: c, to: d, ...onward } };
}

/** For an injective `second`, which always has one. */
export function finalPullbackComplement(first: Morphism, second: Morphism): Complement {
  const complement = finalPullbackComplementIfAny(first, second);
  if (!complement) throw new Error('The match identifies elements that the rule treats differently.');
  return complement;
}
