import type { ForeignGraph, ImportCollector } from './collector';

/** Where a tool makes its ids up and never shows them, people know a vertex by its name. */
export function callByNames({ vertices, edges }: ForeignGraph, { warnings }: ImportCollector): void {
  if (vertices.every(({ name }) => name === undefined)) return;
  const names = new Map(vertices.map(({ id, name = id }) => [id, name]));
  const areEndsKnown = edges.every(({ source, target }) => names.has(source) && names.has(target));
  if (new Set(names.values()).size < vertices.length || !areEndsKnown)
    return void warnings.add('the labels of vertices were left out, since some are the same.');
  const nameOf = (id: string) => names.get(id) ?? id;
  for (const vertex of vertices) vertex.id = nameOf(vertex.id);
  for (const edge of edges) [edge.source, edge.target] = [nameOf(edge.source), nameOf(edge.target)];
}
