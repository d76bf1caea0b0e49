import { memoised } from '@engine/memo';
import { nearest } from '@engine/suggest';
import { FileFault, quoted } from '../../file/fileFault';
import { lookalikes } from '../../file/checks/lookalikes';
import { checkElementCount, type ForeignEdge, type ForeignVertex, type ImportCollector } from '../collector';
import { directionIn, entriesOf, isDictionary, isWholeNumber } from './cells';
import { ROLES, type Role } from './options';
import type { Plan } from './plan';
import { faultAt, type Row } from './rows';

/** A graph whose vertices are made as they are named. */
function growingGraph(collector: ImportCollector) {
  const graph = collector.addGraph();
  const vertices = new Map<string, ForeignVertex>();
  const vertex = (id: string) => memoised(vertices, id, () => collector.addVertex(graph, { id }));
  return {
    vertex,
    edge: (source: string, target: string) =>
      collector.addEdge(graph, { source: vertex(source).id, target: vertex(target).id }),
    /** Adds those of so many numbered vertices that no edge has named. */
    numberUpTo(order: number) {
      if (![...vertices.keys()].every(isWholeNumber)) return;
      checkElementCount(order);
      for (let id = vertices.has('0') ? 0 : 1; vertices.size < order; id++) vertex(String(id));
    },
    finish() {
      for (const warning of lookalikes('vertices', vertices.keys())) collector.warnings.add(warning);
    },
  };
}

function checkRoles(columns: readonly Role[], layout: keyof typeof ROLES, needed: readonly Role[]): void {
  const allowed: readonly Role[] = ROLES[layout];
  const foreign = columns.find((role) => !allowed.includes(role));
  if (foreign) throw new FileFault('', `a table of ${layout} has no use for a column "${foreign}".`);
  for (const role of needed) {
    if (!columns.includes(role)) throw new FileFault('', `choose the column that holds the ${role}.`);
    if (columns.indexOf(role) !== columns.lastIndexOf(role))
      throw new FileFault('', `only one column can hold the ${role}.`);
  }
}

const headingOf = ({ header }: Plan, column: number) => header?.cells.at(column) || `column ${column + 1}`;

export function readEdges(
  plan: Plan,
  rows: Iterable<Row>,
  isBipartite: boolean,
  collector: ImportCollector,
): void {
  const { columns } = plan;
  checkRoles(columns, 'edges', ['source', 'target']);
  const [from, to] = [columns.indexOf('source'), columns.indexOf('target')];
  const [left, right] = isBipartite ? ['L', 'R'] : ['', ''];
  const graph = growingGraph(collector);

  function describe(edge: ForeignEdge, { cells, line }: Row, column: number): void {
    const [cell, role] = [cells[column], columns.at(column) ?? '-'];
    if (role === 'id') edge.id = cell;
    else if (role === 'type' || role === 'label') collector.describeEdge(edge, role, cell);
    else if (role === 'direction') {
      const directed = directionIn(cell);
      if (directed === undefined)
        throw faultAt(line, `the direction ${quoted(cell)} must be "directed" or "undirected".`);
      collector.directions.add(directed);
    } else if (role === 'attributes') {
      if (!isDictionary(cell))
        throw faultAt(line, `${quoted(cell)} is not a dictionary such as {'type': 'x'}.`);
      for (const [key, value] of entriesOf(cell)) collector.describeEdge(edge, key, value);
    } else collector.attributesLeftOut.edge.add(headingOf(plan, column));
  }

  let firstAlone;
  for (const row of rows) {
    const { cells, line } = row;
    if (!cells[from]) throw faultAt(line, 'the source is missing. Add it, or remove the row.');
    if (!cells[to]) {
      firstAlone ??= cells[from];
      graph.vertex(left + cells[from]);
      for (const [column, cell] of cells.entries())
        if (cell !== '' && column !== from && columns[column] !== 'direction')
          collector.attributesLeftOut.vertex.add(headingOf(plan, column));
      continue;
    }
    const edge = graph.edge(left + cells[from], right + cells[to]);
    for (let column = 0; column < cells.length; column++)
      if (cells[column] !== '' && column !== from && column !== to) describe(edge, row, column);
  }
  if (plan.counts) graph.numberUpTo(Number(plan.counts.cells[0]));
  graph.finish();
  if (firstAlone)
    collector.warnings.add(
      `a row without a target, such as ${quoted(firstAlone)}, was read as a vertex on its own.`,
    );
  for (const heading of collector.attributesLeftOut.edge) {
    const meant = nearest(heading, ['type', 'label']);
    if (meant && meant !== heading.toLowerCase() && !/^time$/i.test(heading))
      collector.warnings.add(`the column ${quoted(heading)} is unknown. Did you mean "${meant}"?`);
  }
}

export function readVertices(plan: Plan, rows: Iterable<Row>, collector: ImportCollector): void {
  const { columns } = plan;
  checkRoles(columns, 'vertices', ['id']);
  const graph = growingGraph(collector);
  const seen = new Set<string>();
  for (const { cells, line } of rows) {
    const id = cells[columns.indexOf('id')];
    if (!id) throw faultAt(line, 'the id is missing. Add it, or remove the row.');
    if (seen.has(id)) throw faultAt(line, `the vertex ${quoted(id)} has had a row already.`);
    seen.add(id);
    const vertex = graph.vertex(id);
    cells.forEach((cell, column) => {
      const role = columns.at(column) ?? '-';
      if (cell === '' || role === 'id') return;
      if (role !== '-') collector.describeVertex(vertex, role, cell);
      else if (cell !== id) collector.attributesLeftOut.vertex.add(headingOf(plan, column));
    });
  }
  graph.finish();
}

export function readNeighbours(rows: Iterable<Row>, collector: ImportCollector): void {
  const graph = growingGraph(collector);
  for (const { cells, line } of rows) {
    const [source, ...targets] = cells;
    if (!source) throw faultAt(line, 'the vertex is missing. Add it, or remove the row.');
    if (targets.some(isDictionary))
      throw faultAt(
        line,
        'a multiline adjacency list cannot be read. Write the graph with write_edgelist instead.',
      );
    graph.vertex(source);
    for (const target of targets.filter(Boolean)) graph.edge(source, target);
  }
  graph.finish();
}
