import { availableParallelism } from 'node:os';
import { setFlagsFromString } from 'node:v8';
import { MessageChannel, receiveMessageOnPort, Worker, type MessagePort } from 'node:worker_threads';
import type { ExploreOptions, StartThreads } from '@api/explore';
import { exploreReport } from '@api/reports/explore';
import type { OutputOptions } from '@api/reports/report';
import { unpack, type Grammar, type PackedAnswer } from '@api/threads/successors';
import type { OpenFlags } from './openFile';
import { printReport } from './report';

export type ExploreFlags = ExploreOptions & OpenFlags & OutputOptions;

export function explore(path: string, options: ExploreFlags): Promise<void> {
  // Successors that wait for their turn outlive the young heap. By default V8 lets them pile up to several times the states.
  setFlagsFromString('--heap-growing-percent=30');
  return printReport(path, options, (...given) => exploreReport(...given, startThreads));
}

export interface SuccessorThreadData {
  readonly grammar: Grammar;
  readonly port: MessagePort;
}

/** The main thread numbers all states, and cannot keep up with more. */
const MOST_THREADS = 3;

/** A thread for each further core. None keeps the process alive, and if one dies, its work is done without it. */
const startThreads: StartThreads = (grammar) =>
  Array.from({ length: Math.min(MOST_THREADS, availableParallelism() - 1) }, () => {
    const { port1: near, port2: port } = new MessageChannel();
    const workerData: SuccessorThreadData = { grammar, port };
    new Worker(new URL('explorationThread.js', import.meta.url), { workerData, transferList: [port] })
      .on('error', () => near.close())
      .unref();
    return {
      send: (keys) => near.postMessage(keys),
      receive: () => {
        const received = receiveMessageOnPort(near);
        return received && unpack(received.message as PackedAnswer);
      },
    };
  });
