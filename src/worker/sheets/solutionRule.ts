import { positioned } from '@drawing/layout/layout';
import { changeBetween } from '@workspace/figure/change';
import { endIdsOf, filterElements, isEdge, plain, type Figure } from '@workspace/figure/figure';
import { EDGE_IDS, freshIdsBesides } from '@workspace/figure/ids';
import { withForbidden } from '@workspace/figure/patterns';

/** A rule that turns one graph into another. Vertices of one name are the same, and what stays as it is, is left out. */
export function ruleTurning(from: Figure, to: Figure, directed: boolean): Figure {
  const whole = changeBetween(from, to, directed);
  const ends = new Set(whole.edges.filter(({ fate }) => fate !== 'keep').flatMap(endIdsOf));
  return positioned(
    filterElements(
      whole,
      (element) =>
        element.fate !== 'keep' || element.retype !== undefined || (!isEdge(element) && ends.has(element.id)),
    ),
  );
}

/** The rule, blocked wherever the edges that it adds between old vertices are there already. */
export function forbiddingItsNewEdges(rule: Figure): Figure {
  const fresh = freshIdsBesides(rule).edges;
  const old = new Set(rule.vertices.filter(({ fate }) => fate !== 'create').map(({ id }) => id));
  const forbidden = rule.edges
    .filter(({ fate, source, target }) => fate === 'create' && old.has(source) && old.has(target))
    .map((edge) => ({ ...edge, id: fresh.next(EDGE_IDS) }));
  return forbidden.length > 0 ? withForbidden(rule, plain({ vertices: [], edges: forbidden })) : rule;
}
