import type { Figure } from '@workspace/figure/figure';
import type { RankedRule } from '@workspace/grammar/precedence';
import { isSameData } from '@workspace/sameData';
import { isSameTheory, type FigureTheory } from '@workspace/workspace';

// A choice holds for as long as the figures and the theory that it was made on are the ones in view. An edit makes a
// new figure, and so hides the choice without erasing it. Undo brings back the old figure, and with it the choice.

export interface Basis {
  readonly figures: readonly Figure[];
  /** None, if the choice holds in every theory. */
  readonly theory?: FigureTheory;
  /** For a walk: the rules of its grammar, if they are ordered. */
  readonly ranked?: readonly RankedRule[];
}

export interface WithBasis<T> {
  readonly basis: Basis;
  readonly value: T;
}

export function valueOn<T>(
  { figures, theory, ranked }: Basis,
  stored: WithBasis<T> | undefined,
): T | undefined {
  if (!stored) return undefined;
  const holds =
    figures.every((figure, index) => figure === stored.basis.figures[index]) &&
    (!theory || isSameTheory(theory, stored.basis.theory)) &&
    isSameData(ranked, stored.basis.ranked);
  return holds ? stored.value : undefined;
}
