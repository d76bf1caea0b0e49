import { escapeXml } from '../escapeXml';
import type { Item } from '../workspace';

const KEYS = [
  ['vertex-type', 'node', 'type', 'string'],
  ['x', 'node', 'x', 'double'],
  ['y', 'node', 'y', 'double'],
  ['edge-type', 'edge', 'type', 'string'],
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
  return content.length > 0 ? `    <${start}>${content.join('')}</${name}>` : `    <${start}/>`;
}

export function toGraphml(graphs: readonly Item[], directed: boolean): string {
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
    ...KEYS.map(
      ([id, owner, name, type]) =>
        `  <key id="${id}" for="${owner}" attr.name="${name}" attr.type="${type}"/>`,
    ),
    ...graphs.flatMap(({ name, figure: { vertices, edges } }) => [
      `  <graph id="${escapeXml(name)}" edgedefault="${directed ? 'directed' : 'undirected'}">`,
      ...vertices.map(({ id, type, at }) => element('node', { id }, { 'vertex-type': type, ...at })),
      ...edges.map(({ id, source, target, type }) =>
        element('edge', { id, source, target }, { 'edge-type': type }),
      ),
      '  </graph>',
    ]),
    '</graphml>\n',
  ].join('\n');
}
