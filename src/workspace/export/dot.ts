import type { Item } from '../workspace';

const quote = (text: string) => `"${text.replace(/["\\]/g, '\\$&')}"`;

function attributes(values: Record<string, string | undefined>): string {
  const written = Object.entries(values).flatMap(([name, value]) => (value ? `${name}=${quote(value)}` : []));
  return written.length > 0 ? ` [${written.join(', ')}]` : '';
}

/** `neato -n` draws the vertices where they are here. Graphviz counts y upwards. */
export function* toDot(graphs: readonly Item[], directed: boolean): Generator<string> {
  for (const { name, figure } of graphs) {
    yield `${directed ? 'digraph' : 'graph'} ${quote(name)} {\n`;
    for (const { id, type, at } of figure.vertices)
      yield `  ${quote(id)}${attributes({ type, pos: at && `${at.x},${-at.y}` })};\n`;
    for (const { id, source, target, type } of figure.edges)
      yield `  ${quote(source)} ${directed ? '->' : '--'} ${quote(target)}${attributes({ id, label: type })};\n`;
    yield '}\n';
  }
}
