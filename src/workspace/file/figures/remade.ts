import { memoised } from '@engine/memo';
import { parallelKey } from '../../figure/figure';
import { EDGE_IDS } from '../../figure/ids';
import { listed } from '../../text/words';
import { quoted } from '../fileFault';
import { allPatternJson } from './readCondition';
import { edgeIdsBesides, typeIn } from './readFigure';
import type { GraphJson, RuleJson } from '../schema';

// What stands on both sides of a rule, and yet is not kept. That may be meant, so the rule is read as it is written.

type EdgeJson = NonNullable<GraphJson['edges']>[number];
type Images = Readonly<Record<'input' | 'output', string>>;

export interface Remade {
  readonly warning: string;
  /** The rule that keeps it all. */
  readonly keeping: RuleJson;
}

/** For a rule that has been read without a fault. */
export function remadeBy(rule: RuleJson, directed: boolean): Remade | undefined {
  const { input, output, context } = rule;
  const outputIds = new Set(output?.vertices?.map(({ id }) => id));
  const shared = (input?.vertices ?? []).flatMap(({ id }) =>
    outputIds.has(id) ? { input: id, output: id } : [],
  );
  const listedVertices = context?.vertices ?? [];
  const [hasInput, hasOutput] = sidesIn(listedVertices);
  const vertices = context ? shared.filter(({ input: id }) => !hasInput(id) && !hasOutput(id)) : [];
  const edges = remadeEdges(rule, context ? [...listedVertices, ...vertices] : shared, directed);
  const names = [
    ...vertices.map(({ input: id }) => `the vertex ${quoted(id)}`),
    ...edges.map(([edge]) => edgeInWords(edge, directed)),
  ];
  if (names.length === 0) return undefined;

  const fresh = edgeIdsBesides(input, output, ...allPatternJson(rule));
  const ids = new Map(
    edges.flatMap((pair) => {
      const common = pair[0].id ?? pair[1].id ?? fresh.next(EDGE_IDS);
      return pair.map((edge) => [edge, edge.id ?? (context ? fresh.next(EDGE_IDS) : common)] as const);
    }),
  );
  const idOf = (edge: EdgeJson) => ids.get(edge) ?? '';
  const withIds = (graph?: GraphJson) => ({
    ...graph,
    edges: graph?.edges?.map((edge) => ({ ...edge, id: ids.get(edge) ?? edge.id })),
  });
  const [verb, it, each] = names.length === 1 ? ['is', 'it', 'it'] : ['are', 'them', 'each'];
  const remedy = context
    ? `list ${it} in "context"${edges.flat().some(({ id }) => id === undefined) ? ', for which an edge needs an "id"' : ''}`
    : `give ${each} the same "id" in the input and the output`;
  return {
    warning: `${listed(names, 4)} ${verb} deleted and created again. To keep ${it}, ${remedy}.`,
    keeping: {
      ...rule,
      input: withIds(input),
      output: withIds(output),
      context: context && {
        vertices: [...listedVertices, ...vertices],
        edges: [
          ...(context.edges ?? []),
          ...edges.map(([before, after]) => ({ input: idOf(before), output: idOf(after) })),
        ],
      },
    },
  };
}

export const edgeInWords = ({ source, target, type }: EdgeJson, directed: boolean): string =>
  `the edge ${quoted(`${source}${directed ? '→' : '–'}${target}`)}${type ? ` of type ${quoted(type)}` : ''}`;

/** What an edge shares with those that are parallel to it and of its type. */
export const sortOfEdge = (edge: EdgeJson, directed: boolean): string =>
  parallelKey({ ...edge, type: typeIn(edge) }, directed, true);

const sidesIn = (kept: readonly Images[]) =>
  (['input', 'output'] as const).map((side) => {
    const ids = new Set(kept.map((images) => images[side]));
    return (id?: string) => id !== undefined && ids.has(id);
  });

/** Deleted edges, each with the created one in its place. Two different ids say that this is meant. */
function remadeEdges(
  { input, output, context }: RuleJson,
  keptVertices: readonly Images[],
  directed: boolean,
): EdgeJson[][] {
  const [before = [], after = []] = [input?.edges, output?.edges];
  const outputIds = new Set(after.map(({ id }) => id));
  const shared = before.flatMap(({ id }) =>
    id !== undefined && outputIds.has(id) ? { input: id, output: id } : [],
  );
  const [isKept, isImage] = sidesIn(context ? (context.edges ?? []) : shared);
  const images = new Map<string, string[]>();
  for (const kept of keptVertices) memoised(images, kept.input, () => []).push(kept.output);
  // Copies that merge again leave open which of them an edge would join.
  const imagesOf = (id: string) =>
    images.get(id)?.filter((image, _, all) => all.indexOf(image) === all.lastIndexOf(image)) ?? [];
  const created = new Map<string, EdgeJson[]>();
  for (const edge of after)
    if (!isImage(edge.id)) memoised(created, sortOfEdge(edge, directed), () => []).push(edge);

  const deleted = new Set(before.filter(({ id }) => !isKept(id)));
  const pairsWhere = (isSame: (old?: string, made?: string) => boolean) =>
    [...deleted].flatMap((edge) => {
      for (const source of imagesOf(edge.source)) {
        for (const target of imagesOf(edge.target)) {
          const parallel = created.get(sortOfEdge({ ...edge, source, target }, directed)) ?? [];
          const index = parallel.findIndex(({ id }) => isSame(edge.id, id));
          if (index < 0) continue;
          deleted.delete(edge);
          return [[edge, ...parallel.splice(index, 1)]];
        }
      }
      return [];
    });
  return [
    ...pairsWhere((old, made) => old === made),
    ...pairsWhere((old, made) => old === undefined || made === undefined),
  ];
}
