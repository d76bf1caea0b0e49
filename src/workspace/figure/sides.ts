import {
  elementsOf,
  FATE_ON,
  filterElements,
  keyOf,
  keysOf,
  mapElements,
  mapParts,
  withoutCondition,
  type Element,
  type Elements,
  type Figure,
  type Selection,
  type Side,
  type Vertex,
} from './figure';

// The graphs that a rule's one figure stands for.

/** The field by which several elements of K are one on a side. */
export const LINK_ON = { input: 'copyOf', output: 'mergedInto' } as const;
export type Link = (typeof LINK_ON)[keyof typeof LINK_ON];

/** Finds the id that a vertex has on the side of a link. */
export function imagesAlong({ vertices }: Elements, link: Link): (id: string) => string {
  const images = new Map(
    vertices.flatMap((vertex) => (vertex[link] === undefined ? [] : [[vertex.id, vertex[link]]])),
  );
  return (id) => images.get(id) ?? id;
}

/** The vertices of K that are one on the side of a link, where there are several. The one that names them comes first. */
export function linkedGroups<V extends Vertex>(
  { vertices }: { readonly vertices: readonly V[] },
  link: Link,
): V[][] {
  const heads = new Set(vertices.map((vertex) => vertex[link]));
  return vertices
    .filter(({ id }) => heads.has(id))
    .map((head) => [head, ...vertices.filter((vertex) => vertex[link] === head.id)]);
}

/** The figure with each group of linked elements as one. */
function collapsed(figure: Figure, link: Link): Figure {
  const isHead = (element: Element) => element[link] === undefined;
  const heads = { ...figure, vertices: figure.vertices.filter(isHead), edges: figure.edges.filter(isHead) };
  if (heads.vertices.length === figure.vertices.length) return heads;
  const imageOf = imagesAlong(figure, link);
  return mapParts(heads, ({ vertices, edges }) => ({
    vertices,
    edges: edges.map((edge) => ({ ...edge, source: imageOf(edge.source), target: imageOf(edge.target) })),
  }));
}

function asOnSide(present: Figure, side: Side): Figure {
  return mapElements(side === 'context' ? present : collapsed(present, LINK_ON[side]), (element) => {
    const { type, retype, copyOf, mergedInto } = element;
    if ((retype ?? copyOf ?? mergedInto) === undefined) return element;
    const typeHere = retype === undefined ? type : { input: type, context: '', output: retype }[side];
    return { ...element, type: typeHere, retype: undefined, copyOf: undefined, mergedInto: undefined };
  });
}

/** One of a rule's graphs, with the types that hold there. Its elements keep their fates. */
export const sideOf = (figure: Figure, side: Side): Figure =>
  asOnSide(
    withoutCondition(filterElements(figure, ({ fate }) => fate === 'keep' || fate === FATE_ON[side])),
    side,
  );

/** The input with the rule's condition, whose edges end at the input's vertices and not at their copies. */
export const inputWithPatterns = (rule: Figure): Figure =>
  asOnSide({ ...filterElements(rule, ({ fate }) => fate !== 'create'), condition: rule.condition }, 'input');

/** The figure with nothing deleted or created. */
export const allKept = (figure: Figure): Figure =>
  mapElements(figure, (element) =>
    element.fate === 'keep' || element.fate === 'forbid' ? element : { ...element, fate: 'keep' },
  );

/** The rule that finds what `rule` finds, and changes nothing. */
export const observableOf = (rule: Figure): Figure => allKept(inputWithPatterns(rule));

/** All that is cloned, or all that is merged. */
export function linkedPart(rule: Figure, link: Link): Figure {
  const linked = withLinked(
    rule,
    keysOf(filterElements(rule, (element) => element[link] !== undefined)),
    link,
  );
  return filterElements(rule, (element) => linked.has(keyOf(element)));
}

/** The selection, with all that a link ties to it. */
export function withLinked(figure: Figure, selection: Selection, link: Link): Selection {
  const groupOf = (element: Element) => keyOf({ ...element, id: element[link] ?? element.id });
  const groups = new Set(
    elementsOf(figure)
      .filter((element) => selection.has(keyOf(element)))
      .map(groupOf),
  );
  return new Set(
    elementsOf(figure)
      .filter((element) => groups.has(groupOf(element)))
      .map(keyOf),
  );
}
