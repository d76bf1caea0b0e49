import type { Mapping } from '@engine/graph/morphism';
import type { Meter } from '@engine/meter';
import type { Obstacle } from '@engine/rewriting/admissibility';
import { guardsOf } from '@engine/rewriting/conditions';
import { patternCount, type Figure } from '@workspace/figure/figure';
import type { Translator } from '@workspace/figure/translation';
import { plainName } from '@workspace/text/names';
import { edgeText, listed } from '@workspace/text/words';
import type { FigureTheory } from '@workspace/workspace';

export interface ComparedTheory extends FigureTheory {
  /** Whether to mark what SqPO has and DPO lacks. */
  readonly compares?: boolean;
}

/** An obstacle, in the names of the graph that it lies in. */
export interface NamedObstacle {
  /** The number of the forbidden pattern. Without one, the witness's edges would dangle. */
  readonly pattern?: number;
  /** If that pattern is a guard, the constraint that the result would break. */
  readonly constraint?: string;
  readonly witness: Figure;
}

/** The part of a graph that a mapping reaches. */
export const imageIn = ({ vertices, edges }: Figure, mapping: Mapping): Figure => ({
  vertices: mapping.vertices.map((vertex) => vertices[vertex]),
  edges: mapping.edges.map((edge) => edges[edge]),
});

/** For each pattern of `translator.rule(figure)`, the constraint that gave it. The rule's own have none. */
export const constraintsOfPatterns = (
  figure: Figure,
  translator: Translator,
  meter: Meter,
): (string | undefined)[] => [
  ...Array<undefined>(patternCount(figure)),
  ...guardsOf(translator.ruleAsDrawn(figure), translator.theory.constraints, meter).map(
    ({ constraint }) => constraint.name,
  ),
];

export const nameObstacle = (
  host: Figure,
  { pattern, witness }: Obstacle,
  constraints: readonly (string | undefined)[] = [],
): NamedObstacle => ({
  ...(pattern !== undefined && { pattern: pattern + 1, constraint: constraints[pattern] }),
  witness: imageIn(host, witness),
});

/** A few words for a list. */
export function noteOn(
  { pattern, constraint, witness }: NamedObstacle,
  isSqpoOnly: boolean,
  directed: boolean,
): string {
  if (constraint !== undefined) return `Blocked: would make ${plainName(constraint)}`;
  const names =
    witness.edges.length > 0
      ? witness.edges.map((edge) => edgeText(edge, directed))
      : witness.vertices.map(({ id }) => id);
  if (pattern !== undefined) return `Blocked by pattern ${pattern}: ${listed(names, 2)}`;
  return `${isSqpoOnly ? 'SqPO only' : 'Blocked'}: ${listed(names, 2)} would dangle`;
}
