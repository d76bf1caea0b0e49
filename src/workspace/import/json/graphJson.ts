import { memoised } from '@engine/memo';
import { nearest } from '@engine/suggest';
import { FileFault, quoted } from '../../file/fileFault';
import { FORMAT } from '../../file/write';
import {
  keyword,
  type ForeignEdge,
  type ForeignGraph,
  type ForeignVertex,
  type ImportCollector,
} from '../collector';
import { TOOL_KEYS } from '../keys';
import { endReader, endsOf } from './jsonEnds';
import { fieldsOf, take, textOf, type Fields, type Pending } from './jsonFields';
import { LINK_KEYS, elementListsOf, NODE_KEYS, takeFlag, type ElementLists } from './jsonForms';

/** The fields of each graph in another tool's JSON. There are none in a workspace file, or in JSON of other things. */
function graphsIn(json: unknown): { graphs: Fields[]; wrapper?: Fields } {
  const top = fieldsOf(json);
  if (!top) {
    const first = fieldsOf(Array.isArray(json) ? json[0] : undefined);
    if (first?.has('target') || first?.has('to')) return { graphs: [new Map([['links', json]])] };
    return { graphs: first?.has('data') ? [new Map([['elements', json]])] : [] };
  }
  if (top.get('format') === FORMAT) return { graphs: [] };
  if (['elements', ...NODE_KEYS, ...LINK_KEYS].some((key) => top.has(key))) return { graphs: [top] };
  const graphs = [take(top, 'graphs') ?? take(top, 'graph')].flat().flatMap((graph) => fieldsOf(graph) ?? []);
  return { graphs: graphs.some((graph) => graph.has('nodes')) ? graphs : [], wrapper: top };
}

export const isGraphJson = (json: unknown): boolean => graphsIn(json).graphs.length > 0;

/** Reads the JSON of another tool, and says which form it has. */
export function readGraphJson(json: unknown, collector: ImportCollector): string {
  const { graphs, wrapper } = graphsIn(json);
  for (const [key, value] of wrapper ?? []) if (!isEmpty(value)) collector.leaveOut('graph', key, TOOL_KEYS);
  return graphs.map((fields) => readGraph(fields, wrapper !== undefined, collector))[0];
}

function readGraph(top: Fields, isWrapped: boolean, collector: ImportCollector): string {
  const listing = elementListsOf(top, isWrapped);
  if (!listing.links) refuseLinksElsewhere(top, listing);
  const about = new Map(
    ['graph', 'data', 'attributes', 'metadata'].flatMap((key) => takeAttributes(top, key)),
  );
  const name = take(about, 'name') ?? take(top, 'name');
  const graph = collector.addGraph(typeof name === 'string' ? name : undefined);
  const [isDirected, isMultigraph] = [takeFlag(top, 'directed'), takeFlag(top, 'multigraph')];

  const idOf = readNodes(listing, graph, collector);
  readLinks(listing, { graph, idOf, isDirected, isMultigraph }, collector);
  if (graph.edges.length === 0 && isDirected !== undefined) collector.directions.add(isDirected);

  for (const [key, value] of [...top, ...about]) {
    const meant = top.has(key) && !TOOL_KEYS.looks.has(key) && nearest(key, ['links', 'edges', 'directed']);
    if (meant)
      collector.warnings.add(`the unknown key ${quoted(key)} was left out. Did you mean "${meant}"?`);
    else if (!isEmpty(value)) collector.leaveOut('graph', key, TOOL_KEYS);
  }
  return listing.form;
}

const isEmpty = (value: unknown) =>
  value == null || value === '' || (typeof value === 'object' && Object.keys(value).length === 0);

/** networkx writes a graph's attributes as an object, or as a list of pairs. */
function takeAttributes(top: Fields, key: string): [string, unknown][] {
  const value = top.get(key);
  const arePairs = Array.isArray(value) && value.every((pair) => Array.isArray(pair) && pair.length === 2);
  const fields = fieldsOf(arePairs ? Object.fromEntries(value as [string, unknown][]) : value);
  if (fields) top.delete(key);
  return [...(fields ?? [])];
}

