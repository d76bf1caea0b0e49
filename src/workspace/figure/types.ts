import { LISTS, type List } from '@engine/lists';
import { memoised } from '@engine/memo';
import { isTypeSet, namesInType, singleTypeOf, typeSetOf, typeText } from '../typing/typeSets';
import {
  elementsIn,
  elementsOf,
  keyOf,
  mapElements,
  ownElements,
  type Edge,
  type Element,
  type Elements,
  type Figure,
  type Vertex,
} from './figure';

const typesOfAll = (elements: readonly Element[]) => {
  const types = new Set<string>();
  for (const { type, retype = type } of elements) types.add(type).add(retype);
  return new Set([...types].flatMap(namesInType));
};

/** Every edit asks again, and changes few figures. */
const known = new WeakMap<Figure, Record<keyof Elements, ReadonlySet<string>>>();

/** The types that a figure's vertices name, and those of its edges. '' is no type. */
export const typesOf = (figure: Figure) =>
  memoised(known, figure, () => ({
    vertices: typesOfAll(elementsIn(figure, 'vertices')),
    edges: typesOfAll(elementsIn(figure, 'edges')),
  }));

/** Those that have a name, in alphabetical order. */
export const typesIn = (figures: readonly Figure[], lists: readonly List[] = LISTS): string[] =>
  [...new Set(figures.flatMap((figure) => lists.flatMap((list) => [...typesOf(figure)[list]])))]
    .filter(Boolean)
    .sort();

const withSets = new WeakMap<Figure, boolean>();

/** Whether any element has a set of types. A graph that has is no state. */
export const hasTypeSets = (figure: Figure): boolean =>
  memoised(withSets, figure, () =>
    elementsOf(figure).some(({ type, retype = '' }) => isTypeSet(type) || isTypeSet(retype)),
  );

/** The elements to which a rule gives a type: those that it creates, retypes or merges. Any other keeps the graph's. */
export function givenAType(rule: Figure): (Vertex | Edge)[] {
  const elements = ownElements(rule);
  const merged = new Set(
    elements.flatMap((one) => (one.mergedInto === undefined ? [] : keyOf({ ...one, id: one.mergedInto }))),
  );
  return elements.filter(
    (one) => one.fate === 'create' || (one.retype ?? one.mergedInto) !== undefined || merged.has(keyOf(one)),
  );
}

/** The elements to which a rule must give one type, but names a set. */
export const withoutSingleType = (rule: Figure): (Vertex | Edge)[] =>
  hasTypeSets(rule)
    ? givenAType(rule).filter(({ type, retype = type }) => singleTypeOf(retype) === undefined)
    : [];

/** The rule, giving each of those the first type of its set, or else none. Merged elements take one that any of them has. */
export function withSingleTypes(rule: Figure): Figure {
  const lacking = new Set<Element>(withoutSingleType(rule));
  if (lacking.size === 0) return rule;
  const groupOf = (element: Element) => keyOf({ ...element, id: element.mergedInto ?? element.id });
  return mapElements(rule, (element) => {
    if (!lacking.has(element)) return element;
    const group = ownElements(rule).filter((other) => groupOf(other) === groupOf(element));
    const set = typeSetOf(element.retype ?? element.type);
    const [single = ''] = [
      ...group.flatMap(({ type }) => (group.length > 1 ? (singleTypeOf(type) ?? []) : [])),
      ...(set?.isComplement === false ? set.types : []),
    ];
    if (element.fate === 'create') return { ...element, type: single };
    return { ...element, retype: single === element.type ? undefined : single };
  });
}

/** For a format that has one name for each element's type: each set as its text. */
export const withSetsAsText = (figure: Figure): Figure =>
  hasTypeSets(figure)
    ? mapElements(figure, (element) =>
        isTypeSet(element.type) ? { ...element, type: typeText(element.type) } : element,
      )
    : figure;
