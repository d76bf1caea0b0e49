import type { Constraint } from '@engine/graph/pattern';
import {
  endIdsOf,
  isEmpty,
  matchesOf,
  patternCount,
  plain,
  withMatches,
  type Figure,
} from '../figure/figure';
import type { FigureTheory } from '../workspace';
import { constraintDemand } from './conditionWords';
import { plainName } from './names';
import { edgeText, named } from './words';

export interface NamedConstraint {
  readonly constraint: string;
  /** Whether the type graph gave it. Its name is then a phrase, and no item's. */
  readonly isTyping?: true;
}

export const nameConstraint = ({ name, isTyping }: Constraint): NamedConstraint => ({
  constraint: name,
  ...(isTyping && { isTyping }),
});

/** A place where a graph holds what must never occur, in the graph's names. */
export interface NamedBreach extends NamedConstraint {
  readonly image: Figure;
}

/** The elements that its words name: a vertex only if no edge names it. */
export function namedPartOf({ image: { vertices, edges } }: NamedBreach): Figure {
  const ends = new Set(edges.flatMap(endIdsOf));
  return plain({ vertices: vertices.filter(({ id }) => !ends.has(id)), edges });
}

/** "the edge 1 → 1", or "the 2 edges 1 → 2". */
export function placeOfBreach(breach: NamedBreach, directed: boolean): string {
  const { vertices: alone, edges } = namedPartOf(breach);
  if (alone.length + edges.length === 0) return 'the graph as a whole';
  const texts = new Set(edges.map((edge) => edgeText(edge, directed)));
  return alone.length === 0 && edges.length > 1 && texts.size === 1
    ? `the ${edges.length} edges ${edgeText(edges[0], directed)}`
    : named({ vertices: alone, edges }, directed);
}

/** "C₁, which must never occur", or what the type graph does not allow. */
export const constraintInWords = ({ constraint, isTyping }: NamedConstraint): string =>
  isTyping
    ? `${constraint}, which the type graph does not allow`
    : `${plainName(constraint)}, which must never occur`;

/** A few words on a graph that breaks a constraint. */
export const breachNote = ({ constraint, isTyping }: NamedConstraint): string =>
  isTyping ? 'wrongly typed' : `holds ${plainName(constraint)}`;

/** Why a graph is invalid, as a sentence about `subject`. */
export function describeBreach(subject: string, breach: NamedBreach, theory: FigureTheory): string {
  const { directed, constraints } = theory;
  const item = constraints.find(({ name, figure }) => name === breach.constraint && patternCount(figure) > 0);
  if (item) {
    const demand = constraintDemand(withMatches(item.figure, matchesOf(item.figure, theory)), directed);
    const place = isEmpty(breach.image) ? '' : ` That fails for ${placeOfBreach(breach, directed)}.`;
    return `${subject} breaks ${plainName(item.name)}: ${demand}.${place}`;
  }
  return breach.image.vertices.length === 0
    ? `${subject} holds ${plainName(breach.constraint)}, as every graph does: that constraint is empty.`
    : `${subject} holds ${constraintInWords(breach)}: ${placeOfBreach(breach, directed)}.`;
}