/** With no list of links, any other list may be the edges, and a graph without them would be a wrong one. */
function refuseLinksElsewhere(top: Fields, { nodes = [] }: ElementLists): void {
  const check = (fields: Fields, place: string) => {
    for (const [key, value] of fields) {
      if (!Array.isArray(value) || value.length === 0 || key === 'pos') continue;
      throw new FileFault(
        place,
        `the list ${quoted(key)} is unknown, and there are no "links". Write the edges as "links", each with a "source" and a "target", or add "links": [].`,
      );
    }
  };
  check(top, '');
  for (const node of nodes) check(node().fields, node().place);
}

/** Adds the vertices, and gives the way from a link's end to its vertex. */
function readNodes(
  { nodes, links = [], mayCountEnds }: ElementLists,
  graph: ForeignGraph,
  collector: ImportCollector,
): (end: unknown) => string {
  if (!nodes) {
    const vertices = new Map<string, ForeignVertex>();
    return (end) => memoised(vertices, textOf(end), () => collector.addVertex(graph, { id: textOf(end) })).id;
  }
  const idKey = ['id', 'name'].find((key) => nodes.some((node) => node().fields.has(key)));
  nodes.forEach((node, index) => {
    const { fields, place } = node();
    const id = idKey ? take(fields, idKey) : index;
    if (id === undefined || id === '')
      throw new FileFault(place, `${quoted(idKey ?? '')} is missing. Add it.`);
    const vertex = collector.addVertex(graph, { id: textOf(id) });
    const [x, y] = Array.isArray(fields.get('pos')) ? (take(fields, 'pos') as unknown[]) : [];
    for (const [key, value] of [...fields, ['x', x], ['y', y]] as const) {
      if (key !== keyword(key)) collector.attributesLeftOut.vertex.add(key);
      else if (!isEmpty(value)) collector.describeVertex(vertex, key, textOf(value), TOOL_KEYS);
    }
  });
  const ends = (link: Pending) => endsOf(link());
  return mayCountEnds ? endReader(links.flatMap(ends), graph.vertices, idKey, collector) : textOf;
}

interface GraphDefaults {
  readonly graph: ForeignGraph;
  readonly idOf: (end: unknown) => string;
  readonly isDirected?: boolean;
  readonly isMultigraph?: boolean;
}

/** As in networkx, links are one edge if they have the same ends and, in a multigraph, the same key. */
function readLinks(
  { links = [], listsLinksTwice }: ElementLists,
  { graph, idOf, isDirected = true, isMultigraph }: GraphDefaults,
  collector: ImportCollector,
): void {
  const named = new Map<string, { edge: ForeignEdge; fields: Fields }>();
  const describe = (edge: ForeignEdge, fields: Fields) => {
    for (const [key, value] of fields) {
      if (key !== keyword(key)) collector.attributesLeftOut.edge.add(key);
      else if (!isEmpty(value)) collector.describeEdge(edge, key, textOf(value), TOOL_KEYS);
    }
  };
  for (const pending of links) {
    const link = pending();
    const { fields } = link;
    const [source, target] = endsOf(link).map(idOf);
    const [id, key] = [take(fields, 'id'), isMultigraph ? take(fields, 'key') : undefined];
    const add = () => collector.addEdge(graph, { id: id === undefined ? id : textOf(id), source, target });
    if (typeof fields.get('directed') === 'boolean') link.isDirected = takeFlag(fields, 'directed');
    collector.directions.add(link.isDirected ?? isDirected);
    if (isMultigraph !== false && key === undefined) {
      describe(add(), fields);
      continue;
    }
    const name = JSON.stringify(
      isDirected || source < target ? [source, target, key] : [target, source, key],
    );
    const earlier = named.get(name);
    if (earlier) fields.forEach((value, attribute) => earlier.fields.set(attribute, value));
    else named.set(name, { edge: add(), fields });
    if (earlier && (isDirected || !listsLinksTwice))
      collector.warnings.add(
        `links with the same ends ${isMultigraph ? 'and key were read as one edge' : 'were read as one edge, since "multigraph" is false'}.`,
      );
  }
  for (const { edge, fields } of named.values()) describe(edge, fields);
}
