import { range } from '@engine/arrays';
import { quoted, type FileFault } from '../../file/fileFault';
import {
  areDistinct,
  columnOf,
  isAll,
  isDictionary,
  isDirectionWord,
  isNumber,
  shareNames,
  widthOf,
} from './cells';
import { startsWithCounts } from './countsRow';
import { doubtAboutEdges, misspeltHeader, notAGraph } from './doubts';
import { hasGephiDirection } from './gephi';
import { edgeRoles, idColumn, namedEnds, vertexRoles, wordOf } from './headings';
import { isMatrix } from './matrix';
import type { Layout, Question, Role, TableOptions } from './options';
import { areLikelyTriples, areNeighbourLists, likelyEnds, mayBeTriples, partsOf, type Parts } from './parts';
import { FIRST_ROW, middleColumn, SQUARE } from './questions';
import { faultAt, type Row } from './rows';
import type { Sample } from './sample';

const TABLE_FILE = /\.(csv|tsv|tab|edges|edgelist|el|ncol)(\.gz)?$/i;
const NEIGHBOURS_FILE = /\.adj(list)?(\.gz)?$/i;

interface Guess {
  readonly columns: readonly Role[];
  /** Which way was taken, where there were two. */
  readonly notes: readonly string[];
  /** Why the guess is not good enough to act on. */
  readonly doubt?: FileFault;
}

/** How a table will be read. */
export interface Plan extends Parts, Guess {
  readonly layout: Layout;
  /** The numbers of vertices and edges, in place of a header. */
  readonly counts?: Row;
  readonly questions: readonly Question[];
}

function guessFromHeader(parts: Required<Parts>): Guess {
  const { header, body } = parts;
  const named = namedEnds(header, body);
  const ends = named ?? likelyEnds(parts);
  const [from, to] = ends.map((column) => header.cells.at(column) ?? '');
  const columns = edgeRoles(header, body, ends);
  const note = `the first row was read as a header, with edges from ${quoted(from)} to ${quoted(to)}.`;
  if (named) {
    const notes = [from, to].map(wordOf).includes('head') ? [note] : [];
    const [word] = columnOf(body, 2);
    if (word && columns[2] === '-' && hasGephiDirection(header.cells.map(wordOf), body))
      notes.push(
        `Gephi gives the direction under Type, but ${quoted(word)} is no known word for one. Choose the direction, or make that column the type.`,
      );
    return { columns, notes };
  }

  const isPair =
    header.cells.filter(Boolean).length === 2 &&
    isAll(body, ends[0], isNumber) === isAll(body, ends[1], isNumber);
  const isMarks = ends.every((column) => isAll(body, column, (cell) => /^[01]$/.test(cell)));
  const unnamed = faultAt(
    header.line,
    `${quoted(header.line.text.trim())} does not say which columns are the ends of an edge. Call them source and target.`,
  );
  const isClear = isPair || (shareNames(body, ...ends) && !isMarks);
  return {
    columns,
    notes: [note],
    doubt: misspeltHeader([header, ...body]) ?? (isClear ? undefined : unnamed),
  };
}

/** Two edges are always a square, so they count only with the empty diagonal of a matrix. */
const isSquare = (rows: readonly Row[]) =>
  rows.every(({ cells }) => cells.length === rows.length && cells.every(isNumber)) &&
  (rows.length > 2 || rows.every(({ cells }, n) => cells[n] === '0'));

