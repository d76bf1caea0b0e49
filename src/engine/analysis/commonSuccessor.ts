import { NONE } from '../graph/morphism';
import { Exploration, type WayStep } from './exploration';
import type { Successors } from './grammar';

export type Meeting =
  | { readonly ways: readonly [WayStep[], WayStep[]] }
  | {
      readonly ways?: undefined;
      /** No state lies within so many steps of both. It is less than was asked if a limit was met. */
      readonly steps: number;
      /** Whether neither side has any further state, so that there is none at all. */
      readonly isExhausted: boolean;
    };

export interface SearchLimits {
  readonly maxSteps: number;
  /** On each side. */
  readonly maxStates: number;
}

/** Looks for a state that two others reach, up to isomorphism, in at most `maxSteps` steps each. */
export function commonSuccessor(
  starts: readonly string[],
  successors: Successors,
  { maxSteps, maxStates }: SearchLimits,
): Meeting {
  const [left, right] = starts.map((key) => new Exploration([key], successors, maxStates));
  for (let steps = 0; ; steps++) {
    const met = left.keys.findIndex((key) => right.indexOf(key) !== NONE);
    if (met >= 0) return { ways: [left.wayTo(met), right.wayTo(right.indexOf(left.keys[met]))] };
    if (left.cutOffBy ?? right.cutOffBy) return { steps: steps - 1, isExhausted: false };
    const isExhausted = left.isComplete && right.isComplete;
    if (isExhausted || steps === maxSteps) return { steps: maxSteps, isExhausted };
    for (const side of [left, right])
      for (const end = side.keys.length; side.expanded < end;) side.expandNext();
  }
}
