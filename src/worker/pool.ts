import { wrap, type Remote } from 'comlink';
import { Refusal } from '../engine/refusal';
import type { Api } from './api';
import type { ProgressMessage } from './progress';
import type { Opening } from './shelf';

// The page's side of the workers. Each question has a worker to itself, so a long one delays no other.
// Static hosts give no shared memory to signal through, so cancelling ends the worker.

export type Ask<T> = (api: Remote<Api>) => Promise<T>;

interface Hand {
  readonly worker: Worker;
  readonly api: Remote<Api>;
}

const MOST_IDLE = 4;
const idle: Hand[] = [];

function hire(): Hand {
  const worker = new Worker(new URL('./main.ts', import.meta.url), { type: 'module' });
  const hand = { worker, api: wrap<Api>(worker) };
  worker.addEventListener('error', () => {
    if (idle.includes(hand)) idle.splice(idle.indexOf(hand), 1);
  });
  return hand;
}

/** The worker that was used last has the warmest code. A spare starts up while it works. */
function take(): Hand {
  const hand = idle.pop() ?? hire();
  if (idle.length === 0) idle.push(hire());
  return hand;
}

/** Starts a worker ahead of the first question. */
export function warmUp(): void {
  idle.push(hire());
}

/** The page's view of a listing. More rows can be fetched for as long as its lease lasts. */
export interface Paged<Summary, Row> extends Opening<Summary, Row> {
  readonly fetchPage: (page: number) => Promise<readonly Row[]>;
  /** Looks a term up by its key. */
  readonly find: (key: string) => Promise<{ index: number; row: Row } | null>;
}

/** The use of one worker. After `end`, no call on it is ever answered. */
export class Lease {
  private readonly hand = take();

  private readonly pending = new Set<(error: Error) => void>();
  private readonly ended = new AbortController();
  private crashed = false;

  constructor(onProgress?: (steps: number) => void) {
    const { worker } = this.hand;
    const { signal } = this.ended;
    const onMessage = ({ data }: MessageEvent<Partial<ProgressMessage>>) => {
      if (data.steps !== undefined) onProgress?.(data.steps);
    };
    const onError = () => {
      this.crashed = true;
      for (const reject of this.pending) reject(new Refusal('The computation stopped unexpectedly.'));
    };
    worker.addEventListener('message', onMessage, { signal });
    worker.addEventListener('error', onError, { signal });
  }

  call<T>(ask: Ask<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      if (this.ended.signal.aborted) return;
      this.pending.add(reject);
      void ask(this.hand.api)
        .finally(() => this.pending.delete(reject))
        .then(resolve, reject);
    });
  }

  async list<Summary, Row>(ask: Ask<Opening<Summary, Row>>): Promise<Paged<Summary, Row>> {
    return this.paged(await this.call(ask));
  }

  /** The worker's shelf holds listings of every kind; the opening says which this one is. */
  paged<Summary, Row>(opening: Opening<Summary, Row>): Paged<Summary, Row> {
    return {
      ...opening,
      fetchPage: (page) => this.call((api) => api.page(opening.id, page) as Promise<Row[]>),
      find: (key) => this.call((api) => api.find(opening.id, key) as ReturnType<Paged<Summary, Row>['find']>),
    };
  }

  end(): void {
    if (this.ended.signal.aborted) return;
    this.ended.abort();
    if (this.pending.size > 0 || this.crashed || idle.length >= MOST_IDLE) {
      this.hand.worker.terminate();
      return;
    }
    void this.hand.api.clear();
    idle.push(this.hand);
  }
}
