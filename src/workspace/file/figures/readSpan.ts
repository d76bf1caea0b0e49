import { LISTS } from '@engine/lists';
import {
  hasEnds,
  type Edge,
  type Element,
  type Elements,
  type Figure,
  type Vertex,
} from '../../figure/figure';
import { FreshIds, withIds } from '../../figure/ids';
import { ruleThrough, type Kept } from '../../figure/span';
import { FileFault, quoted } from '../fileFault';
import { entry } from '../place';
import type { RuleJson } from '../schema';

type ContextJson = NonNullable<RuleJson['context']>;

interface Entry {
  readonly id?: string;
  readonly input: string;
  readonly output: string;
}

/** A rule with an explicit context. Ids that its graphs share mean nothing, so the figure gets ids that agree. */
export function readSpan(
  input: Figure,
  json: ContextJson,
  output: Figure,
  place: string,
  directed: boolean,
): Figure {
  const { vertices = [], edges = [] } = json;
  const faultIn = (list: keyof Elements, index: number, problem: string) =>
    new FileFault(`${place}, context ${entry(list, index, json[list]?.[index].id)}`, problem);
  const sides = { input, output };
  for (const list of LISTS) {
    for (const side of ['input', 'output'] as const) {
      const known = new Set(sides[side][list].map(({ id }) => id));
      json[list]?.forEach((kept, index) => {
        if (!known.has(kept[side]))
          throw faultIn(list, index, `the ${side} has no ${quoted(kept[side])} among its ${list}.`);
      });
    }
    const ids = json[list]?.map(({ id }) => id) ?? [];
    const repeated = ids.findIndex((id, index) => id !== undefined && ids.indexOf(id) < index);
    if (repeated >= 0) throw faultIn(list, repeated, `two ${list} have this id. Give each its own.`);
  }

  const vertexIds = agreeingIds(vertices, input.vertices, output.vertices);
  const edgeIds = agreeingIds(edges, input.edges, output.edges);
  const keptVertices = vertices.map(({ input: from, output: to, x, y }, n): Kept<Vertex> => ({
    element: {
      id: vertexIds.ofContext[n],
      fate: 'keep',
      type: '',
      ...(x !== undefined && y !== undefined && { at: { x, y } }),
      ...(vertexIds.ofOutput(to) === vertexIds.ofContext[n] &&
        to !== vertexIds.ofContext[n] && { outputName: to }),
    },
    input: from,
    output: vertexIds.ofOutput(to),
  }));

  const keptEdges = edges.map((kept, index): Kept<Edge> => {
    const [before, after] = (['input', 'output'] as const).map(
      (side) => sides[side].edges.filter(({ id }) => id === kept[side])[0],
    );
    const candidates = (end?: string) =>
      vertices.filter(({ id }) => end === undefined || id === undefined || id === end);
    const fitting = candidates(kept.source).flatMap((source) =>
      candidates(kept.target).flatMap((target) =>
        hasEnds(before, source.input, target.input, directed) &&
        hasEnds(after, source.output, target.output, directed)
          ? [source.input === before.source ? [source, target] : [target, source]]
          : [],
      ),
    );
    if (fitting.length === 0)
      throw faultIn(
        'edges',
        index,
        'a kept edge must have the same ends as its images: two vertices of the context that are sent to their ends.',
      );
    if (
      !fitting.every((ends) =>
        directed
          ? ends.every((end, n) => end === fitting[0][n])
          : ends.every((end) => fitting[0].includes(end)),
      )
    ) {
      throw faultIn('edges', index, 'this could join several copies. Give it a "source" and a "target".');
    }
    const [source, target] = fitting[0].map((end) => vertexIds.ofContext[vertices.indexOf(end)]);
    return {
      element: { id: edgeIds.ofContext[index], fate: 'keep', type: '', source, target },
      input: kept.input,
      output: edgeIds.ofOutput(kept.output),
    };
  });
  return ruleThrough(
    input,
    { vertices: keptVertices, edges: keptEdges },
    withIds(output, vertexIds.ofOutput, edgeIds.ofOutput),
  );
}

/** The input keeps its ids. One preimage of each element takes its id, and passes its own on to the output. */
function agreeingIds(context: readonly Entry[], input: readonly Element[], output: readonly Element[]) {
  const headsOn = (side: 'input' | 'output') => {
    const heads = new Map<string, Entry>();
    for (const kept of context)
      if (kept.id === kept[side] || !heads.has(kept[side])) heads.set(kept[side], kept);
    return heads;
  };
  const [originals, survivors] = [headsOn('input'), headsOn('output')];
  const fresh = FreshIds.besides(input);
  const ofContext = context.map((kept) =>
    originals.get(kept.input) === kept
      ? kept.input
      : kept.id === undefined
        ? fresh.copyOf(kept.input)
        : fresh.like(kept.id),
  );
  const ofOutput = new Map(
    output.map(({ id }) => {
      const survivor = survivors.get(id);
      return [id, survivor ? ofContext[context.indexOf(survivor)] : fresh.like(id)];
    }),
  );
  return { ofContext, ofOutput: (id: string) => ofOutput.get(id) ?? id };
}
