import { filled } from '../arrays';
import { DisjointSets } from '../graph/disjointSets';
import { GraphBuilder, labelsOf, UNSET } from '../graph/graph';
import { hasEmptySet } from '../graph/labels';
import { intersection } from '../graph/labelSets';
import { chain, inverse, NONE, type Mapping, type Morphism } from '../graph/morphism';
import { byList } from '../lists';

export interface Pushout {
  /** B → D */
  readonly fromLeft: Morphism;
  /** C → D */
  readonly fromRight: Morphism;
}

type Side = 'b' | 'c';

/**
 * Glues B and C along A. D starts with B's elements, in B's order; those that are merged are there once. Their labels
 * intersect, and there is no pushout just if that leaves an element no type.
 *
 *     A ──right──▶ C
 *     │            ┊
 *    left          ┊
 *     ▼            ▼
 *     B ┄┄┄┄┄┄┄┄┄▶ D
 */
export function pushoutIfAny(left: Morphism, right: Morphism): Pushout | undefined {
  const graphs = { b: left.to, c: right.to };
  const { b, c } = graphs;
  const d = new GraphBuilder(b.directed);
  const inC = chain(inverse(left), right);

  const glue = (list: keyof Mapping, add: (side: Side, element: number) => number) => {
    const [labels, glued] = [{ b: labelsOf(b, list), c: labelsOf(c, list) }, labelsOf(d, list)];
    // Elements of C are merged where `left` merges their preimages.
    const merged = new DisjointSets(labels.c.length);
    right[list].forEach((image, element) => merged.unite(image, inC[list][left[list][element]]));
    const places = filled(labels.c.length, NONE);
    const place = (side: Side, element: number, partner: number) => {
      if (partner === NONE) return add(side, element);
      const [set, type] = [merged.find(partner), labels[side][element]];
      if (places[set] === NONE) places[set] = add(side, element);
      else if (glued[places[set]] === UNSET) glued[places[set]] = type;
      else if (type !== UNSET) glued[places[set]] = intersection(type, glued[places[set]]);
      return places[set];
    };
    return {
      b: labels.b.map((_, element) => place('b', element, inC[list][element])),
      c: labels.c.map((_, element) => place('c', element, element)),
    };
  };
  const vertices = glue('vertices', (side, vertex) => d.addVertex(graphs[side].vertexTypes[vertex]));
  const edges = glue('edges', (side, edge) => {
    const { sources, targets, edgeTypes } = graphs[side];
    return d.addEdge(vertices[side][sources[edge]], vertices[side][targets[edge]], edgeTypes[edge]);
  });
  if (hasEmptySet(d)) return undefined;
  return {
    fromLeft: { from: b, to: d, vertices: vertices.b, edges: edges.b },
    fromRight: { from: c, to: d, vertices: vertices.c, edges: edges.c },
  };
}

/** For a span that gives no element two types, as when one leg is injective and keeps types. */
export function pushout(left: Morphism, right: Morphism): Pushout {
  const glued = pushoutIfAny(left, right);
  if (!glued) throw new Error('The span gives an element two types.');
  return glued;
}

/** The universal property: the one mapping out of D that agrees with `onLeft` on B and with `onRight` on C. */
export function mediate<T>(
  { fromLeft, fromRight }: Pushout,
  onLeft: Mapping<T>,
  onRight: Mapping<T>,
): Mapping<T> {
  return byList((list) => {
    const images: T[] = [];
    fromLeft[list].forEach((inD, element) => (images[inD] = onLeft[list][element]));
    fromRight[list].forEach((inD, element) => (images[inD] = onRight[list][element]));
    return images;
  });
}
