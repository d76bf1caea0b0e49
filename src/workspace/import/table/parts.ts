import { range } from '@engine/arrays';
import {
  areDistinct,
  columnOf,
  isAll,
  isDictionary,
  isDirectionWord,
  isNumber,
  shapeOf,
  shareNames,
  widthOf,
} from './cells';
import { isUsualHeading, namedEnds } from './headings';
import { isMatrix } from './matrix';
import { filledIn, type Row } from './rows';
import { headerPlace, type Sample } from './sample';

/** The first rows of a table, sorted into its parts. */
export interface Parts {
  /** A title, or whatever else stands above the table. */
  readonly above: readonly Row[];
  readonly header?: Row;
  readonly body: readonly Row[];
}

const countsUp = (cells: readonly string[]) =>
  cells.length > 0 &&
  /^[01]$/.test(cells[0]) &&
  cells.every((cell, n) => cell === String(Number(cells[0]) + n));

/** R writes no heading above the names of the rows, and blanks cannot show an empty cell. */
function withCorner(header: Row, body: readonly Row[]): Row {
  const isShort = body.length > 0 && body.every(({ cells }) => cells.length === header.cells.length + 1);
  const names = columnOf(body, 0);
  const areRowNames =
    (countsUp(names) && !header.cells.every(isNumber)) ||
    (areDistinct(names) && names.every((name, n) => name === header.cells[n]));
  return isShort && areRowNames ? { ...header, cells: ['', ...header.cells] } : header;
}

/** Whether a first row that does not name the ends is still unlike the rows below it. */
function standsOut({ cells }: Row, body: readonly Row[]): boolean {
  if (body.length === 0) return false;
  if (cells[0] === '' && areDistinct(columnOf(body, 0))) return true;
  if (body.some((row) => row.cells.slice(0, 2).some((cell) => cell && cells.slice(0, 2).includes(cell))))
    return false;
  // These are the headings that pandas gives to columns without names.
  if (cells[0] === '0' && countsUp(cells)) return !columnOf(body, 0).some(isNumber);
  if (cells.some(isNumber)) return false;
  const isUsual = (cell: string, column: number) =>
    isUsualHeading(cell) && !columnOf(body, column).some(isUsualHeading);
  return cells.some(
    (cell, column) => cell !== '' && (isAll(body, column, isNumber) || isUsual(cell, column)),
  );
}

/** SNAP and numpy write the header as the last comment. */
function commentedHeader({ comments, rows, splitting: { separator } }: Sample): Row | undefined {
  const line = comments.at(-1);
  if (!line) return undefined;
  const words = line.text.replace(/^\s*[#%/]+/, '').trim();
  const row = { cells: words.split(separator === ' ' ? /\s+/ : separator).map((cell) => cell.trim()), line };
  return row.cells.length === widthOf(rows) && namedEnds(row, rows) ? row : undefined;
}

export function partsOf(sample: Sample, hasHeader: boolean | undefined, mayHaveTitle: boolean): Parts {
  const { rows, isWhole, splitting } = sample;
  const named = headerPlace(sample);
  const isTitle = (row: Row) =>
    splitting.separator === 'arrow'
      ? row.problem !== undefined && /:$/.test(row.cells[0])
      : filledIn(row) < 2;
  const untitled = mayHaveTitle
    ? Math.max(
        0,
        rows.findIndex((row) => !isTitle(row)),
      )
    : 0;
  const start = named >= 0 && hasHeader !== false ? named : untitled;
  const [above, all, body] = [rows.slice(0, start), rows.slice(start), rows.slice(start + 1)];
  const header = withCorner(all[0], body);

  const isHeader = () => {
    if (named >= 0 || splitting.separator === 'markdown') return true;
    if (splitting.separator === 'arrow' || !mayHaveTitle) return false;
    if (header.cells[0] !== '' && isMatrix(undefined, all, isWhole)) return false;
    const isProse =
      splitting.separator === ' ' && body.some(({ cells }) => cells.length !== header.cells.length);
    return isMatrix(header, body, isWhole) || (!isProse && standsOut(header, body));
  };
  if (hasHeader === false) return { above, body: all };
  if (hasHeader || isHeader()) return { above, header, body };
  return { above, header: commentedHeader(sample), body: all };
}

/** The first two columns, unless two others share names and they do not. */
export function likelyEnds({ header, body }: Parts): [number, number] {
  const first = header?.cells[0] === '' ? 1 : 0;
  if (shareNames(body, first, first + 1)) return [first, first + 1];
  const worded = range(Math.min(widthOf(body), 12)).filter((column) => !isAll(body, column, isNumber));
  const pairs = worded.flatMap((one) =>
    worded.filter((other) => other > one).map((other): [number, number] => [one, other]),
  );
  return pairs.find((pair) => shareNames(body, ...pair)) ?? [first, first + 1];
}

const shapesIn = (rows: readonly Row[], column: number) =>
  [...new Set(columnOf(rows, column).map(shapeOf))].sort().join();

/** Whether rows without a header may as well be a source, a type and a target, as in "1 likes 2". */
export function mayBeTriples(body: readonly Row[]): boolean {
  const [first, second, third] = range(3).map((column) => shapesIn(body, column));
  const isEnd = (cell = '') => cell !== '' && !isDictionary(cell) && !isDirectionWord(cell);
  return (
    body.every(({ cells }) => isEnd(cells[1]) && isEnd(cells[2])) &&
    !shareNames(body, 0, 1) &&
    second !== 'number' &&
    (third !== 'number' || first === 'number') &&
    (first !== second || first === third || shareNames(body, 0, 2))
  );
}

/** Of such rows, the ends share names, or else look alike, or else are more varied than the types. */
export function areLikelyTriples(body: readonly Row[]): boolean {
  const [first, second, third] = range(3).map((column) => shapesIn(body, column));
  const variety = (column: number) => new Set(columnOf(body, column)).size;
  return shareNames(body, 0, 2) || (first === third && first !== second) || variety(1) < variety(2);
}

/** Rows of unequal length, of which each starts with a vertex of its own and names only such vertices. */
export function areNeighbourLists({ rows, isWhole }: Sample): boolean {
  const firsts = columnOf(rows, 0);
  return (
    isWhole &&
    widthOf(rows) > 2 &&
    new Set(rows.map(filledIn)).size > 1 &&
    areDistinct(firsts) &&
    firsts.length === rows.length &&
    rows.every(({ cells }) => cells.every((cell) => cell === '' || firsts.includes(cell)))
  );
}
