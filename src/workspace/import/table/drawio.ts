import * as z from 'zod/mini';
import { FileFault, quoted } from '../../file/fileFault';
import { parseJson } from '../../file/json/json';
import type { ImportCollector } from '../collector';
import { delimited, faultAt, type Line, type Row } from './rows';

// draw.io's CSV has a vertex in each row. Comments above it say which columns list the neighbours.

const CONNECT = /^#\s*connect\s*:(?=\s*\{)(.*)/gm;

const text = z.optional(z.string());
const connectSchema = z.object({
  from: z.string(),
  to: z.string(),
  invert: z.optional(z.unknown()),
  label: text,
  fromlabel: text,
  tolabel: text,
  style: text,
});

/** The comments at the top, with the lines joined that a backslash continues. */
function settingsIn(file: string): string {
  const end = file.search(/^[ \t]*[^#\s]/m);
  return file.slice(0, end < 0 ? undefined : end).replace(/\\\s*^#/gm, '');
}

export const isDrawioTable = (file: string): boolean => settingsIn(file).search(CONNECT) >= 0;

const connectionsIn = (settings: string) =>
  Array.from(settings.matchAll(CONNECT), ([line, json]) => {
    const connection = connectSchema.safeParse(parseJson(json)).data;
    if (!connection)
      throw new FileFault(quoted(line), 'this needs the names of two columns, as "from" and "to".');
    const { style = '', invert } = connection;
    const [hasHead, hasTail] = [!/endArrow=none/.test(style), /startArrow=(?!none)/.test(style)];
    return {
      ...connection,
      isDirected: hasHead !== hasTail,
      isReversed: Boolean(invert) !== (hasTail && !hasHead),
    };
  });

export function readDrawioTable(file: string, collector: ImportCollector): void {
  const connections = connectionsIn(settingsIn(file));
  const skipped: Line[] = [];
  const all = [...delimited(file.replace(/\r\n?/g, '\n'), ',').rows((line) => skipped.push(line))];
  if (all.length === 0)
    throw new FileFault('', 'the file holds no rows, other than comments and empty ones.');
  const [header, ...rows] = all;
  const comment = skipped.find(({ number }) => number > header.line.number);
  if (comment)
    collector.warnings.add(`line ${comment.number} was left out as a comment, like any that starts so.`);

  const used = new Set<number>();
  const columnNamed = (name: string) => {
    const column = header.cells.indexOf(name);
    if (column < 0) throw faultAt(header.line, `there is no column ${quoted(name)}, which "connect" names.`);
    used.add(column);
    return column;
  };
  /** For each name in a column, its row. */
  const rowsBy = (column: number) => {
    const named = new Map<string, Row>();
    for (const row of rows) {
      const name = row.cells.at(column) ?? '';
      if (named.has(name)) throw faultAt(row.line, `the vertex ${quoted(name)} has had a row already.`);
      if (name !== '') named.set(name, row);
    }
    return named;
  };
  const idColumn = columnNamed(connections[0].to);
  const idOf = ({ cells, line }: Row) => cells[idColumn] || `line ${line.number}`;

  const graph = collector.addGraph();
  for (const { from, to, label = '', fromlabel, tolabel, isDirected, isReversed } of connections) {
    const [column, named] = [columnNamed(from), rowsBy(columnNamed(to))];
    const cellOf = ({ cells }: Row, name?: string) => (name ? (cells.at(columnNamed(name)) ?? '') : '');
    for (const row of rows)
      for (const name of (row.cells.at(column) ?? '').split(',').map((part) => part.trim())) {
        const other = named.get(name);
        if (other) {
          const [source, target] = (isReversed ? [other, row] : [row, other]).map(idOf);
          collector.addEdge(graph, {
            source,
            target,
            type: cellOf(row, fromlabel) + label + cellOf(other, tolabel),
          });
          collector.directions.add(isDirected);
        } else if (name !== '')
          collector.warnings.add(
            `some names under ${quoted(from)} have no row, so their edges were left out, as in draw.io.`,
          );
      }
  }
  for (const row of rows) {
    if (row.problem) throw faultAt(row.line, row.problem);
    if (row.cells.findLastIndex(Boolean) >= header.cells.length)
      throw faultAt(
        row.line,
        'this row has more cells than the first. Put a list of names in double quotes.',
      );
    const vertex = collector.addVertex(graph, { id: idOf(row) });
    for (const [column, cell] of row.cells.entries())
      if (cell !== '' && !used.has(column)) collector.describeVertex(vertex, header.cells[column], cell);
  }
}
