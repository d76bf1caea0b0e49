import { FileFault, quoted } from '../../file/fileFault';
import { checkElementCount, keyword, type ImportCollector } from '../collector';
import { areDistinct, columnOf, isNumber, widthOf } from './cells';
import type { TableOptions } from './options';
import { faultAt, type Row } from './rows';

/** The number in a cell of a matrix, or NaN. */
function entryIn(cell = ''): number {
  if (/^(|-|\.|na|nan|false)$/i.test(cell)) return 0;
  if (/^(x|true)$/i.test(cell)) return 1;
  return isNumber(cell) ? Number(cell.replace(',', '.')) : NaN;
}

const isEntry = (cell: string) => !Number.isNaN(entryIn(cell));

/** Whether the rows start with their names. The header may or may not have a cell above those. */
export function hasRowNames(header: Row | undefined, body: readonly Row[]): boolean {
  const names = columnOf(body, 0);
  if (!names.every(isEntry)) return true;
  if (!header) return false;
  const headings = header.cells.slice(1);
  return header.cells[0] === '' || (names.length > 1 && names.every((name, n) => name === headings[n]));
}

/** Three rows of three numbers may as well be edges with weights, so there has to be a further sign. */
function looksLikeAdjacency(entries: readonly (readonly number[])[]): boolean {
  const size = entries[0].length;
  const all = entries.flat();
  if (size > 4 || entries.some((row) => !row.slice(0, 2).every(Number.isInteger))) return true;
  const hasNoLoops = entries.every((row, n) => row[n] === 0);
  const isSparse = all.filter((entry) => entry === 0).length > size + 1;
  return size > 2 && (hasNoLoops || isSparse || all.filter((entry) => entry > 1).length < size / 2);
}

/** Whether these rows, all or the first of a table, are a square matrix. */
export function isMatrix(header: Row | undefined, body: readonly Row[], isWhole: boolean): boolean {
  if (body.length === 0) return false;
  const start = hasRowNames(header, body) ? 1 : 0;
  const size = widthOf(header ? [header, ...body] : body) - start;
  const names = columnOf(body, 0);
  const entries = body.map(({ cells }) => cells.slice(start).map(entryIn));
  const all = entries.flat();
  if (header && start) {
    // A few slips must not turn a matrix into something else: reading it will name them.
    const headings = header.cells.slice(1).map(keyword);
    const isMost = (count: number, total: number) => count > total / 2;
    return (
      size > 1 &&
      isMost(names.filter((name) => headings.includes(keyword(name))).length, names.length) &&
      isMost(all.filter((entry) => !Number.isNaN(entry)).length, all.length)
    );
  }
  if (all.some(Number.isNaN) || (start && !areDistinct(names))) return false;

  if (isWhole ? body.length !== size : body.length > size) return false;
  if (
    header &&
    (!areDistinct(header.cells) ||
      header.cells.some((cell, n) => isNumber(cell) && Number(cell) - Number(header.cells[0]) !== n))
  )
    return false;
  const isFloats = size > 1 && body.every(({ cells }) => /^\d+\.\d/.test(cells[0]));
  return entries.every((row) => row.length === size) && (isFloats || looksLikeAdjacency(entries));
}

/** Larger whole numbers are likelier to be distances or amounts. */
const MOST_LIKELY_PARALLEL = 10;

/** Whether the entries count edges. Nothing where that makes no difference, or they cannot. */
function areCounts(
  entries: readonly number[],
  chosen: boolean | undefined,
  collector: ImportCollector,
): boolean | undefined {
  if (entries.every((entry) => entry === 1)) return undefined;
  const odd = entries.find((entry) => !Number.isInteger(entry) || entry < 0);
  if (chosen && odd !== undefined)
    throw new FileFault('', `the entry ${odd} of the matrix cannot count edges.`);
  const counts =
    odd === undefined ? (chosen ?? entries.every((entry) => entry <= MOST_LIKELY_PARALLEL)) : undefined;
  if (!counts)
    collector.warnings.add(
      `each entry of the matrix other than 0 became one edge${counts === false ? ', and not that many parallel ones' : ''}. Its weight was left out.`,
    );
  else if (chosen === undefined)
    collector.warnings.add(
      'the entries of the matrix were read as numbers of parallel edges, and not as weights.',
    );
  return counts;
}

