import type { Row } from './rows';

export const isNumber = (cell = ''): boolean => /^[+-]?[.,]?\d[\d.,]*(e[+-]?\d+)?$/i.test(cell);
export const isWholeNumber = (cell = ''): boolean => /^\d+$/.test(cell);
export const isDictionary = (cell = ''): boolean => /^\{(['"].*)?\}$/.test(cell);

/** The cells of a column that are filled in. */
export const columnOf = (rows: readonly Row[], column: number): string[] =>
  rows.map(({ cells }) => cells[column]).filter(Boolean);

export const widthOf = (rows: readonly Row[]): number =>
  Math.max(0, ...rows.map(({ cells }) => cells.length));

export function isAll(rows: readonly Row[], column: number, test: (cell: string) => boolean): boolean {
  const cells = columnOf(rows, column);
  return cells.length > 0 && cells.every(test);
}

/** That two columns share a name is the best sign that they are the ends of edges. */
export function shareNames(rows: readonly Row[], one: number, other: number): boolean {
  const names = new Set(columnOf(rows, one));
  return columnOf(rows, other).some((name) => names.has(name));
}

export const areDistinct = (names: readonly string[]): boolean => new Set(names).size === names.length;

/** The words of Gephi's translations, with and without direction. */
const DIRECTIONS = new Map(
  [
    ['directed', 'undirected'],
    ['gerichtet', 'ungerichtet'],
    ['gericht', 'ongericht'],
    ['dirigé', 'non dirigé'],
    ['dirigida', 'no dirigida'],
    ['dirigido', 'não dirigido'],
    ['orientato', 'non orientato'],
    ['řízené', 'neřízené'],
    ['yönlü', 'yönsüz'],
    ['ориентированное', 'неориентированное'],
    ['有向', '無向'],
    ['有向的', '无向的'],
    ['->', '--'],
  ].flatMap((pair) => pair.map((word, place) => [word, place === 0] as const)),
);

export const isDirectionWord = (cell: string): boolean => DIRECTIONS.has(cell.toLowerCase());

/** Whether a cell says that its edge is directed, if it says either. */
export function directionIn(cell: string): boolean | undefined {
  if (/^(true|→)$/i.test(cell)) return true;
  return /^false$/i.test(cell) ? false : DIRECTIONS.get(cell.toLowerCase());
}

export function shapeOf(cell: string): string {
  if (isNumber(cell)) return 'number';
  if (cell.length < 3 || /[^\p{L}'-]/u.test(cell)) return 'code';
  return /^\p{Ll}/u.test(cell) ? 'word' : 'name';
}

export function isBalanced(cell: string): boolean {
  return cell.split(/[([{]/).length === cell.split(/[)\]}]/).length;
}

/** The entries of a Python dictionary, as it is printed. Values that are not strings stay as they were written. */
export function entriesOf(dictionary: string): [key: string, value: string][] {
  const entries: [string, string][] = [];
  let depth = 0;
  let parts = [''];
  for (const [token] of dictionary.matchAll(/'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|\S/g)) {
    if (')]}'.includes(token)) depth--;
    if (depth === 0 || (depth === 1 && token === ',')) {
      if (parts.length === 2 && parts[1] !== 'None') entries.push([unquoted(parts[0]), unquoted(parts[1])]);
      parts = [''];
    } else if (depth === 1 && token === ':') parts.push('');
    else parts[parts.length - 1] += token;
    if ('([{'.includes(token)) depth++;
  }
  return entries;
}

const unquoted = (text: string) =>
  /^(?:np\.str_\()?(['"])(.*)\1\)?$/.exec(text)?.[2].replace(/\\(['"\\])/g, '$1') ?? text;
