import { sortNumbers } from '@engine/arrays';
import {
  elementsOf,
  isLinearFigure,
  keyOf,
  mapElements,
  type Edge,
  type Element,
  type Figure,
  type Role,
} from './figure';
import { imagesAlong, type Link } from './sides';

/** Whether an edge of some role may end at a vertex. */
export function canHold(vertex: Element, { fate, pattern }: Role): boolean {
  if (vertex.fate === 'keep') return true;
  if (fate === 'forbid') return vertex.fate === 'delete' || vertex.pattern === pattern;
  return vertex.fate === fate;
}

/** The figure with all that an edit entails for its links and patterns, so that no edit has to know of them. */
export function repaired(figure: Figure): Figure {
  const vertices = new Map(figure.vertices.map((vertex) => [vertex.id, vertex]));
  const hasValidEnds = (edge: Edge) =>
    [edge.source, edge.target].every((end) => {
      const vertex = vertices.get(end);
      return vertex && canHold(vertex, edge);
    });
  const valid = { ...figure, edges: figure.edges.filter(hasValidEnds) };
  return renumbered(
    isLinearFigure(valid) ? valid : withTypesShared(relinked(relinked(valid, 'copyOf'), 'mergedInto')),
  );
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

/** Patterns are numbered without gaps. */
function renumbered(figure: Figure): Figure {
  const numbers = sortNumbers([...new Set(elementsOf(figure).flatMap(({ pattern }) => pattern ?? []))]);
  return mapElements(figure, (element) =>
    element.pattern ? { ...element, pattern: numbers.indexOf(element.pattern) + 1 } : element,
  );
}
