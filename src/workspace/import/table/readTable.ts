import { range } from '@engine/arrays';
import { FileFault, quoted } from '../../file/fileFault';
import { counted } from '../../text/words';
import type { ForeignGraph, ImportCollector } from '../collector';
import { repeatedBackwards } from './bothWays';
import { shareNames, widthOf } from './cells';
import { withCytoscapeEnds } from './cytoscape';
import { blankRowFault } from './doubts';
import { readEdges, readNeighbours, readVertices } from './elements';
import { hasRowNames, readMatrix } from './matrix';
import { hasChoices, TableFault, type Layout, type TableOptions, type TablePreview } from './options';
import { planFor, type Plan } from './plan';
import { BOTH_WAYS, ENTRIES } from './questions';
import { faultAt, type Line, type Row } from './rows';
import { takeSample, type Sample } from './sample';

const PREVIEWED = { rows: 6, columns: 60, characters: 80 };

/** What the comments above the table say of its edges, in the words of KONECT, SNAP or a person. */
function declarations({ comments }: Sample): { directed?: boolean; isBipartite: boolean } {
  const text = comments.map((line) => line.text).join('\n');
  const konect = /^%\s*(sym|asym|bip)\b/.exec(text)?.[1];
  if (konect) return { directed: konect === 'asym', isBipartite: konect === 'bip' };
  const said = /(\bnot )?\b(un)?directed\b(\s*[:=]\s*(?:false|no)\b)?/i.exec(text);
  return { directed: said ? said.slice(1).filter(Boolean).length % 2 === 0 : undefined, isBipartite: false };
}

