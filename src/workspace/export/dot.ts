import type { Item } from '../workspace';

const quote = (text: string) => `"${text.replace(/["\\]/g, '\\$&')}"`;

function attributes(values: Record<string, string | undefined>): string {
  const written = Object.entries(values).flatMap(([name, value]) => (value ? `${name}=${quote(value)}` : []));
  return written.length > 0 ? ` [${written.join(', ')}]` : '';
}

/** `neato -n` draws the vertices where they are here. Graphviz counts y upwards. */
export function toDot(graphs: readonly Item[], directed: boolean): string {
  const blocks = graphs.map(({ name, figure: { vertices, edges } }) => [
    `${directed ? 'digraph' : 'graph'} ${quote(name)} {`,
    ...vertices.map(
      ({ id, type, at }) => `  ${quote(id)}${attributes({ type, pos: at && `${at.x},${-at.y}` })};`,
    ),
    ...edges.map(
      ({ id, source, target, type }) =>
        `  ${quote(source)} ${directed ? '->' : '--'} ${quote(target)}${attributes({ id, label: type })};`,
    ),
    '}\n',
  ]);
  return blocks.map((lines) => lines.join('\n')).join('\n');
}
