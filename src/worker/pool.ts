import { releaseProxy, wrap, type Remote } from 'comlink';
import { Refusal } from '../engine/refusal';
import type { Api } from './api';
import type { Listing } from './listing';
import type { ProgressMessage } from './progress';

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

export const PAGE_SIZE = 24;

/** The page's view of a listing. Pages can be fetched for as long as its lease lasts. */
export interface Paged<Summary, Row> {
  readonly summary: Summary;
  readonly count: number;
  readonly firstPage: readonly Row[];
  readonly fetchPage: (page: number) => Promise<readonly Row[]>;
}

export interface PagedSum<Summary, Row> extends Paged<Summary, Row> {
  readonly find: (key: string) => Promise<{ index: number; term: Row } | undefined>;
}

interface RemoteSum<Summary, Row> extends RemoteListing<Summary, Row> {
  indexOf(key: string): Promise<number>;
}

interface RemoteListing<Summary, Row> {
  head(): Promise<ReturnType<Listing<Summary, Row>['head']>>;
  rows(start: number, end: number): Promise<Row[]>;
  [releaseProxy](): void;
}

/** The use of one worker. After `end`, no call on it is ever answered. */
export class Lease {
  private readonly hand = take();
  private readonly listings: RemoteListing<unknown, unknown>[] = [];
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

  async list<Summary, Row>(ask: Ask<RemoteListing<Summary, Row>>): Promise<Paged<Summary, Row>> {
    return this.open(await this.call(ask));
  }

  async sum<Summary, Row>(ask: Ask<RemoteSum<Summary, Row>>): Promise<PagedSum<Summary, Row>> {
    const listing = await this.call(ask);
    const find = (key: string) =>
      this.call(async () => {
        const index = await listing.indexOf(key);
        return index < 0 ? undefined : { index, term: (await listing.rows(index, index + 1))[0] };
      });
    return { ...(await this.open(listing)), find };
  }

  private async open<Summary, Row>(listing: RemoteListing<Summary, Row>): Promise<Paged<Summary, Row>> {
    this.listings.push(listing);
    const fetchPage = (page: number) =>
      this.call(() => listing.rows(page * PAGE_SIZE, (page + 1) * PAGE_SIZE));
    const [head, firstPage] = await Promise.all([this.call(() => listing.head()), fetchPage(0)]);
    return { ...head, firstPage, fetchPage };
  }

  end(): void {
    if (this.ended.signal.aborted) return;
    this.ended.abort();
    if (this.pending.size > 0 || this.crashed || idle.length >= MOST_IDLE) {
      this.hand.worker.terminate();
      return;
    }
    for (const listing of this.listings) listing[releaseProxy]();
    idle.push(this.hand);
  }
}
