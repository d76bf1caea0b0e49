import { memoised } from '@engine/memo';
import { elementsIn, type Element, type Elements, type Figure } from './figure';

const typesOfAll = (elements: readonly Element[]) => {
  const types = new Set<string>();
  for (const { type, retype = type } of elements) types.add(type).add(retype);
  return types;
};

/** Every edit asks again, and changes few figures. */
const known = new WeakMap<Figure, Record<keyof Elements, ReadonlySet<string>>>();

/** The types of a figure's vertices, and those of its edges. '' is no type. */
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
