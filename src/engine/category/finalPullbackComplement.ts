import { filled } from '../arrays';
import { edgeCount, GraphBuilder, sizeOfGraph, vertexCount } from '../graph/graph';
import { fibres, inverse, NONE, type Morphism } from '../graph/morphism';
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
 * copy of its target, and so goes with a deleted end. `second` is injective.
 *
 *   A ──first──▶ B
 *   ┊            │
 *   ┊          second
 *   ▼            ▼
 *   C ┄┄┄┄┄┄┄┄┄▶ D
 */
export function finalPullbackComplement(first: Morphism, second: Morphism): Complement {
  const [a, d] = [first.from, second.to];
  const inA = fibres(first);
  const inB = inverse(second);
  const c = new GraphBuilder(d.directed);
  const into = { vertices: filled(vertexCount(a), NONE), edges: filled(edgeCount(a), NONE) };
  const onward = { vertices: Array<number>(), edges: Array<number>() };

  const copies = d.vertexTypes.map((type, vertex) => {
    const addCopy = (copyType: number) => {
      onward.vertices.push(vertex);
      return c.addVertex(copyType);
    };
    if (inB.vertices[vertex] === NONE) return [addCopy(type)];
    return inA.vertices[inB.vertices[vertex]].map(
      (kept) => (into.vertices[kept] = addCopy(a.vertexTypes[kept])),
    );
  });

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
          a.edgeTypes[kept],
        );
      }
      return;
    }
    for (const from of copies[source]) {
      for (const to of copies[target]) if (!isUnordered(edge) || from <= to) addCopy(from, to, type);
    }
  });
  return { into: { from: a, to: c, ...into }, onward: { from: c, to: d, ...onward } };
}
