import { OWN_ID } from '../import/keys';
import { escapeXml } from '../text/escapeXml';
import type { Item } from '../workspace';

const KEYS = [
  ['vertex-type', 'node', 'type', 'string'],
  ['x', 'node', 'x', 'double'],
  ['y', 'node', 'y', 'double'],
  ['edge-type', 'edge', 'type', 'string'],
];

const ID_KEYS = [
  ['vertex-id', 'node', OWN_ID, 'string'],
  ['edge-id', 'edge', OWN_ID, 'string'],
];

function element(
  name: string,
  attributes: Record<string, string>,
  data: Record<string, string | number | undefined>,
): string {
  const start = [
    name,
    ...Object.entries(attributes).map(([key, value]) => `${key}="${escapeXml(value)}"`),
  ].join(' ');
  const content = Object.entries(data).flatMap(([key, value = '']) =>
    value === '' ? [] : `<data key="${key}">${escapeXml(String(value))}</data>`,
  );
  return content.length > 0 ? `    <${start}>${content.join('')}</${name}>\n` : `    <${start}/>\n`;
}

export function* toGraphml(graphs: readonly Item[], directed: boolean): Generator<string> {
  yield '<?xml version="1.0" encoding="UTF-8"?>\n<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n';
  // Ids must differ throughout a file.
  const areSeveral = graphs.length > 1;
  const own = (id: string) => (areSeveral ? id : undefined);
  for (const [id, owner, name, type] of areSeveral ? [...KEYS, ...ID_KEYS] : KEYS)
    yield `  <key id="${id}" for="${owner}" attr.name="${name}" attr.type="${type}"/>\n`;
  for (const { name, figure } of graphs) {
    const inFile = (id: string) => (areSeveral ? `${name}.${id}` : id);
    yield `  <graph id="${escapeXml(name)}" edgedefault="${directed ? 'directed' : 'undirected'}">\n`;
    for (const { id, type, at } of figure.vertices)
      yield element('node', { id: inFile(id) }, { 'vertex-id': own(id), 'vertex-type': type, ...at });
    for (const { id, source, target, type } of figure.edges)
      yield element(
        'edge',
        { id: inFile(id), source: inFile(source), target: inFile(target) },
        { 'edge-id': own(id), 'edge-type': type },
      );
    yield '  </graph>\n';
  }
  yield '</graphml>\n';
}

const isLossy = (text: string) => escapeXml(text.replaceAll('\ufffd', '')).includes('\ufffd');

export const graphmlWarnings = (graphs: readonly Item[]): string[] =>
  graphs
    .filter(({ figure }) =>
      [figure.vertices, figure.edges].some((list) => list.some(({ id, type }) => isLossy(`${id} ${type}`))),
    )
    .map(({ name }) => `${name} has control characters, which XML cannot hold. They were written as \ufffd.`);
