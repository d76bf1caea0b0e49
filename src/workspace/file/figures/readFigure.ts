import { plain, type Edge, type Elements, type Figure, type Vertex } from '../../figure/figure';
import { EDGE_IDS, FreshIds } from '../../figure/ids';
import { anyBut, anyOf } from '../../typing/typeSets';
import { FileFault, quoted } from '../fileFault';
import { entry } from '../place';
import type { GraphJson } from '../schema';

type ElementJson = Pick<NonNullable<GraphJson['vertices']>[number], 'type' | 'anyOf' | 'anyBut'>;

export const edgeIdsBesides = (...graphs: (GraphJson | undefined)[]) =>
  new FreshIds(graphs.flatMap((graph) => graph?.edges?.flatMap(({ id }) => id ?? []) ?? []));

export const typeIn = (json: ElementJson): string =>
  json.anyOf ? anyOf(json.anyOf) : json.anyBut ? anyBut(json.anyBut) : (json.type ?? '');

function readType(json: ElementJson, fault: (problem: string) => FileFault): string {
  if ([json.type, json.anyOf, json.anyBut].filter(Boolean).length > 1)
    throw fault('only one of "type", "anyOf" and "anyBut" can say what it matches. Remove the others.');
  if (json.anyOf?.length === 0)
    throw fault('"anyOf" is empty, so nothing would match. List a type, or write "anyBut": [] for any.');
  return typeIn(json);
}

/** `prefix` is the graph's place in the file, ready for an element to follow. Edges may also end at the `enclosing` vertices. */
export function readGraph(
  json: GraphJson,
  prefix: string,
  fresh?: FreshIds,
  enclosing: Iterable<string> = [],
): Figure {
  const fault = (list: keyof Elements, index: number, problem: string) =>
    new FileFault(prefix + entry(list, index, json[list]?.[index].id), problem);
  const typeOf = (element: ElementJson, list: keyof Elements, index: number) =>
    (element.anyOf ?? element.anyBut)
      ? readType(element, (problem) => fault(list, index, problem))
      : (element.type ?? '');

  const vertexIds = new Set<string>();
  const vertices = (json.vertices ?? []).map((vertex, index): Vertex => {
    const [{ id, x, y }, type] = [vertex, typeOf(vertex, 'vertices', index)];
    if (vertexIds.size === vertexIds.add(id).size)
      throw fault('vertices', index, 'two vertices have this id. Give each its own.');
    return x === undefined || y === undefined
      ? { id, fate: 'keep', type }
      : { id, fate: 'keep', type, at: { x, y } };
  });
  for (const id of enclosing) vertexIds.add(id);

  const edgeIds = new Set<string>();
  const unknownEnd = (index: number, end: string, vertex: string) =>
    fault(
      'edges',
      index,
      `its ${end} ${quoted(vertex)} is not a vertex of this graph. Add that vertex, or correct the ${end}.`,
    );
  const edges = (json.edges ?? []).map((edge, index): Edge => {
    const [{ id, source, target }, type] = [edge, typeOf(edge, 'edges', index)];
    if (!vertexIds.has(source)) throw unknownEnd(index, 'source', source);
    if (!vertexIds.has(target)) throw unknownEnd(index, 'target', target);
    if (id === undefined)
      return { id: (fresh ??= edgeIdsBesides(json)).next(EDGE_IDS), fate: 'keep', type, source, target };
    if (edgeIds.size === edgeIds.add(id).size)
      throw fault('edges', index, 'two edges have this id. Give each its own.');
    return { id, fate: 'keep', type, source, target };
  });
  return plain({ vertices, edges });
}
