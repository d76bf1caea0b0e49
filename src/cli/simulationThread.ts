import { parentPort, workerData } from 'node:worker_threads';
import { runMaker, type RunsThreadData } from '@api/threads/runs';

const makeRuns = runMaker(workerData as RunsThreadData);

parentPort?.on('message', ([first, count]: [number, number]) =>
  parentPort?.postMessage(makeRuns(first, count)),
);
