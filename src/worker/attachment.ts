import { placeGuest } from '../drawing/placement';
import { NONE, type Mapping } from '../engine/graph/morphism';
import type { Derivation } from '../engine/rewriting/derivation';
import { positionsOf, sideOf, withPositions, type Figure } from '../workspace/figure';
import { withIds } from '../workspace/figureEdits';
import { FreshIds } from '../workspace/ids';
import { idsAlong, idsOf, type Ids } from '../workspace/translation';

// In one diagram, an element has the same id and the same place in every object that holds it.

/**
 * The rule under the ids and positions of a host. What `mapping` sends from the rule's input to one of
 * `targets` takes that id, and all else gets an id and a place that the host leaves free.
 */
export function attach(rule: Figure, mapping: Mapping, targets: Ids, host: Figure): Figure {
  const input = idsOf(sideOf(rule, 'input'));
  const renaming = (list: keyof Ids) => {
    const ids = new Map<string, string>();
    mapping[list].forEach((image, index) => {
      if (image !== NONE) ids.set(input[list][index], targets[list][image]);
    });
    const fresh = FreshIds.besides(host[list]);
    for (const { id } of rule[list]) if (!ids.has(id)) ids.set(id, fresh.like(id));
    return (id: string) => ids.get(id) ?? id;
  };
  const labelled = { ...rule, vertices: rule.vertices.map((vertex) => ({ ...vertex, label: vertex.id })) };
  const renamed = withIds(labelled, renaming('vertices'), renaming('edges'));
  const places = placeGuest(host, renamed);
  return {
    ...renamed,
    vertices: renamed.vertices.map((vertex) => ({ ...vertex, at: places.get(vertex.id) })),
  };
}

export const placedLike = (figure: Figure, ...models: Figure[]): Figure =>
  withPositions(figure, new Map(models.flatMap((model) => [...positionsOf(model)])));

/** The ids of a pushout, from those of the two graphs that it glues. */
export function gluedIds(left: Mapping, leftIds: Ids, right: Mapping, rightIds: Ids): Ids {
  const glued = (list: keyof Ids) => {
    const ids: string[] = [];
    left[list].forEach((image, index) => (ids[image] = leftIds[list][index]));
    right[list].forEach((image, index) => (ids[image] = rightIds[list][index]));
    return ids;
  };
  return { vertices: glued('vertices'), edges: glued('edges') };
}

/** The ids of X′, from those of X and of the attached rule. */
export const idsAfter = ({ toHost, toResult, comatch }: Derivation, hostIds: Ids, rule: Figure): Ids =>
  gluedIds(toResult, idsAlong(toHost, hostIds), comatch, idsOf(sideOf(rule, 'output')));

/** The ids of X, from those of X′ and of the attached rule. */
export const idsBefore = ({ toHost, toResult, match }: Derivation, resultIds: Ids, rule: Figure): Ids =>
  gluedIds(toHost, idsAlong(toResult, resultIds), match, idsOf(sideOf(rule, 'input')));