/** An entry other than 0 gives edges from its row to its column. Tells whether it counts them, if that is open. */
export function readMatrix(
  header: Row | undefined,
  rows: Iterable<Row>,
  isNamed: boolean,
  { directed, counts: chosen }: TableOptions,
  collector: ImportCollector,
): boolean | undefined {
  const graph = collector.addGraph();
  const start = isNamed ? 1 : 0;
  const targets = new Map<string, Map<number, number>>();
  let headings = header?.cells.slice(start, header.cells.findLastIndex(Boolean) + 1);
  let size = headings?.length;
  let last = header;
  let count = 0;
  for (const row of rows) {
    const { cells, line } = (last = row);
    size ??= cells.length - start;
    if (
      cells.length - start !== size &&
      !(header && cells.findLastIndex(Boolean) < size + start && (isNamed || cells.length > size))
    )
      throw faultAt(
        line,
        `this row of the matrix has ${cells.length - start} entries, but should have ${size}.`,
      );
    const name = isNamed ? cells[0] : (headings?.at(targets.size) ?? String(targets.size + 1));
    if (name === '' || targets.has(name))
      throw faultAt(line, 'this row of the matrix needs a name of its own.');
    const columns = new Map<number, number>();
    cells.slice(start).forEach((cell, column) => {
      const entry = cell === '0' ? 0 : entryIn(cell);
      if (Number.isNaN(entry))
        throw faultAt(line, `the entry ${quoted(cell)} of the matrix is not a number.`);
      if (entry !== 0) columns.set(column, entry);
    });
    count += columns.size;
    // An undirected edge has two entries.
    checkElementCount(count / 2);
    targets.set(name, columns);
  }
  if (last && targets.size !== size && !(header && isNamed))
    throw faultAt(last.line, `the matrix ends after ${targets.size} rows, but has ${size ?? 0} columns.`);
  if (header && headings && (!areDistinct(headings) || headings.includes('')))
    throw faultAt(header.line, 'each column of the matrix needs a name of its own.');
  const rowNames = new Map([...targets.keys()].map((name) => [keyword(name), name]));
  headings = headings?.map((name) => (targets.has(name) ? name : (rowNames.get(keyword(name)) ?? name))) ?? [
    ...targets.keys(),
  ];

  const places = new Map(headings.map((name, column) => [name, column]));
  const unpaired = [...targets.keys(), ...headings].find((name) => targets.has(name) !== places.has(name));
  if (unpaired)
    collector.warnings.add(
      `${quoted(unpaired)} names only a row or only a column of the matrix. It was read as a vertex.`,
    );
  const mirrorOf = (source: string, column: number) =>
    targets.get(headings[column])?.get(places.get(source) ?? -1) ?? 0;
  const isSymmetric = [...targets].every(([source, columns]) =>
    [...columns].every(([column, entry]) => mirrorOf(source, column) === entry),
  );
  const isDirected = directed ?? !isSymmetric;
  if (directed === undefined && isSymmetric)
    collector.warnings.add('the matrix is symmetric, so its edges were read as undirected.');
  collector.directions.add(isDirected);
  for (const id of new Set([...targets.keys(), ...headings])) collector.addVertex(graph, { id });
  const counts = areCounts(
    [...targets.values()].flatMap((columns) => [...columns.values()]),
    chosen,
    collector,
  );
  const edgesOf = (entry: number) => (counts ? entry : Number(entry !== 0));
  for (const [source, columns] of targets)
    for (const [column, entry] of columns) {
      // Without direction, an entry adds only what its mirror image above the diagonal has not given.
      const given = !isDirected && column < (places.get(source) ?? 0) ? edgesOf(mirrorOf(source, column)) : 0;
      for (let n = given; n < edgesOf(entry); n++)
        collector.addEdge(graph, { source, target: headings[column] });
    }
  return counts;
}
