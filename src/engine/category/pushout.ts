import { filled } from '../arrays';
import { edgeCount, GraphBuilder, UNSET, vertexCount } from '../graph/graph';
import { chain, inverse, NONE, type Mapping, type Morphism } from '../graph/morphism';

export interface Pushout {
  /** B → D */
  readonly fromLeft: Morphism;
  /** C → D */
  readonly fromRight: Morphism;
}

/**
 * Glues B and C along A. `left` is injective. D starts with B's elements, in B's order; those
 * that `right` merges are there once.
 *
 *     A ──right──▶ C
 *     │            ┊
 *    left          ┊
 *     ▼            ▼
 *     B ┄┄┄┄┄┄┄┄┄▶ D
 */
export function pushout(left: Morphism, right: Morphism): Pushout {
  const [b, c] = [left.to, right.to];
  const d = new GraphBuilder(b.directed);
  const inC = chain(inverse(left), right);
  const fromC = { vertices: filled(vertexCount(c), NONE), edges: filled(edgeCount(c), NONE) };

  const place = (list: keyof Mapping, element: number, add: (type: number) => number): number => {
    const types = list === 'vertices' ? 'vertexTypes' : 'edgeTypes';
    const [type, partner] = [b[types][element], inC[list][element]];
    if (partner === NONE) return add(type);
    if (fromC[list][partner] === NONE) fromC[list][partner] = add(type === UNSET ? c[types][partner] : type);
    return fromC[list][partner];
  };
  const vertices = b.vertexTypes.map((_, vertex) => place('vertices', vertex, (type) => d.addVertex(type)));
  const edges = b.edgeTypes.map((_, edge) =>
    place('edges', edge, (type) => d.addEdge(vertices[b.sources[edge]], vertices[b.targets[edge]], type)),
  );

  c.vertexTypes.forEach((type, vertex) => {
    if (fromC.vertices[vertex] === NONE) fromC.vertices[vertex] = d.addVertex(type);
  });
  c.edgeTypes.forEach((type, edge) => {
    if (fromC.edges[edge] !== NONE) return;
    fromC.edges[edge] = d.addEdge(fromC.vertices[c.sources[edge]], fromC.vertices[c.targets[edge]], type);
  });
  return { fromLeft: { from: b, to: d, vertices, edges }, fromRight: { from: c, to: d, ...fromC } };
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
