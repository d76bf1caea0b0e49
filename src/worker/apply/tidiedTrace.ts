import { tidy } from '@drawing/layout/layout';
import type { Meter } from '@engine/meter';
import type { Figure } from '@workspace/figure/figure';
import { Application, type TraceQuestion } from './application';

/** The graphs of a trace whose start is tidied. Its elements keep their order, so the matches still hold. */
export function tidiedTrace({ start, steps, ...theory }: TraceQuestion, meter: Meter): Figure[] {
  const graphs = [tidy(start)];
  steps.forEach(({ rule, match }, n) =>
    graphs.push(new Application({ ...theory, rule, host: graphs[n] }, meter).scene(match).result),
  );
  return graphs;
}
