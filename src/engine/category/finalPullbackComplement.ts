import { chain, follow, inverse, NONE, subgraph, type Morphism } from '../graph/morphism';

export interface Complement {
  /** A → C */
  readonly into: Morphism;
  /** C → D */
  readonly onward: Morphism;
}

/**
 * The largest C that makes the square a pullback: D without the image of B ∖ A, and without every edge
 * that thereby loses an end. Both morphisms are injective.
 *
 *     A ──first──▶ B
 *     ┊            │
 *     ┊          second
 *     ▼            ▼
 *     C ┄┄┄┄┄┄┄┄┄▶ D
 */
export function finalPullbackComplement(first: Morphism, second: Morphism): Complement {
  const a = first.from;
  const diagonal = follow(first, second);
  const inA = inverse(diagonal);
  const inB = inverse(second);
  const remaining = subgraph(
    second.to,
    (vertex) => inB.vertices[vertex] === NONE || inA.vertices[vertex] !== NONE,
    (edge) => inB.edges[edge] === NONE || inA.edges[edge] !== NONE,
  );
  const aToC = chain(diagonal, inverse(remaining));

  // What A leaves unset is being retyped, and loses its type in C too.
  const vertexTypes = remaining.from.vertexTypes.slice();
  const edgeTypes = remaining.from.edgeTypes.slice();
  aToC.vertices.forEach((image, vertex) => (vertexTypes[image] = a.vertexTypes[vertex]));
  aToC.edges.forEach((image, edge) => (edgeTypes[image] = a.edgeTypes[edge]));

  const c = { ...remaining.from, vertexTypes, edgeTypes };
  return { into: { from: a, to: c, ...aToC }, onward: { ...remaining, from: c } };
}
