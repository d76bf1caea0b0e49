import type { Change, End } from '@engine/analysis/carrying';
import { elementsOf, filterElements, keyOf, type Figure, type Selection } from '@workspace/figure/figure';
import { sideOf, withLinked } from '@workspace/figure/sides';
import { describeElement, describeRetyping, listed, named } from '@workspace/text/words';

/** What a step does to some elements at one of its ends. */
export interface Effect {
  /** The whole step as a rule. */
  readonly step: Figure;
  readonly end: End;
  readonly change: Change;
  readonly elements: Selection;
}

export const SIDE_AT = { before: 'input', after: 'output' } as const;

const MOST_WITH_TYPES = 2;

export const partOf = (figure: Figure, keys: Selection) =>
  filterElements(figure, (element) => keys.has(keyOf(element)));

export function partInWords(part: Figure, directed: boolean): string {
  const elements = elementsOf(part);
  if (elements.length > MOST_WITH_TYPES) return named(part, directed);
  return listed(elements.map((element) => `the ${describeElement(element, directed)}`));
}

/** "deletes the edge a → b". */
export function describeEffect({ step, end, change, elements }: Effect, directed: boolean): string {
  const what = partInWords(partOf(sideOf(step, SIDE_AT[end]), elements), directed);
  switch (change) {
    case 'missing':
      return `${end === 'before' ? 'deletes' : 'creates'} ${what}`;
    case 'cloned':
      return end === 'before' ? `clones ${what}` : `makes ${what} by cloning`;
    case 'merged':
      return `merges ${named(partOf(step, withLinked(step, elements, 'mergedInto')), directed)}`;
    case 'retyped':
      return `retypes ${describeRetyping(partOf(step, elements), directed)}`;
  }
}
