import {
  elementsOf,
  endIdsOf,
  isEdge,
  isEmpty,
  isLinearFigure,
  keyOf,
  mapElements,
  ownElements,
  patternCount,
  vertexKey,
  withPatternList,
  type Edge,
  type Element,
  type Figure,
  type Pattern,
  type Vertex,
} from './figure';
import { addedBy } from './quantifiers';
import { imagesAlong, type Link } from './sides';
import { withSingleTypes } from './types';

/** The figure with all that an edit entails for its links, patterns and types, so that no edit has to know of them. */
export function repaired(figure: Figure): Figure {
  const fates = new Map(figure.vertices.map(({ id, fate }) => [id, fate]));
  const isLoose = (edge: Edge) =>
    endIdsOf(edge).some((end) => fates.get(end) !== 'keep' && fates.get(end) !== edge.fate);
  const valid = { ...figure, edges: figure.edges.filter((edge) => !isLoose(edge)) };
  const rule = withSingleTypes(
    isLinearFigure(valid) ? valid : withTypesShared(relinked(relinked(valid, 'copyOf'), 'mergedInto')),
  );
  if (patternCount(rule) === 0) return rule;
  const input = ownElements(rule).filter(({ fate }) => fate !== 'create');
  return withPatternList(rule, soundPatterns(rule, input));
}

/**
 * The patterns without the edges that have lost an end, and without the tests of a type that have lost their element or
 * say what it says. A pattern goes with the last of its elements.
 */
function soundPatterns({ condition }: Figure, enclosing: readonly (Vertex | Edge)[]): Pattern[] {
  const known = new Map(enclosing.map((element) => [keyOf(element), element]));
  const tested = (test: Element) => {
    const element = test.narrows === undefined ? undefined : known.get(keyOf({ ...test, id: test.narrows }));
    return element?.type === test.type || element?.copyOf !== undefined ? undefined : element;
  };
  return condition.forbid.flatMap((pattern) => {
    const vertices = pattern.vertices.filter((vertex) => vertex.narrows === undefined || tested(vertex));
    const hasVertex = (id: string) => known.has(vertexKey(id)) || vertices.some((vertex) => vertex.id === id);
    const edges = pattern.edges.flatMap((edge) => {
      if (edge.narrows === undefined) return endIdsOf(edge).every(hasVertex) ? edge : [];
      const element = tested(edge);
      return element && isEdge(element) ? { ...edge, source: element.source, target: element.target } : [];
    });
    const added = addedBy({ vertices, edges });
    const forbid = soundPatterns(pattern, [...enclosing, ...added.vertices, ...added.edges]);
    const sound = { ...pattern, vertices, edges, condition: { forbid } };
    return isEmpty(sound) ? [] : sound;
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
