import { picturedSide, type DisplayElement, type DisplayFigure } from './display';
import { elementsOf, filterElements, mapElements } from './figure';

/** The numbers of the patterns whose elements pass a test, in rising order. */
export function patternsWhere(rule: DisplayFigure, test: (element: DisplayElement) => boolean): number[] {
  const numbers = elementsOf(rule)
    .filter(test)
    .flatMap(({ pattern }) => pattern ?? []);
  return [...new Set(numbers)].sort((a, b) => a - b);
}

export const patternNumbers = (rule: DisplayFigure): number[] => patternsWhere(rule, () => true);

export const guardNumbers = (rule: DisplayFigure): number[] =>
  patternsWhere(rule, ({ isGuard }) => isGuard === true);

/** Marks the patterns that constraints gave, which are told by their numbers. */
export const withGuardsMarked = (rule: DisplayFigure, isGuard: (pattern: number) => boolean): DisplayFigure =>
  mapElements(rule, (element) =>
    element.pattern !== undefined && isGuard(element.pattern) ? { ...element, isGuard: true } : element,
  );

/** The rule with just these patterns, numbered anew. */
export const withOnlyPatterns = (rule: DisplayFigure, numbers: readonly number[]): DisplayFigure =>
  mapElements(
    filterElements(rule, ({ pattern }) => pattern === undefined || numbers.includes(pattern)),
    (element) =>
      element.pattern === undefined ? element : { ...element, pattern: numbers.indexOf(element.pattern) + 1 },
  );

/** The rule as the screen shows it, where a badge stands for its guards. */
export const withGuardsFolded = (rule: DisplayFigure): DisplayFigure =>
  guardNumbers(rule).length === 0
    ? rule
    : withOnlyPatterns(
        rule,
        patternsWhere(rule, ({ isGuard }) => !isGuard),
      );

export const withGuardsUnfolded = (rule: DisplayFigure): DisplayFigure =>
  mapElements(rule, (element) => ({ ...element, isGuard: undefined }));

/** An input with one of its patterns, or with none. */
export const withPattern = (input: DisplayFigure, shown: number | undefined): DisplayFigure =>
  filterElements(input, ({ pattern }) => pattern === undefined || pattern === shown);

/** A single pattern lies on the input. Several would tangle there, so each has a copy of the input to itself. */
export function inputAndPatterns(rule: DisplayFigure): { figure: DisplayFigure; pattern?: number }[] {
  const input = picturedSide(rule, 'input');
  const numbers = patternNumbers(rule);
  if (numbers.length < 2) return [{ figure: input }];
  return [undefined, ...numbers].map((shown) => ({
    figure: withPattern(input, shown),
    pattern: shown,
  }));
}
