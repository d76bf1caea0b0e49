import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { OutputOptions } from '@api/reports/report';
import { simulateReport } from '@api/reports/simulate';
import type { SimulateOptions } from '@api/simulate';
import type { Run, RunsThreadData } from '@api/threads/runs';
import { printReport } from './report';

export type SimulateFlags = SimulateOptions & OutputOptions;

const MOST_WORKERS = 8;

export async function simulate(path: string, options: SimulateFlags): Promise<void> {
  const size = Math.min(options.runs, options.workers ?? Math.min(MOST_WORKERS, availableParallelism()));
  const threads: Worker[] = [];
  const startThreads = (workerData: RunsThreadData) => {
    while (size > 1 && threads.length < size)
      threads.push(new Worker(new URL('simulationThread.js', import.meta.url), { workerData }));
    return threads.map(runnerOn);
  };
  await printReport(path, options, (workspace, plan, client) =>
    simulateReport(workspace, plan, client, () => startThreads({ workspace, plan })),
  ).finally(() => Promise.all(threads.map((thread) => thread.terminate())));
}

const runnerOn = (thread: Worker) => async (first: number, count: number) => {
  thread.postMessage([first, count]);
  const [runs] = (await once(thread, 'message')) as [Run[]];
  return runs;
};