/** Without a header, the first column beside the ends holds types, unless it holds numbers, which are weights. */
function guessFromCells(parts: Parts, { splitting }: Sample, fileName: string): Guess {
  const { body } = parts;
  const isOpen = mayBeTriples(body);
  const [source, target] = isOpen && areLikelyTriples(body) ? [0, 2] : likelyEnds(parts);
  const width = body[0].cells.length > 2 ? body[0].cells.length : Math.min(widthOf(body), 3);
  const third = source + target === 2 ? 1 : Math.max(2, target + 1);
  const columns = range(width).map((column): Role => {
    if (column === source || column === target) return column === source ? 'source' : 'target';
    if (isAll(body, column, isDictionary)) return 'attributes';
    if (isAll(body, column, isDirectionWord)) return 'direction';
    return column === third && !columnOf(body, column).every(isNumber) ? 'type' : '-';
  });
  const isSplitAtBlanks = splitting.separator === ' ';
  const notes = [];
  if (isOpen || target !== 1 || (isSplitAtBlanks && columns.includes('type')))
    notes.push(
      `there is no header, so the columns were read as ${columns.join(', ').replaceAll('-', 'unused')}.`,
    );
  if (isSplitAtBlanks && columns[2] === 'type')
    notes.push('if names have spaces, put commas or tabs between the cells.');
  const ends = [...columnOf(body, source), ...columnOf(body, target)];
  if (body.length > 1 && areDistinct(ends) && ends.every((name) => /^\p{Ll}{3}[\p{L} ]*$/u.test(name)))
    notes.push('no two rows share a name, so this may be a list of words and not a graph.');
  if (isSquare(body)) notes.push('each row was read as an edge, though the table is square like a matrix.');
  return {
    columns,
    notes,
    doubt: doubtAboutEdges(body, [source, target], isSplitAtBlanks, TABLE_FILE.test(fileName)),
  };
}

function guessFromArrows({ body }: Parts): Guess {
  const names = [...columnOf(body, 0), ...columnOf(body, 2)];
  const long = columnOf(body, 2).find((name) => name.includes(' ') && names.includes(name.split(' ')[0]));
  // As in "milk - 2".
  const hasAmounts = isAll(body, 2, isNumber) && columnOf(body, 0).every((name) => /^\p{L}{3}/u.test(name));
  return {
    columns: ['source', 'direction', 'target', 'type'],
    notes: long
      ? [`${quoted(long)} was read as one name. Write a label after a colon, as in "a -> b: label".`]
      : [],
    doubt: hasAmounts && body[0].cells[1] === '--' ? notAGraph(body[0]) : undefined,
  };
}

/** A first row of words that share nothing with the rest may be a header that we do not know. */
function noteOnFirstRow({ header, body: [first, ...rest] }: Parts, columns: readonly Role[]): string[] {
  if (header || rest.length < 2 || first.cells.some((cell) => isNumber(cell) || isDictionary(cell)))
    return [];
  const endsOf = ({ cells }: typeof first) =>
    cells.filter((_, n) => columns[n] === 'source' || columns[n] === 'target');
  const ends = endsOf(first);
  if (rest.some((row) => endsOf(row).some((cell) => ends.includes(cell)))) return [];
  return [`the first row, ${quoted(first.cells.join(', '))}, was read as an edge and not as a header.`];
}

