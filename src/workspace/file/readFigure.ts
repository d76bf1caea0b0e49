import { ruleBetween, type Edge, type Figure, type Vertex } from '../figure';
import { withIds } from '../figureEdits';
import { EDGE_IDS, FreshIds } from '../ids';
import { FileFault, quoted } from './fileFault';
import { entry } from './place';
import type { GraphJson, RuleJson } from './schema';

const edgeIdsBesides = (...graphs: (GraphJson | undefined)[]) =>
  new FreshIds(graphs.flatMap((graph) => graph?.edges ?? []).flatMap(({ id }) => id ?? []));

/** `prefix` is the graph's place in the file, ready for an element to follow. */
export function readGraph(json: GraphJson, prefix: string, fresh = edgeIdsBesides(json)): Figure {
  const vertexIds = new Set<string>();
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

export function readRule(json: RuleJson, place: string, directed: boolean): Figure {
  if (json.forbid?.length) {
    throw new FileFault(
      place,
      'this release has no forbidden patterns. Remove "forbid" to use the rule without them.',
    );
  }
  const fresh = edgeIdsBesides(json.input, json.output);
  const input = readGraph(json.input ?? {}, `${place}, input `, fresh);
  const written = readGraph(json.output ?? {}, `${place}, output `, fresh);
  const output = json.context ? withKeptIds(written, input, json.context, place) : written;

  const before = new Map(input.edges.map((edge) => [edge.id, edge]));
  output.edges.forEach(({ id, source, target }, index) => {
    const kept = before.get(id);
    const joins = (a: string, b: string) => kept?.source === a && kept.target === b;
    if (!kept || joins(source, target) || (!directed && joins(target, source))) return;
    throw new FileFault(
      `${place}, output ${entry('edges', index, written.edges[index].id)}`,
      'a kept edge must have the same ends as in the input. To replace the edge, give the new one another id.',
    );
  });
  return ruleBetween(input, output);
}

/** The output under new ids, so that it shares with the input just what an explicit context keeps. */
function withKeptIds(
  output: Figure,
  input: Figure,
  context: NonNullable<RuleJson['context']>,
  place: string,
): Figure {
  const renaming = (list: 'vertices' | 'edges') => {
    const known = {
      input: new Set(input[list].map(({ id }) => id)),
      output: new Set(output[list].map(({ id }) => id)),
    };
    const used = { input: new Set<string>(), output: new Set<string>() };
    const ids = new Map<string, string>();
    context[list]?.forEach((kept, index) => {
      const fault = (problem: string) =>
        new FileFault(`${place}, context ${entry(list, index, kept.id)}`, problem);
      for (const side of ['input', 'output'] as const) {
        if (!known[side].has(kept[side]))
          throw fault(`the ${side} has no ${quoted(kept[side])} among its ${list}.`);
        if (used[side].has(kept[side])) {
          const action = side === 'input' ? 'clones' : 'merges into';
          throw fault(`this ${action} ${quoted(kept[side])}, but this release has linear rules only.`);
        }
        used[side].add(kept[side]);
      }
      ids.set(kept.output, kept.input);
    });
    const fresh = FreshIds.besides(input[list]);
    for (const { id } of output[list]) if (!ids.has(id)) ids.set(id, fresh.like(id));
    return (id: string) => ids.get(id) ?? id;
  };
  return withIds(output, renaming('vertices'), renaming('edges'));
}
