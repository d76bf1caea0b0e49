import type { Figure } from '../figure/figure';
import type { TypeGraph } from '../typing/typeGraph';
import { thatMayFire } from './countables';

/**
 * A note for each rule that plainly never fires, from the `faults` for which rules have no match at the start. One
 * that only waits for others gets none. A missing figure is that of a transition which may do anything.
 */
export function neverFiring(
  rules: readonly (Figure | undefined)[],
  faults: readonly (string | undefined)[],
  start: Figure,
  typeGraph?: TypeGraph,
): (string | undefined)[] {
  const drawn = rules.filter((rule) => rule !== undefined);
  if (drawn.length < rules.length) return [];
  const waiting = faults.includes(undefined) ? thatMayFire(drawn, start, typeGraph) : [];
  return faults.map((fault, n) =>
    fault === undefined || waiting.includes(drawn[n])
      ? undefined
      : `Cannot fire at the start, nor later. ${fault}`,
  );
}
