import { EMPTY_FIGURE, type Edge, type Figure, type Vertex } from '../figure';
import { EDGE_IDS, FreshIds } from '../ids';
import { FileFault, quoted } from './fileFault';
import { entry } from './place';
import type { GraphJson } from './schema';

export const edgeIdsBesides = (...graphs: (GraphJson | undefined)[]) =>
  new FreshIds(graphs.flatMap((graph) => graph?.edges ?? []).flatMap(({ id }) => id ?? []));

/** `prefix` is the graph's place in the file, ready for an element to follow. Edges may also end at `base`'s vertices. */
export function readGraph(
  json: GraphJson,
  prefix: string,
  fresh = edgeIdsBesides(json),
  base = EMPTY_FIGURE,
): Figure {
  const vertexIds = new Set(base.vertices.map(({ id }) => id));
  const vertices = (json.vertices ?? []).map(({ id, type = '', x, y }, index): Vertex => {
    if (vertexIds.has(id)) {
      throw new FileFault(
        prefix + entry('vertices', index, id),
        'two vertices have this id. Give each its own.',
      );
    }
    vertexIds.add(id);
    return { id, fate: 'keep', type, ...(x !== undefined && y !== undefined && { at: { x, y } }) };
  });

  const edgeIds = new Set<string>();
  const edges = (json.edges ?? []).map(({ id, source, target, type = '' }, index): Edge => {
    const fault = (problem: string) => new FileFault(prefix + entry('edges', index, id), problem);
    const stray = (end: string, vertex: string) =>
      fault(
        `its ${end} ${quoted(vertex)} is not a vertex of this graph. Add that vertex, or correct the ${end}.`,
      );
    if (!vertexIds.has(source)) throw stray('source', source);
    if (!vertexIds.has(target)) throw stray('target', target);
    if (id === undefined) return { id: fresh.next(EDGE_IDS), fate: 'keep', type, source, target };
    if (edgeIds.has(id)) throw fault('two edges have this id. Give each its own.');
    edgeIds.add(id);
    return { id, fate: 'keep', type, source, target };
  });
  return { vertices, edges };
}
