import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { simulateResult, type SimulateOptions } from '@api/simulate';
import { runEnsemble, type Runner } from '@engine/stochastic/simulation/ensemble';
import { simulateRuns, type Run, type RunPlan } from '@engine/stochastic/simulation/runs';
import { counted } from '@workspace/text/words';
import type { Workspace } from '@workspace/workspace';
import { jsonLine, showProgress, warn, type OutputOptions } from './output';
import { timeSeriesTable, warnOfOverflow } from './timeSeries';
import { withModel } from './withModel';

export type SimulateFlags = SimulateOptions & OutputOptions;

export interface ThreadData {
  readonly workspace: Workspace;
  readonly plan: RunPlan;
}

const MOST_WORKERS = 8;

export function simulate(path: string, options: SimulateFlags): Promise<void> {
  return withModel(path, async (opened) => {
    const { model, calculator, meter } = opened;
    const { runs, points, workers = Math.min(MOST_WORKERS, availableParallelism()) } = options;
    const size = Math.min(workers, runs);
    const workerData: ThreadData = { workspace: calculator.workspace, plan: options };
    const threads = Array.from(
      { length: size > 1 ? size : 0 },
      () => new Worker(new URL('simulationThread.js', import.meta.url), { workerData }),
    );
    const here: Runner = (first, count) => Promise.resolve(simulateRuns(model, options, first, count, meter));
    const ensemble = await runEnsemble(
      { runs, points, observables: model.observables.length },
      size > 1 ? threads.map(runnerOn) : [here],
      (soFar) => showProgress(soFar.events),
    ).finally(() => Promise.all(threads.map((thread) => thread.terminate())));

    const result = simulateResult(opened, options, ensemble);
    if (runs === 1) warn(path, 'one run has no variance. Raise --runs.');
    for (const [name, { mean, variance }] of Object.entries(result.observables))
      warnOfOverflow(path, name, runs === 1 ? mean : [...mean, ...variance]);
    return options.json
      ? [jsonLine(result)]
      : [`${counted(runs, 'run')}, ${counted(result.events, 'event')}\n\n`, timeSeriesTable(model, result)];
  });
}

const runnerOn =
  (thread: Worker): Runner =>
  async (first, count) => {
    thread.postMessage([first, count]);
    const [runs] = (await once(thread, 'message')) as [Run[]];
    return runs;
  };
