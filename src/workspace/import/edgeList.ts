import Papa from 'papaparse';
import { range } from '../../engine/arrays';
import { formatCount } from '../../engine/limits';
import { remembered } from '../../engine/memory';
import { nearest } from '../../engine/suggest';
import { FileFault, lineAndColumn, quoted } from '../file/fileFault';
import { lookalikes } from '../file/lookalikes';
import { Haul, keyword, type ForeignVertex } from './haul';

const HEADINGS = {
  source: ['source', 'from', 'src', 'tail', 'start', 'node1', 'vertex1'],
  target: ['target', 'to', 'dst', 'dest', 'destination', 'head', 'end', 'node2', 'vertex2'],
};
const DELIMITERS = ['\t', ';', ',', '|', ' '];
/** The delimiter and the header are looked for among so many rows. */
const ROWS_TO_STUDY = 40;
const LONGEST_ROW = 100_000;

interface Row {
  readonly cells: readonly string[];
  /** Where in the text it starts. */
  readonly offset: number;
}

const filledIn = ({ cells }: Row) => cells.filter(Boolean).length;

/** Visits the rows that are neither blank nor comments, until the visitor returns false. */
function forEachRow(text: string, delimiter: string, visit: (row: Row, isBroken: boolean) => boolean): void {
  const start = text.lastIndexOf('\n', text.length - text.trimStart().length) + 1;
  let offset = start;
  Papa.parse<string[]>(text.slice(start), {
    delimiter,
    newline: '\n',
    // The fast mode splits the whole text at once.
    fastMode: false,
    step: ({ data, errors, meta }, parser) => {
      const cells = data.map((cell) => cell.trim()).filter((cell) => cell !== '' || delimiter !== ' ');
      const row = { cells, offset };
      const isSkipped =
        filledIn(row) === 0 ||
        /^(#|%|\/\/|sep=.$)/.test(text.slice(offset, Math.min(start + meta.cursor, offset + 6)).trim());
      offset = start + meta.cursor;
      if (!isSkipped && !visit(row, errors.length > 0)) parser.abort();
    },
  });
}

const headingOf = (cell: string) =>
  keyword(cell)
    .replace(/[\s_]/g, '')
    .replace(/(?<=.)(id|node|vertex)$/, '');
const columnOf = ({ cells }: Row, end: keyof typeof HEADINGS) =>
  cells.findIndex((cell) => HEADINGS[end].includes(headingOf(cell)));
const isHeader = (row: Row) => columnOf(row, 'source') >= 0 && columnOf(row, 'target') >= 0;

/** The delimiter that gives a header, or else the first that splits most rows. */
function study(text: string): { delimiter: string; rows: Row[] } {
  const trials = DELIMITERS.map((delimiter) => {
    const rows: Row[] = [];
    forEachRow(text, delimiter, (row) => rows.push(row) < ROWS_TO_STUDY);
    const fits = (row: Row) =>
      filledIn(row) >= 2 &&
      (delimiter !== ' ' || (filledIn(row) <= 3 && !/[.:!?<>{}=]( |$)/.test(row.cells.join(' '))));
    const split = rows.filter(fits).length;
    return {
      delimiter,
      rows,
      isLikely: split > 0 && (delimiter === ' ' ? split === rows.length : split >= rows.length / 2),
    };
  });
  const found =
    trials.find(({ rows, delimiter }) =>
      rows.some((row) => isHeader(row) && (delimiter !== ' ' || row.cells.length <= 3)),
    ) ?? trials.find(({ isLikely }) => isLikely);
  if (found) return found;
  throw new FileFault(
    '',
    'this is none of the formats that can be read: a workspace, DOT, GraphML, GXL, node-link or Cytoscape JSON, graph6, digraph6, or an edge list in CSV or TSV.',
  );
}

/** A table with an edge in each row. */
export function readEdgeList(source: string, haul: Haul): void {
  const text = source.replace(/\r\n?/g, '\n');
  for (let start = 0, end; start < text.length; start = end + 1) {
    end = text.indexOf('\n', start);
    if (end < 0) end = text.length;
    if (end - start > LONGEST_ROW)
      throw new FileFault(
        lineAndColumn(text, start),
        `as a row of an edge list, this is over the limit of ${formatCount(LONGEST_ROW)} characters.`,
      );
  }
  const { delimiter, rows } = study(text);
  const header = rows.find(isHeader);
  const first = header ?? rows.filter((row) => filledIn(row) >= 2)[0];
  const fault = ({ offset }: Row, problem: string) =>
    new FileFault(lineAndColumn(text, offset).replace(/,.*/, ''), problem);
  if (first !== rows[0])
    haul.warnings.add(
      `what stands above the table, such as ${quoted(rows[0].cells.join(' ').trim())}, was left out.`,
    );
  const table = rows.slice(rows.indexOf(first));
  const headings = header?.cells ?? guessedHeadings(table, haul);
  const [from, to] = header ? [columnOf(header, 'source'), columnOf(header, 'target')] : [0, 1];

  const graph = haul.addGraph();
  const vertices = new Map<string, ForeignVertex>();
  const vertex = (id: string) => remembered(vertices, id, () => haul.addVertex(graph, { id })).id;
  forEachRow(text, delimiter, (row, isBroken) => {
    const { cells, offset } = row;
    if (offset < first.offset || (header && isHeader(row) && cells.join() === header.cells.join()))
      return true;
    if (isBroken) throw fault(row, 'a quoted cell is not closed properly. A " inside one is written "".');
    if (cells.findLastIndex(Boolean) >= headings.length)
      throw fault(
        row,
        `this row has more cells than the ${headings.length} of the first. Put a cell that holds a ${quoted(delimiter)} in double quotes.`,
      );
    if (!cells[from]) throw fault(row, 'the source is missing. Add it, or remove the row.');
    if (!cells[to]) {
      haul.warnings.add('a row without a target was read as a vertex on its own.');
      return Boolean(vertex(cells[from]));
    }
    const edge = haul.addEdge(graph, { source: vertex(cells[from]), target: vertex(cells[to]) });
    cells.forEach((cell, column) => {
      if (cell === '' || column === from || column === to) return;
      const heading = keyword(headings[column]);
      // Gephi says in its Type column whether an edge is directed.
      if (heading === 'type' && /^(un)?directed$/i.test(cell))
        haul.directions.add(keyword(cell) === 'directed');
      else if (heading === 'id') edge.id = cell;
      else haul.describeEdge(edge, headings[column], cell);
    });
    return true;
  });
  for (const warning of lookalikes('vertices', vertices.keys())) haul.warnings.add(warning);
  for (const heading of haul.attributesLeftOut.edge) {
    const meant = nearest(heading, ['type', 'label']);
    if (meant) haul.warnings.add(`the column ${quoted(heading)} is unknown. Did you mean "${meant}"?`);
  }
}

/** Without a header, the ends come first. A third column holds types, unless it holds numbers, which are weights. */
function guessedHeadings(table: readonly Row[], haul: Haul): string[] {
  const [first, ...rest] = table;
  const width = first.cells.length;
  const isNumber = (cell = '') => /^[+-]?[\d.,]+(e[+-]?\d+)?$/i.test(cell);
  const body =
    first.cells[0] === '' ? rest.map(({ cells }) => cells.slice(1)) : table.map(({ cells }) => cells);
  if (
    width > 2 &&
    body.length === Math.min(body[0]?.length, ROWS_TO_STUDY) &&
    body.flat().every((cell) => /^\d$/.test(cell)) &&
    body.flat().filter((cell) => cell > '1').length < width / 2
  ) {
    throw new FileFault(
      '',
      'this looks like an adjacency matrix. Write an edge in each row instead, under the header source,target.',
    );
  }
  const lacking = ['source', 'target'].filter((end) => !first.cells.map(keyword).includes(end));
  if (
    lacking.length === 1 &&
    !rest.some(({ cells }) => cells.some((cell) => ['source', 'target'].includes(keyword(cell))))
  ) {
    const typo = nearest(lacking[0], first.cells);
    throw new FileFault(
      'header',
      `there is no column "${lacking[0]}". ${typo ? `Is ${quoted(typo)} a misspelling of it?` : 'Add it.'}`,
    );
  }
  const isApart =
    rest.length > 1 &&
    !rest.some(({ cells }) => cells.slice(0, 2).some((cell) => first.cells.slice(0, 2).includes(cell)));
  if (isApart && first.cells.every((cell) => !isNumber(cell))) {
    haul.warnings.add(
      `the first row, ${quoted(first.cells.join(', '))}, was read as an edge. If it is a header, call its columns source and target.`,
    );
  }
  const hasTypes = table.some(({ cells }) => cells[2] && !isNumber(cells[2]));
  const most = Math.max(...table.map(({ cells }) => cells.length), 3);
  return range(width > 2 ? width : Math.min(most, 3)).map((column) =>
    column === 2 && hasTypes ? 'type' : `column ${column + 1}`,
  );
}
