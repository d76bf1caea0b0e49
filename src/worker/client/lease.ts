import type { ListingHead } from '../listings/listingStore';
import { Cancellation } from './cancellation';
import { isFailedImport, missingCode } from './missingCode';
import type { PooledWorker, RemoteCalls, WorkerListeners, WorkerPool } from './pool';
import type { TermFilter } from '@workspace/sums/termFilter';
import type { Hidden } from '../listings/filtered';

export type Ask<T> = (calls: RemoteCalls) => Promise<T>;

/** The page's view of a listing. More rows can be fetched for as long as its lease lasts. */
export interface Paged<Summary, Row> extends ListingHead<Summary, Row> {
  readonly fetchPage: (page: number, filter?: TermFilter) => Promise<readonly Row[]>;
  /** Looks a term up by its key, beyond the first page. */
  readonly find: (key: string, filter?: TermFilter) => Promise<{ index: number; row: Row } | null>;
  /** The beginning of what a filter leaves of a sum that has more than one page. */
  readonly filter: (filter: TermFilter) => Promise<ListingHead<Hidden, Row>>;
}

export const filteredSum = async <Row>(
  sum: Paged<unknown, Row>,
  filter: TermFilter,
): Promise<Paged<Hidden, Row>> => ({
  ...sum,
  ...(await sum.filter(filter)),
  fetchPage: (page) => sum.fetchPage(page, filter),
  find: (key) => sum.find(key, filter),
});

/**
 * The use of a worker, which goes back to the pool whenever it stores nothing for the page. A running question has the
 * worker to itself, so a long one delays no other.
 */
export class Lease {
  private current?: { readonly worker: PooledWorker; readonly stopListening: () => void };
  private acquiring?: Promise<void>;
  /** The calls that wait for a worker or for its answer, each by the function that rejects it. */
  private readonly unsettled = new Set<(error: Error) => void>();
  private readonly children: Lease[] = [];
  private readonly endings: ((error: Error) => void)[] = [];
  private running = 0;
  private keepsWorker = false;
  private hasEnded = false;

  constructor(
    private readonly pool: WorkerPool,
    readonly listeners: WorkerListeners = {},
  ) {}

  /** Is rejected when the lease ends, as a call would be. */
  get ended(): Promise<never> {
    return new Promise((_, reject) =>
      this.hasEnded ? reject(new Cancellation()) : this.endings.push(reject),
    );
  }

  /** `receive` sees the answer before the worker goes back, and may call `paged`. */
  call<T>(ask: Ask<T>): Promise<T>;
  call<T, Received>(ask: Ask<T>, receive: (answer: T) => Received): Promise<Received>;
  call<T>(ask: Ask<T>, receive = (answer: T): unknown => answer): Promise<unknown> {
    return new Promise((resolve, reject) => {
      if (this.hasEnded) return reject(new Cancellation());
      this.unsettled.add(reject);
      void (this.acquiring ??= this.acquire(this.pool.take())).then(async () => {
        if (!this.current) return;
        this.running++;
        try {
          resolve(receive(await ask(this.current.worker.calls)));
        } catch (error) {
          reject(isFailedImport(error) ? missingCode() : (error as Error));
        }
        this.running--;
        this.unsettled.delete(reject);
        if (this.unsettled.size === 0 && !this.keepsWorker) this.release('give back');
      });
    });
  }

  list<Summary, Row>(ask: Ask<ListingHead<Summary, Row>>): Promise<Paged<Summary, Row>> {
    return this.call(ask, (head) => this.paged(head));
  }

  /** The worker's store holds listings of every kind; the head says which this one is. */
  paged<Summary, Row>(head: ListingHead<Summary, Row>): Paged<Summary, Row> {
    const hasMore = head.count > head.pageSize;
    if (hasMore) this.keepWorker();
    return {
      ...head,
      fetchPage: (page, filter) => this.call((calls) => calls.page(head.id, page, filter) as Promise<Row[]>),
      filter: (filter) =>
        this.call((calls) => calls.filter(head.id, filter) as Promise<ListingHead<Hidden, Row>>),
      find: async (key, filter) =>
        hasMore
          ? this.call((calls) => calls.find(head.id, key, filter) as ReturnType<Paged<Summary, Row>['find']>)
          : null,
    };
  }

  /** Keeps the worker until the end, because later calls need what earlier ones leave there. */
  keepWorker(): void {
    this.keepsWorker = true;
  }

  /** Goes on with the worker that a lease at rest has kept, if it still has one. Call it before any other call. */
  takeOver(other: Lease): void {
    const worker = other.detach();
    if (worker) this.acquiring = this.acquire(Promise.resolve(worker));
  }

  /** Another worker, for as long as this lease lasts. */
  childLease(listeners?: WorkerListeners): Lease {
    const lease = new Lease(this.pool, listeners);
    lease.hasEnded = this.hasEnded;
    this.children.push(lease);
    return lease;
  }

  /** Rejects running and later calls with a `Cancellation`. */
  end(): void {
    for (const lease of this.children) lease.end();
    this.rejectCalls(new Cancellation());
    // Static hosts give no shared memory to signal through, so only ending a worker stops it.
    this.release(this.running > 0 ? 'terminate' : 'give back');
  }

  private async acquire(coming: Promise<PooledWorker>): Promise<void> {
    const worker = await coming;
    if (this.hasEnded) return this.giveBack(worker);
    const stopListening = worker.listen({
      onProgress: this.listeners.onProgress,
      onDeath: (error) => {
        this.listeners.onDeath?.(error);
        this.rejectCalls(error);
        this.release('terminate');
      },
    });
    this.current = { worker, stopListening };
  }

  private rejectCalls(error: Error): void {
    this.hasEnded = true;
    for (const reject of [...this.unsettled, ...this.endings]) reject(error);
  }

  private release(how: 'give back' | 'terminate'): void {
    const worker = this.detach();
    if (how === 'terminate') worker?.terminate();
    else if (worker) this.giveBack(worker);
  }

  private detach(): PooledWorker | undefined {
    if (!this.current) return undefined;
    const { worker, stopListening } = this.current;
    this.current = this.acquiring = undefined;
    stopListening();
    return worker;
  }

  private giveBack(worker: PooledWorker): void {
    void worker.calls.clear();
    this.pool.giveBack(worker);
  }
}
