import { EMPTY_FIGURE, plain, type Edge, type Figure, type Vertex } from '../../figure/figure';
import { EDGE_IDS, FreshIds } from '../../figure/ids';
import { FileFault, quoted } from '../fileFault';
import { entry } from '../place';
import type { GraphJson } from '../schema';

export const edgeIdsBesides = (...graphs: (GraphJson | undefined)[]) =>
  new FreshIds(graphs.flatMap((graph) => graph?.edges?.flatMap(({ id }) => id ?? []) ?? []));

/**
 * `prefix` is the graph's place in the file, ready for an element to follow. Edges may also end at `base`'s
 * vertices. One of those that is listed again is that vertex, and is left out.
 */
export function readGraph(json: GraphJson, prefix: string, fresh?: FreshIds, base = EMPTY_FIGURE): Figure {
  const baseTypes = new Map(base.vertices.map(({ id, type }) => [id, type]));
  const vertexIds = new Set<string>();
  const listed = (json.vertices ?? []).map(({ id, type = '', x, y }, index): Vertex => {
    if (vertexIds.has(id)) {
      throw new FileFault(
        prefix + entry('vertices', index, id),
        'two vertices have this id. Give each its own.',
      );
    }
    vertexIds.add(id);
    if (type !== '' && type !== (baseTypes.get(id) ?? type)) {
      throw new FileFault(
        prefix + entry('vertices', index, id),
        `this is the input’s vertex, which is not of type ${quoted(type)}. Leave the type out here, or use another id for a further vertex.`,
      );
    }
    return x === undefined || y === undefined
      ? { id, fate: 'keep', type }
      : { id, fate: 'keep', type, at: { x, y } };
  });
  const vertices = baseTypes.size === 0 ? listed : listed.filter(({ id }) => !baseTypes.has(id));
  for (const id of baseTypes.keys()) vertexIds.add(id);

  const edgeIds = new Set<string>();
  const fault = (index: number, problem: string) =>
    new FileFault(prefix + entry('edges', index, json.edges?.[index].id), problem);
  const unknownEnd = (index: number, end: string, vertex: string) =>
    fault(
      index,
      `its ${end} ${quoted(vertex)} is not a vertex of this graph. Add that vertex, or correct the ${end}.`,
    );
  const edges = (json.edges ?? []).map(({ id, source, target, type = '' }, index): Edge => {
    if (!vertexIds.has(source)) throw unknownEnd(index, 'source', source);
    if (!vertexIds.has(target)) throw unknownEnd(index, 'target', target);
    if (id === undefined)
      return { id: (fresh ??= edgeIdsBesides(json)).next(EDGE_IDS), fate: 'keep', type, source, target };
    if (edgeIds.size === edgeIds.add(id).size)
      throw fault(index, 'two edges have this id. Give each its own.');
    return { id, fate: 'keep', type, source, target };
  });
  return plain({ vertices, edges });
}
