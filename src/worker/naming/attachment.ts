import { tidy } from '@drawing/layout/layout';
import { placeBeside } from '@drawing/layout/placement';
import { mediate } from '@engine/category/pushout';
import { inverse, NONE, type Mapping } from '@engine/graph/morphism';
import { byList } from '@engine/lists';
import { Meter } from '@engine/meter';
import type { Derivation } from '@engine/rewriting/derivation';
import type { Rule } from '@engine/rewriting/rule';
import { toldApart } from '@workspace/edits/distinctIds';
import {
  elementsIn,
  isEmpty,
  joined,
  mapParts,
  mapVertices,
  patternCount,
  plain,
  positionsOf,
  withPositions,
  type Figure,
} from '@workspace/figure/figure';
import { FreshIds, type FreshPair, withIds } from '@workspace/figure/ids';
import { linkedGroups, LINK_ON, sideOf } from '@workspace/figure/sides';
import { idsOf, idsOfCopies, type Ids, type Translator } from '@workspace/figure/translation';
import type { DisplayFigure } from '@workspace/figure/display';
import { overlaid, withForbidden, withGuardsFolded, withGuardsMarked } from '@workspace/figure/patterns';

// In one diagram, an element has the same id and the same place in every object that holds it.

/** A rule of the engine together with its picture. */
export interface NamedRule {
  readonly rule: Rule;
  readonly figure: DisplayFigure;
  readonly inputIds: Ids;
  readonly contextIds: Ids;
  readonly outputIds: Ids;
}

export const nameRule = (figure: Figure, translator: Translator, meter: Meter): NamedRule => ({
  rule: translator.rule(figure, meter),
  figure,
  inputIds: idsOf(sideOf(figure, 'input')),
  contextIds: idsOf(sideOf(figure, 'context')),
  outputIds: idsOf(sideOf(figure, 'output')),
});

/** Rules in the order in which they act, under the names that they have in their product. */
export const nameFactors = (figures: readonly Figure[], translator: Translator, meter: Meter): NamedRule[] =>
  toldApart(figures).map((figure) => nameRule(figure, translator, meter));

/** The bands that join clones and merged vertices in a picture, as edges, so that no other vertex is put on one. */
function bandsOf(rule: Figure): Figure {
  const groups = Object.values(LINK_ON).flatMap((link) => linkedGroups(rule, link));
  const edges = groups.flatMap(([head, ...others]) =>
    others.map(({ id }) => ({ id, fate: 'keep', type: '', source: head.id, target: id }) as const),
  );
  return plain({ vertices: [], edges });
}

type Renaming = (id: string) => string;

/** The rule under other ids. Its vertices still show their own. */
function renamed(
  { rule, figure, inputIds, contextIds, outputIds }: NamedRule,
  vertexId: Renaming,
  edgeId: Renaming,
): NamedRule {
  const carried = ({ vertices, edges }: Ids) => ({
    vertices: vertices.map(vertexId),
    edges: edges.map(edgeId),
  });
  const labelled = mapVertices(figure, (vertex) => ({ ...vertex, label: vertex.id }));
  return {
    rule,
    figure: withIds(labelled, vertexId, edgeId),
    inputIds: carried(inputIds),
    contextIds: carried(contextIds),
    outputIds: carried(outputIds),
  };
}

/**
 * The rule under the ids and positions of a host. What `mapping` sends from the rule's input to one of
 * `targets` takes that id, and all else gets an id and a place that the host leaves free. A copy is named after the host's
 * element, unless it `keepsNames`.
 */
export function attach(
  named: NamedRule,
  mapping: Mapping,
  targets: Ids,
  host: Figure,
  keepsNames = false,
): NamedRule {
  const { figure, inputIds } = named;
  const renaming = (list: keyof Ids): Renaming => {
    const ids = new Map<string, string>();
    mapping[list].forEach((image, index) => {
      if (image !== NONE) ids.set(inputIds[list][index], targets[list][image]);
    });
    const fresh = FreshIds.besides(elementsIn(host, list));
    for (const { id, copyOf } of elementsIn(figure, list)) {
      if (!ids.has(id))
        ids.set(
          id,
          copyOf === undefined || keepsNames ? fresh.like(id) : fresh.copyOf(ids.get(copyOf) ?? id),
        );
    }
    return (id) => ids.get(id) ?? id;
  };
  const attached = renamed(named, renaming('vertices'), renaming('edges'));
  const places = placeBeside(joined(host, bandsOf(host)), joined(attached.figure, bandsOf(attached.figure)));
  return {
    ...attached,
    figure: mapVertices(attached.figure, (vertex) => ({ ...vertex, at: places.get(vertex.id) })),
  };
}

/** An attached rule's figure, as the rule was drawn. */
export function asDrawn({ figure }: NamedRule, original: NamedRule): DisplayFigure {
  const own = withGuardsFolded(figure);
  const drawn = elementsIn(original.figure, 'vertices');
  const places = new Map(elementsIn(own, 'vertices').map(({ id }, n) => [id, drawn[n].at]));
  return mapParts(own, ({ vertices, edges }) => ({
    vertices: vertices.map((vertex) => ({ ...vertex, at: places.get(vertex.id) })),
    edges: edges.map((edge) => ({ ...edge, label: undefined })),
  }));
}

/** The figure with a place for each vertex that has none, beside the others. */
export function withAllPlaced(figure: Figure): Figure {
  const { vertices } = overlaid(figure);
  if (vertices.every(({ at }) => at)) return figure;
  const placed = plain({ vertices: vertices.filter(({ at }) => at), edges: [] });
  return withPositions(figure, placeBeside(placed, tidy(figure)));
}

export const placedLike = (figure: Figure, ...models: Figure[]): Figure =>
  withPositions(figure, new Map(models.flatMap((model) => [...positionsOf(model)])));

/** `figure` with further patterns, which are laid out one by one where there is room. One that adds nothing is not shown. */
export function withPatterns(figure: Figure, patterns: readonly Figure[]): Figure {
  const bands = bandsOf(figure);
  const input = sideOf(joined(figure, bands), 'input');
  return patterns.reduce((soFar, pattern) => {
    if (isEmpty(pattern)) return soFar;
    const laidOut = tidy(withForbidden(input, pattern));
    return withPositions(withForbidden(soFar, pattern), placeBeside(joined(soFar, bands), laidOut));
  }, figure);
}

/** A rule's figure with its guards after its own patterns. */
export function withGuards(
  { rule, figure, inputIds }: NamedRule,
  translator: Translator,
  fresh: FreshPair,
): Figure {
  const own = patternCount(figure);
  const guards = translator.patternFigures(rule, inputIds, fresh).slice(own);
  return withGuardsMarked(withPatterns(figure, guards), (_, index) => index >= own);
}

/** The ids of K̄ and of X′, from those of X and of the attached rule. Copies that the rule does not name get fresh ones. */
export function idsAfter(
  { contextMatch, comatch, toHost, toResult }: Derivation,
  hostIds: Ids,
  { contextIds, outputIds }: NamedRule,
  fresh: FreshPair,
): { context: Ids; result: Ids } {
  const copies = idsOfCopies(toHost, hostIds, fresh);
  const inRule = inverse(contextMatch);
  const context = byList((list) =>
    inRule[list].map((own, element) => (own === NONE ? copies[list][element] : contextIds[list][own])),
  );
  return { context, result: mediate({ fromLeft: toResult, fromRight: comatch }, context, outputIds) };
}
