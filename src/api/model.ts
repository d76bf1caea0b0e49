import { Meter } from '@engine/meter';
import { timesOf, type Model, type TimeGrid, type TimeSeries } from '@engine/stochastic/model';
import { compileModel } from '@workspace/model/compileModel';
import type { Workspace } from '@workspace/workspace';
import type { Client } from './client';
import type { TimeSeriesResult } from './public';

/** A workspace's model, ready for one computation. */
export function openModel(workspace: Workspace, client: Client) {
  const meter = new Meter(undefined, client.onProgress);
  return { ...compileModel(workspace, meter), meter, client };
}

export type OpenModel = ReturnType<typeof openModel>;

/** The part that all results on models share. */
export const timeSeriesResult = (
  { observables }: Model,
  allSeries: readonly TimeSeries[],
  grid: TimeGrid,
): TimeSeriesResult => ({
  times: timesOf(grid),
  observables: Object.fromEntries(
    observables.map(({ name }, n) => [
      name,
      { mean: [...allSeries[n].mean], variance: [...allSeries[n].variance] },
    ]),
  ),
});
