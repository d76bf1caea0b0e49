import { runEnsemble, type Runner } from '@engine/stochastic/simulation/ensemble';
import { simulateRuns } from '@engine/stochastic/simulation/runs';
import { counted } from '@workspace/text/words';
import type { Workspace } from '@workspace/workspace';
import { simulateResult, type SimulateOptions } from '../simulate';
import { jsonLine, type OutputOptions, type Reporter } from './report';
import { openReportedModel, timeSeriesTable, warnOfOverflow } from './timeSeries';

/** Threads are started only for a sound model. If there are none, the runs are made here. */
export async function simulateReport(
  workspace: Workspace,
  options: SimulateOptions & OutputOptions,
  client: Reporter,
  startThreads: () => Runner[],
): Promise<string[]> {
  const opened = openReportedModel(workspace, client);
  const { model, meter } = opened;
  const { runs, points } = options;
  const threads = startThreads();
  const here: Runner = (first, count) => Promise.resolve(simulateRuns(model, options, first, count, meter));
  const ensemble = await runEnsemble(
    { runs, points, observables: model.observables.length },
    threads.length > 0 ? threads : [here],
    (soFar) => client.onProgress?.(soFar.events),
  );

  const result = simulateResult(opened, options, ensemble);
  if (runs === 1) client.warn('one run has no variance. Raise --runs.');
  for (const [name, { mean, variance }] of Object.entries(result.observables))
    warnOfOverflow(client, name, runs === 1 ? mean : [...mean, ...variance]);
  return options.json
    ? [jsonLine(result)]
    : [`${counted(runs, 'run')}, ${counted(result.events, 'event')}\n\n`, timeSeriesTable(model, result)];
}
