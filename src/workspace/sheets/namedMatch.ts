import type { Mapping } from '@engine/graph/morphism';
import type { Figure } from '../figure/figure';
import { sideOf } from '../figure/sides';

/** Where some vertices of a rule's input go, by their ids. */
export type NamedMatch = Readonly<Record<string, string>>;

/** Tells whether a match of a rule in a graph sends the named vertices to their places. */
export function agreeingWith(named: NamedMatch, rule: Figure, graph: Figure): (match: Mapping) => boolean {
  const { vertices } = sideOf(rule, 'input');
  const fixed = Object.entries(named);
  return (match) =>
    fixed.every(([from, to]) =>
      vertices.some(({ id }, n) => id === from && graph.vertices[match.vertices[n]].id === to),
    );
}

export const namedMatch = (match: Mapping, rule: Figure, graph: Figure): NamedMatch =>
  Object.fromEntries(
    sideOf(rule, 'input').vertices.map(({ id }, n) => [id, graph.vertices[match.vertices[n]].id]),
  );
