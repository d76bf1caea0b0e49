import { formatNumber } from '@engine/limits';
import { Refusal } from '@engine/refusal';
import { Statistics, type Ensemble } from '@engine/stochastic/simulation/ensemble';
import { simulateRuns } from '@engine/stochastic/simulation/runs';
import { timeSeriesResult, type OpenModel } from './model';
import type { Checked, SIMULATE_OPTIONS } from './options';
import type { SimulateResult } from './public';

export type SimulateOptions = Checked<typeof SIMULATE_OPTIONS>;

/** Bounds the samples that wait to be added up. */
const TIMES_IN_BATCH = 50_000;

/** The runs may have been made elsewhere, as on the command's threads. */
export function simulateResult(
  opened: OpenModel,
  options: SimulateOptions,
  { events, allSeries, stop } = runHere(opened, options),
): SimulateResult {
  if (stop) {
    const [until, maxSize, maxEvents] = ['until', 'maxSize', 'maxEvents'].map(opened.client.optionName);
    throw new Refusal(
      `A run stopped at time ${formatNumber(stop.time)}: ${stop.reason}. Choose an earlier ${until}, or raise ${maxSize} or ${maxEvents}.`,
    );
  }
  return { events, ...timeSeriesResult(opened.model, allSeries, options) };
}

function runHere({ model, meter }: OpenModel, options: SimulateOptions): Ensemble {
  const statistics = new Statistics(model.observables.length, options.points);
  while (statistics.runs < options.runs && !statistics.stop) {
    const count = Math.min(Math.ceil(TIMES_IN_BATCH / options.points), options.runs - statistics.runs);
    for (const run of simulateRuns(model, options, statistics.runs, count, meter)) statistics.add(run);
  }
  return statistics.ensemble;
}
