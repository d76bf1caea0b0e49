import type { Completion, StepScene } from '@worker/compose/compositionScene';
import type { DisplayFigure } from '@workspace/figure/display';
import {
  elementsOf,
  filterElements,
  keyOf,
  mapElements,
  plain,
  type ElementKey,
  type Figure,
  type KeyPairs,
} from '@workspace/figure/figure';

/** The same step, run from its result to its host. */
export const backwards = ({ host, context, result, toHost, toResult }: StepScene): StepScene => ({
  host: result,
  context,
  result: host,
  toHost: toResult,
  toResult: toHost,
});

/** The edges that only the second rule has at a merged vertex, with the ends that they had before the merge. */
export function tracedToParts({ firstStep, originals }: Completion): Figure {
  const parts = new Set(changesIn(firstStep).joined.parts.vertices.map(({ id }) => id));
  const edges = originals.flatMap(({ traced }) => traced.map(({ before }) => before));
  return plain({
    vertices: [],
    edges: edges.filter(({ source, target }) => parts.has(source) || parts.has(target)),
  });
}

/** Which elements at the two ends of a leg are reached by none, or by several. */
function alongLeg(context: DisplayFigure, leg: KeyPairs, graph: DisplayFigure) {
  const images = new Map(leg);
  const counts = new Map<ElementKey | undefined, number>();
  for (const image of images.values()) counts.set(image, (counts.get(image) ?? 0) + 1);
  const isShared = (key: ElementKey | undefined) => (counts.get(key) ?? 0) > 1;
  return {
    reached: filterElements(graph, (element) => counts.has(keyOf(element))),
    unreached: filterElements(graph, (element) => !counts.has(keyOf(element))),
    wholes: filterElements(graph, (element) => isShared(keyOf(element))),
    parts: filterElements(context, (element) => isShared(images.get(keyOf(element)))),
  };
}

/** All that a step does, in the order in which it is shown. Read backwards, a rule removes what it creates. */
export function changesIn({ host, context, result, toHost, toResult }: StepScene) {
  const [left, right] = [alongLeg(context, toHost, host), alongLeg(context, toResult, result)];
  const typesInHost = new Map(elementsOf(host).map((element) => [keyOf(element), element.type]));
  const oldTypes = new Map(toHost.map(([kept, image]) => [kept, typesInHost.get(image)]));
  const oldTypesInResult = new Map(toResult.map(([kept, image]) => [image, oldTypes.get(kept)]));
  const typed = (figure: DisplayFigure, types: ReadonlyMap<ElementKey, string | undefined>) =>
    mapElements(figure, (element) => ({ ...element, type: types.get(keyOf(element)) ?? element.type }));
  return {
    removed: left.unreached,
    /** Elements of the host, and those of the context that they come apart into. */
    split: { wholes: left.wholes, parts: left.parts },
    /** Elements of the context, and those of the result that they become. */
    joined: { parts: right.parts, wholes: right.wholes },
    added: right.unreached,
    /** Elements of the result, each with its old `type` and its new one. */
    retyped: filterElements(
      mapElements(result, (element) => ({
        ...element,
        type: oldTypesInResult.get(keyOf(element)) ?? element.type,
        retype: element.type,
      })),
      ({ type, retype }) => type !== retype,
    ),
    /** The graph after splitting, after joining and after adding. Types change last. */
    graphs: {
      split: typed(context, oldTypes),
      joined: typed(right.reached, oldTypesInResult),
      added: typed(result, oldTypesInResult),
    },
  };
}
