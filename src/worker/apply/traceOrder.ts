import { swap, trackedAlong, trackedHost } from '@engine/analysis/independence';
import { correspondence } from '@engine/analysis/tracking';
import { chain } from '@engine/graph/morphism';
import type { Meter } from '@engine/meter';
import { Refusal } from '@engine/refusal';
import type { Figure } from '@workspace/figure/figure';
import type { Pairing } from '../naming/pairing';
import { shownOrder, type ShownOrder } from '../naming/shownOrder';
import type { TraceQuestion } from './application';
import { StepTaker, type TakenStep } from './stepTaker';

export interface TraceOrder extends ShownOrder {
  /** For each step but the last, whether it can change places with the next. */
  readonly canSwap: readonly boolean[];
}

function taken({ start, steps, ...theory }: TraceQuestion, meter: Meter) {
  const taker = new StepTaker(theory, [start, ...steps.map(({ rule }) => rule)], meter);
  const all: TakenStep[] = [];
  for (const { rule, match } of steps) all.push(taker.at(rule, all.at(-1)?.result ?? start, match));
  return { taker, steps: all };
}

export function traceOrder(trace: TraceQuestion, meter: Meter): TraceOrder {
  const order = shownOrder(taken(trace, meter).steps, meter);
  const isTied = (n: number) =>
    order.dependencies.some(({ earlier, later }) => earlier === n && later === n + 1);
  return { ...order, canSwap: order.steps.slice(1).map((_, n) => !isTied(n)) };
}

/** The steps from the one at `index` on, once that has changed places with the next. What they create may get other ids. */
export function swapped(
  trace: TraceQuestion,
  index: number,
  meter: Meter,
): { match: Pairing; result: Figure }[] {
  const { taker, steps } = taken(trace, meter);
  const [first, second, ...later] = steps.slice(index);
  const found = swap(first, second, taker.take);
  if ('fault' in found) throw new Refusal('These two steps depend on each other.');
  const again = [...found.steps];
  const host = trackedHost(first);
  let before = trackedAlong(host, [
    [0, first],
    [1, second],
  ]);
  let after = trackedAlong(host, [
    [1, again[0]],
    [0, again[1]],
  ]);
  later.forEach((step, n) => {
    const renumbering = correspondence(before, after);
    if (!renumbering) throw new Error('The swap has changed a later graph.');
    const next = taker.at(step.drawnRule, again[n + 1].result, chain(step.match, renumbering));
    [before, after] = [trackedAlong(before, [[n + 2, step]]), trackedAlong(after, [[n + 2, next]])];
    again.push(next);
  });
  return again.map(({ pairing, result }) => ({ match: pairing, result }));
}
