import {
  elementsOf,
  filterElements,
  isEdge,
  isLinearFigure,
  keyOf,
  mapElements,
  vertexKey,
  type Edge,
  type Element,
  type Figure,
} from './figure';
import { imagesAlong, type Link } from './sides';
import { withSingleTypes } from './types';

/** The figure with all that an edit entails for its links, patterns and types, so that no edit has to know of them. */
export function repaired(figure: Figure): Figure {
  const fates = new Map(figure.vertices.map(({ id, fate }) => [id, fate]));
  const loose = new Set<Element>([
    ...figure.edges.filter((edge) =>
      endsOf(edge).some((end) => fates.get(end) !== 'keep' && fates.get(end) !== edge.fate),
    ),
    ...looseInPatterns(
      figure,
      [...figure.vertices, ...figure.edges].filter(({ fate }) => fate !== 'create'),
    ),
  ]);
  const valid = filterElements(figure, (element) => !loose.has(element));
  return withSingleTypes(
    isLinearFigure(valid) ? valid : withTypesShared(relinked(relinked(valid, 'copyOf'), 'mergedInto')),
  );
}

const endsOf = ({ source, target }: Edge) => [source, target];

/** The edges of patterns that have lost an end, and the tests of a type that have lost their element or say what it says. */
function looseInPatterns({ condition }: Figure, enclosing: readonly Element[]): Element[] {
  return condition.forbid.flatMap((pattern) => {
    const own = [...pattern.vertices, ...pattern.edges];
    const known = new Map(
      [...enclosing, ...pattern.vertices.filter(({ narrows }) => narrows === undefined)].map((element) => [
        keyOf(element),
        element,
      ]),
    );
    const isLoose = (element: Element) =>
      element.narrows === undefined
        ? isEdge(element) && endsOf(element).some((end) => !known.has(vertexKey(end)))
        : (known.get(keyOf({ ...element, id: element.narrows }))?.type ?? element.type) === element.type;
    const sound = own.filter((element) => element.narrows === undefined && !isLoose(element));
    return [...own.filter(isLoose), ...looseInPatterns(pattern, [...enclosing, ...sound])];
  });
}

/** Each group of linked elements points at one of its members. Edges stay in a group only while their ends do. */
function relinked(figure: Figure, link: Link): Figure {
  const regrouped = <T extends Element>(elements: readonly T[], placeOf: (element: T) => string[]): T[] => {
    const groupOf = (element: T) => JSON.stringify([element[link] ?? element.id, ...placeOf(element)]);
    const heads = new Map<string, string>();
    for (const element of elements) {
      if (element.fate === 'keep' && (element[link] === undefined || !heads.has(groupOf(element))))
        heads.set(groupOf(element), element.id);
    }
    return elements.map((element) => {
      const head = element.fate === 'keep' ? heads.get(groupOf(element)) : undefined;
      return { ...element, [link]: head === element.id ? undefined : head };
    });
  };
  const vertices = regrouped(figure.vertices, () => []);
  const imageOf = imagesAlong({ vertices, edges: [] }, link);
  return {
    ...figure,
    vertices,
    edges: regrouped(figure.edges, ({ source, target }) => [imageOf(source), imageOf(target)]),
  };
}

/** Copies have one type in the input, and merged elements one in the output. */
function withTypesShared(figure: Figure): Figure {
  const byKey = new Map(elementsOf(figure).map((element) => [keyOf(element), element]));
  return mapElements(figure, (element) => {
    const head = (link: Link) => byKey.get(keyOf({ ...element, id: element[link] ?? element.id })) ?? element;
    const { type } = head('copyOf');
    const retype = head('mergedInto').retype ?? head('mergedInto').type;
    return { ...element, type, retype: retype === type ? undefined : retype };
  });
}
