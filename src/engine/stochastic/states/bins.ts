import type { Distribution } from './masterEquation';
import type { StateSpace } from './stateSpace';

/** The values of an observable in ascending order, each with its probability. */
export type Bins = readonly (readonly [value: number, probability: number])[];

export function binsOf({ states }: StateSpace, observable: number, distribution: Distribution): Bins {
  const bins = new Map<number, number>();
  states.forEach(({ counts }, state) => {
    const value = counts[observable];
    bins.set(value, (bins.get(value) ?? 0) + distribution[state]);
  });
  return [...bins].sort(([a], [b]) => a - b);
}