/** All the rows below the header, each checked against the plan. What is passed over gets a warning. */
function* bodyRows(
  { splitting }: Sample,
  plan: Plan,
  options: TableOptions,
  collector: ImportCollector,
): Generator<Row> {
  const { separator } = splitting;
  const { header, layout, columns, body } = plan;
  const start = body.at(0)?.line.number ?? Infinity;
  const width = options.columns
    ? Math.max(columns.length, widthOf(header ? [header] : body))
    : columns.length;
  const isGuessedAtBlanks = separator === ' ' && layout === 'edges' && !header && !options.columns;
  const isWidthFixed = layout === 'edges' || (layout === 'vertices' && header);

  let skipped: { first: Line; count: number } | undefined;
  const onSkipped = (line: Line) => {
    const isBelowStart = line.number > (header?.line.number ?? start);
    const mayBeRow = /^\s*[#%]\w/.test(line.text) && line.text.trim().split(separator).length === width;
    if (separator === 'markdown' || isBelowStart || (mayBeRow && line.number !== header?.line.number))
      skipped = { first: skipped?.first ?? line, count: (skipped?.count ?? 0) + 1 };
  };
  for (const row of splitting.rows(onSkipped)) {
    const { cells, line, problem } = row;
    if (line.number < start) continue;
    if (problem) throw faultAt(line, problem);
    if (layout === 'edges' && header?.cells.every((cell, column) => cell === cells[column])) {
      collector.warnings.add('the header is repeated further down, where it was left out.');
      continue;
    }
    const fault = isGuessedAtBlanks && cells.length > 2 && blankRowFault(row);
    if (fault) throw fault;
    // A few edges may have a third cell, though the first rows have none.
    if (isWidthFixed && cells.findLastIndex(Boolean) >= Math.max(width, header ? 0 : 3))
      throw faultAt(
        line,
        `this row has more cells than the ${width} of the first. Put a cell that holds a ${quoted(separator)} in double quotes.`,
      );
    yield row;
  }
  if (!skipped) return;
  const { first, count } = skipped;
  const more = count > 1 ? `, like ${counted(count - 1, 'more line')}` : '';
  const reason = separator === 'markdown' ? 'no part of the table' : 'a comment';
  collector.warnings.add(
    `line ${first.number}, ${quoted(first.text.trim())}, was left out as ${reason}${more}.`,
  );
}

/** What shows only when all rows have been read, where it is open. */
type Findings = Pick<TableOptions, 'counts' | 'merge'>;

/** Tells whether the edges that are listed both ways were merged, if there are any. */
function mergeBothWays(graph: ForeignGraph, merge: boolean, collector: ImportCollector): boolean | undefined {
  const repeats = repeatedBackwards(graph.edges);
  if (repeats.size === 0) return undefined;
  const [{ source, target }] = repeats;
  if (!merge)
    collector.warnings.add(
      `${counted(repeats.size, 'edge is', 'edges are')} listed both ways, as between ${quoted(target)} and ${quoted(source)}, and so doubled. Merge them if each pair of rows is one edge.`,
    );
  else for (const edge of graph.edges.splice(0)) if (!repeats.has(edge)) graph.edges.push(edge);
  return merge;
}

function read(sample: Sample, plan: Plan, options: TableOptions, collector: ImportCollector): Findings {
  const { above, header, body, layout, doubt, notes } = plan;
  if (doubt) throw doubt;
  const declared = declarations(sample);
  const chosen = options.directed ?? (options.merge ? false : undefined);
  const directed = chosen ?? declared.directed;
  if (above.length > 0)
    collector.warnings.add(
      `what stands above the table, such as ${quoted(above[0].cells.join(' ').trim())}, was left out.`,
    );
  for (const note of notes) collector.warnings.add(note);
  if (declared.isBipartite)
    collector.warnings.add(
      'the graph is bipartite and numbers each side from 1, so its vertices were named L1, L2, … and R1, R2, ….',
    );

  const rows = bodyRows(sample, plan, options, collector);
  let counts;
  if (layout === 'edges') readEdges(plan, rows, declared.isBipartite, collector);
  else if (layout === 'vertices') readVertices(plan, rows, collector);
  else if (layout === 'neighbours') readNeighbours(rows, collector);
  else counts = readMatrix(header, rows, hasRowNames(header, body), { ...options, directed }, collector);

  if (chosen !== undefined) collector.directions.clear();
  if (directed !== undefined && collector.directions.size === 0) collector.directions.add(directed);
  if (layout === 'matrix' || isDirected(collector)) return { counts };
  // A list of neighbours names each edge at both of its ends.
  return { merge: mergeBothWays(collector.graphs[0], options.merge ?? layout === 'neighbours', collector) };
}

const isDirected = ({ directions }: ImportCollector) => directions.size === 0 || directions.has(true);

function previewOf(plan: Plan, directed: boolean, { counts, merge }: Findings): TablePreview {
  const { header = plan.counts, body, layout, columns, doubt, questions } = plan;
  const rows = header ? [header, ...body] : body;
  const shown = rows.slice(0, PREVIEWED.rows);
  const width = Math.min(PREVIEWED.columns, widthOf(shown));
  return {
    layout,
    // A guess that was not acted on must not look like a choice.
    columns: range(Math.max(width, columns.length)).map((column) =>
      doubt ? '-' : (columns.at(column) ?? '-'),
    ),
    header: header !== undefined,
    directed,
    counts: counts ?? false,
    merge: merge ?? false,
    questions: [
      ...questions,
      ...(counts === undefined ? [] : [ENTRIES]),
      ...(merge === undefined ? [] : [BOTH_WAYS]),
    ],
    rows: shown.map(({ cells }) =>
      range(width).map((n) => (cells.at(n) ?? '').slice(0, PREVIEWED.characters)),
    ),
    hasMoreRows: rows.length > shown.length,
  };
}

/** Whether most rows have the same number of cells, or name each other, which prose does not. */
function hasColumns({ rows }: Sample): boolean {
  const widths = rows.map(({ cells }) => cells.length);
  return (
    shareNames(rows, 0, 1) ||
    widths.some((width) => width > 1 && widths.filter((other) => other === width).length > rows.length / 2)
  );
}

function sampleIn(text: string): Sample {
  const sample = withCytoscapeEnds(takeSample(text.replace(/\r\n?/g, '\n')));
  if (sample.rows.length === 0)
    throw new FileFault('', 'the file holds no rows, other than comments and empty ones.');
  return sample;
}

export const layoutOf = (text: string, fileName: string): Layout =>
  planFor(sampleIn(text), {}, fileName).layout;

/** Reads a table, or a plain list of edges. Any other text is refused. */
export function readTable(
  text: string,
  collector: ImportCollector,
  fileName: string,
  options: TableOptions = {},
): TablePreview {
  const sample = sampleIn(text);
  const plan = planFor(sample, options, fileName);
  try {
    const findings = read(sample, plan, options, collector);
    return previewOf(plan, isDirected(collector), findings);
  } catch (error) {
    if (!(error instanceof FileFault) || !(hasChoices(options) || hasColumns(sample))) throw error;
    // The choice that led to the fault must stay, to be taken back.
    const counts = plan.layout === 'matrix' ? options.counts : undefined;
    throw new TableFault(error.message, previewOf(plan, options.directed ?? true, { counts }));
  }
}