function isListOfNeighbours(sample: Sample, fileName: string): boolean {
  // networkx writes the time above its adjacency lists.
  const isMarked = sample.comments.some(({ text }) => /^# GMT |adjacency list/i.test(text));
  return sample.splitting.separator === 'colon' || NEIGHBOURS_FILE.test(fileName) || isMarked;
}

function likelyLayout(parts: Parts, sample: Sample): Layout {
  const { header, body } = parts;
  if (header && namedEnds(header, body)) return 'edges';
  const isKonect = sample.comments.some(({ text }) => /^%\s*(a?sym|bip)\b/.test(text));
  if (!isKonect && isMatrix(header, body, sample.isWhole)) return 'matrix';
  if (!header) return areNeighbourLists(sample) ? 'neighbours' : 'edges';
  const id = idColumn(header);
  const ends = likelyEnds(parts);
  const hasEdges = shareNames(body, ...ends) && !body.every(({ cells }) => cells[ends[0]] === cells[ends[1]]);
  const isPlaced = header.cells.some((cell) => wordOf(cell) === 'x');
  const listsVertices = id >= 0 && areDistinct(columnOf(body, id)) && !misspeltHeader([header, ...body]);
  return listsVertices && (isPlaced || !hasEdges) ? 'vertices' : 'edges';
}

const LAYOUT_NOTES = {
  edges: [],
  vertices: ['no columns are called source and target, so each row was read as a vertex.'],
  neighbours: [
    'this was read as an adjacency list: each row is a vertex, and then those that its edges lead to.',
  ],
  matrix: ['this was read as an adjacency matrix, with edges from rows to columns.'],
};

function guess(layout: Layout, parts: Parts, sample: Sample, fileName: string): Guess {
  const { header, body } = parts;
  if (layout === 'vertices') return { columns: header ? vertexRoles(header) : ['id'], notes: [] };
  if (layout !== 'edges') return { columns: [], notes: [] };
  if (sample.splitting.separator === 'arrow') return guessFromArrows(parts);
  if (widthOf(body) < 2 && (header?.cells.length ?? 0) < 2)
    return { columns: ['source'], notes: [], doubt: notAGraph(header ?? body[0]) };
  return header ? guessFromHeader({ ...parts, header }) : guessFromCells(parts, sample, fileName);
}

/** They follow from the table alone, so that each stays when it has been answered. */
function questionsOn({ header, body }: Parts, layout: Layout, columns: readonly Role[]): Question[] {
  if (header) return [];
  if (isSquare(body) && (layout === 'edges' || body.length < 5)) return [SQUARE];
  if (layout !== 'edges' || !mayBeTriples(body)) return [];
  return [middleColumn(isAll(body, 2, isNumber) ? '-' : 'type', columns.slice(3))];
}

/** A row of counts makes the rows unequal, so that they may only seem to be lists of neighbours. */
function mayHaveCounts(layout: Layout, { rows }: Sample, isSure: boolean): boolean {
  if (layout === 'matrix') return rows[0].cells.length < widthOf(rows);
  return layout === 'edges' || (layout === 'neighbours' && !isSure);
}

/** Completes the options from the table's first rows. */
export function planFor(sample: Sample, options: TableOptions, fileName: string): Plan {
  const isTyped = sample.splitting.separator === 'arrow';
  const ofColumns =
    options.columns &&
    (options.columns.some((role) => role === 'source' || role === 'target') ? 'edges' : 'vertices');
  const given = options.layout ?? ofColumns;
  const isListed = given ? given === 'neighbours' : !isTyped && isListOfNeighbours(sample, fileName);
  const mayHaveTitle = !isListed && (given !== undefined || !areNeighbourLists(sample));
  const found = partsOf(sample, options.header, mayHaveTitle);
  const likely =
    given ?? (isTyped ? 'edges' : isListed && !found.header ? 'neighbours' : likelyLayout(found, sample));
  const areCountsLikely = mayHaveCounts(likely, sample, given !== undefined || isListed)
    ? startsWithCounts(sample)
    : undefined;
  const isCountsOpen = likely === 'edges' ? areCountsLikely !== undefined : areCountsLikely;
  const counts = isCountsOpen && (options.header ?? areCountsLikely) ? sample.rows[0] : undefined;
  const parts = counts ? { above: [], body: sample.rows.slice(1) } : found;
  const layout = counts
    ? (given ?? (isMatrix(undefined, parts.body, sample.isWhole) ? 'matrix' : 'edges'))
    : likely;

  const guessed = options.columns
    ? { columns: options.columns, notes: [] }
    : guess(layout, parts, sample, fileName);
  const isFirstRowOpen = layout === 'edges' && options.header === undefined && !isTyped && !counts;
  const notes = [
    ...(given ? [] : LAYOUT_NOTES[layout]),
    ...guessed.notes,
    ...(isFirstRowOpen ? noteOnFirstRow(parts, guessed.columns) : []),
  ];
  if (options.columns && options.header === undefined && parts.header && !namedEnds(parts.header, parts.body))
    notes.push(`the first row, ${quoted(parts.header.cells.join(', '))}, was read as a header.`);
  if (isCountsOpen && options.header === undefined)
    notes.push(
      counts
        ? `the first row, ${quoted(counts.cells.join(' '))}, counts the vertices and edges, so it was not read as an edge.`
        : 'the first row was read as an edge. If it counts the vertices and edges, it is a header.',
    );
  const questions = [
    ...(isCountsOpen ? [FIRST_ROW] : []),
    ...(isTyped ? [] : questionsOn(parts, layout, guessed.columns)),
  ];
  return { ...parts, ...guessed, layout, counts, notes, questions };
}
