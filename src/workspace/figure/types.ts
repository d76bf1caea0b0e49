import { memoised } from '@engine/memo';
import { isTypeSet, namesInType, singleTypeOf, typeText } from '../typing/typeSets';
import {
  elementsIn,
  elementsOf,
  keyOf,
  mapElements,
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
export const typesIn = (
  figures: readonly Figure[],
  lists: readonly (keyof Elements)[] = ['vertices', 'edges'],
): string[] =>
  [...new Set(figures.flatMap((figure) => lists.flatMap((list) => [...typesOf(figure)[list]])))]
    .filter(Boolean)
    .sort();

const withSets = new WeakMap<Figure, boolean>();

/** Whether any element has a set of types. A graph that has is no state. */
export const hasTypeSets = (figure: Figure): boolean =>
  memoised(withSets, figure, () =>
    elementsOf(figure).some(({ type, retype = '' }) => isTypeSet(type) || isTypeSet(retype)),
  );

/** The elements to which a rule must give one type, but names a set: those that it creates, retypes or merges. */
export function withoutSingleType(rule: Figure): (Vertex | Edge)[] {
  const elements = [...rule.vertices, ...rule.edges];
  const merged = new Set(
    elements.flatMap((one) => (one.mergedInto === undefined ? [] : keyOf({ ...one, id: one.mergedInto }))),
  );
  return elements.filter((element) => {
    const isGiven = element.fate === 'create' || element.retype !== undefined || merged.has(keyOf(element));
    return isGiven && singleTypeOf(element.retype ?? element.type) === undefined;
  });
}

/** For a format that has one name for each element's type: each set as its text. */
export const withSetsAsText = (figure: Figure): Figure =>
  hasTypeSets(figure)
    ? mapElements(figure, (element) =>
        isTypeSet(element.type) ? { ...element, type: typeText(element.type) } : element,
      )
    : figure;
