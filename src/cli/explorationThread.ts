import { workerData } from 'node:worker_threads';
import { successorsIn } from '@engine/analysis/grammar';
import { Meter } from '@engine/meter';
import type { SuccessorThreadData } from './successorThreads';
import { pack } from './packedAnswer';

const { grammar, port } = workerData as SuccessorThreadData;
const successors = successorsIn(grammar, new Meter());

port.on('message', (keys: string[]) => port.postMessage(pack(keys.map((key) => successors(key)))));
