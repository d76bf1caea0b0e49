import { solveMasterEquation, summarise } from '@engine/stochastic/states/masterEquation';
import { StateExplorer } from '@engine/stochastic/states/stateSpace';
import { timeSeriesResult, type OpenModel } from './model';
import type { Checked, STATES_OPTIONS } from './options';
import type { StatesResult } from './public';

export type StatesOptions = Checked<typeof STATES_OPTIONS>;

export function statesResult({ model, meter }: OpenModel, options: StatesOptions): StatesResult {
  const space = new StateExplorer(meter).explore(model, options.maxStates);
  const { allSeries, escaped } = summarise(space, solveMasterEquation(space, model, options, meter));
  return {
    states: space.states.length,
    complete: space.isComplete,
    ...timeSeriesResult(model, allSeries, options),
    ...(!space.isComplete && { escaped: [...escaped] }),
  };
}
