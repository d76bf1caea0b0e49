import type { Meter } from '@engine/meter';
import { contradictionIn, type Contradiction } from '@engine/rewriting/contradiction';
import { isAdmissible, obstacleIn, type Composition } from '@engine/rewriting/composition';
import { resultOf } from '@engine/rewriting/derivation';
import { inputOf, outputOf } from '@engine/rewriting/rule';
import { canOccur, lastingBreachIn, type Breach } from '@engine/rewriting/validity';
import { type Theory } from '@engine/theory';

/** I₂₁, N₂₁ or O₂₁. */
export type Moment = 'before' | 'between' | 'after';

interface Fault {
  readonly obstacle?: ReturnType<typeof obstacleIn>;
  readonly breach?: Breach & { readonly place: Moment };
  readonly contradiction?: Contradiction;
}

/** What rules a composition out, if anything. A guard that blocks a step is told as the breach that it prevents. */
export function faultOf(composition: Composition, theory: Theory, meter: Meter): Fault | undefined {
  if (isAdmissible(composition, theory, meter)) return undefined;
  const obstacle = obstacleIn(composition, theory, meter);
  if (obstacle?.kind === 'dangling') return { obstacle };
  const graphs = [
    ['before', inputOf(composition.span)],
    ['between', resultOf(composition.firstStep)],
    ['after', outputOf(composition.span)],
  ] as const;
  for (const [place, graph] of graphs) {
    const breach = lastingBreachIn(graph, theory.constraints, meter);
    if (breach) return { breach: { ...breach, place } };
  }
  if (obstacle?.kind === 'forbidden') return { obstacle };
  return canOccur(inputOf(composition.span), theory)
    ? { contradiction: contradictionIn(composition, theory, meter) }
    : {};
}
