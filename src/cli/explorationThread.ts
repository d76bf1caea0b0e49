import { workerData } from 'node:worker_threads';
import { successorFinder } from '@api/threads/successors';
import type { SuccessorThreadData } from './explore';

const { grammar, port } = workerData as SuccessorThreadData;
const findSuccessors = successorFinder(grammar);

port.on('message', (keys: string[]) => port.postMessage(findSuccessors(keys)));
