import { GraphBuilder, UNSET } from '../graph/graph';
import { chain, identity, inverse, NONE, type Mapping, type Morphism } from '../graph/morphism';

export interface Pushout {
  /** B → D */
  readonly fromLeft: Morphism;
  /** C → D */
  readonly fromRight: Morphism;
}

/**
 * Glues B and C along A. Both morphisms are injective. D starts with B's elements, in B's order.
 *
 *     A ──right──▶ C
 *     │            ┊
 *    left          ┊
 *     ▼            ▼
 *     B ┄┄┄┄┄┄┄┄┄▶ D
 */
export function pushout(left: Morphism, right: Morphism): Pushout {
  const b = left.to;
  const c = right.to;
  const d = new GraphBuilder(b.directed);
  b.vertexTypes.forEach((type) => d.addVertex(type));
  b.edgeTypes.forEach((type, edge) => d.addEdge(b.sources[edge], b.targets[edge], type));

  const shared = chain(inverse(right), left);
  const vertices = shared.vertices.map((inB, vertex) => {
    if (inB === NONE) return d.addVertex(c.vertexTypes[vertex]);
    if (d.vertexTypes[inB] === UNSET) d.vertexTypes[inB] = c.vertexTypes[vertex];
    return inB;
  });
  const edges = shared.edges.map((inB, edge) => {
    if (inB === NONE)
      return d.addEdge(vertices[c.sources[edge]], vertices[c.targets[edge]], c.edgeTypes[edge]);
    if (d.edgeTypes[inB] === UNSET) d.edgeTypes[inB] = c.edgeTypes[edge];
    return inB;
  });
  return { fromLeft: { ...identity(b), to: d }, fromRight: { from: c, to: d, vertices, edges } };
}

/** The universal property: the one mapping out of D that agrees with `onLeft` on B and with `onRight` on C. */
export function mediate<T>(
  { fromLeft, fromRight }: Pushout,
  onLeft: Mapping<T>,
  onRight: Mapping<T>,
): Mapping<T> {
  const joined = (list: keyof Mapping) => {
    const images: T[] = [];
    fromLeft[list].forEach((inD, element) => (images[inD] = onLeft[list][element]));
    fromRight[list].forEach((inD, element) => (images[inD] = onRight[list][element]));
    return images;
  };
  return { vertices: joined('vertices'), edges: joined('edges') };
}
