import { parentPort, workerData } from 'node:worker_threads';
import { Meter } from '@engine/meter';
import { simulateRuns } from '@engine/stochastic/simulation/runs';
import { compileModel } from '@workspace/model/compileModel';
import type { ThreadData } from './simulate';

const { workspace, plan } = workerData as ThreadData;
const meter = new Meter();
const { model } = compileModel(workspace, meter);

parentPort?.on('message', ([first, count]: [number, number]) => {
  parentPort?.postMessage(simulateRuns(model, plan, first, count, meter));
});
