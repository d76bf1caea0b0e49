import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { Cancellation, ignoreCancellation, isCancellation } from './cancellation';
import { Lease } from './lease';
import { MISSING_CODE } from './missingCode';
import { MOST_IDLE, SPAWN_AFTER_MS, WorkerPool, type RemoteCalls, type WorkerListeners } from './pool';

class FakeWorker {
  readonly listeners = new Set<WorkerListeners>();
  readonly clear = vi.fn();
  readonly page = vi.fn((id, page) => Promise.resolve([`page ${page} of ${id}`]));
  readonly calls = { clear: this.clear, page: this.page } as unknown as RemoteCalls;
  readonly terminate = vi.fn();

  listen(listeners: WorkerListeners) {
    this.listeners.add(listeners);
    return () => void this.listeners.delete(listeners);
  }

  report(steps: number) {
    for (const { onProgress } of this.listeners) onProgress?.(steps);
  }

  die(error = new Error('dead')) {
    for (const { onDeath } of this.listeners) onDeath?.(error);
  }
}

let workers: FakeWorker[];
let pool: WorkerPool;

beforeEach(() => {
  vi.useFakeTimers();
  workers = [];
  pool = new WorkerPool(() => {
    const worker = new FakeWorker();
    workers.push(worker);
    return worker;
  });
  pool.spawn();
});
afterEach(() => void vi.useRealTimers());

const pass = (ms = 0) => vi.advanceTimersByTimeAsync(ms);
const whichWorker = (calls: RemoteCalls) => Promise.resolve(workers.findIndex((one) => one.calls === calls));
const forever = () => new Promise<never>(() => undefined);
const rejectionOf = (call: Promise<unknown>) =>
  call.then(
    () => 'answered',
    (error: unknown) => error,
  );
const listingOf = (count: number) => () =>
  Promise.resolve({ id: 7, count, pageSize: 2, firstPage: ['a', 'b'], summary: undefined });

describe('the pool', () => {
  test('quick questions take turns on one worker', async () => {
    expect(await Promise.all([1, 2, 3].map(() => new Lease(pool).call(whichWorker)))).toEqual([0, 0, 0]);
    await pass(10 * SPAWN_AFTER_MS);
    expect(workers).toHaveLength(1);
  });

  test('a slow question makes room for the next, and for one to spare', async () => {
    void new Lease(pool).call(forever);
    const next = [pool.take(), pool.take()];
    await pass(SPAWN_AFTER_MS - 1);
    expect(workers).toHaveLength(1);
    await pass(10 * SPAWN_AFTER_MS);
    expect(workers).toHaveLength(4);
    expect(await next[0]).toBe(workers[1]);
    expect(await next[1]).toBe(workers[2]);
  });

  test('the worker that came back last goes out first', async () => {
    pool.spawn();
    const [second, first] = [await pool.take(), await pool.take()];
    pool.giveBack(second);
    pool.giveBack(first);
    expect(await pool.take()).toBe(first);
  });

  test('workers beyond the idle limit are ended', () => {
    for (let n = 0; n <= MOST_IDLE; n++) pool.spawn();
    const ended = workers.flatMap(({ terminate }, n) => (terminate.mock.calls.length > 0 ? n : []));
    expect(ended).toEqual([MOST_IDLE, MOST_IDLE + 1]);
  });

  test('a worker that dies while idle is not handed out', async () => {
    workers[0].die();
    const answer = new Lease(pool).call(whichWorker);
    await pass(SPAWN_AFTER_MS);
    expect(await answer).toBe(1);
  });
});

describe('ending a lease', () => {
  test('cancels running and later calls, and ends the busy worker', async () => {
    const lease = new Lease(pool);
    const running = rejectionOf(lease.call(forever));
    await pass();
    lease.end();
    expect(await running).toBeInstanceOf(Cancellation);
    await expect(lease.call(whichWorker)).rejects.toBeInstanceOf(Cancellation);
    expect(workers[0].terminate).toHaveBeenCalledOnce();
  });

  test('cancels a call that still waits for a worker, which is spared', async () => {
    const busy = await pool.take();
    const [lease, ask] = [new Lease(pool), vi.fn(whichWorker)];
    const waiting = lease.call(ask);
    lease.end();
    await expect(waiting).rejects.toBeInstanceOf(Cancellation);
    pool.giveBack(busy);
    expect(await new Lease(pool).call(whichWorker)).toBe(0);
    expect(ask).not.toHaveBeenCalled();
    expect(workers[0].terminate).not.toHaveBeenCalled();
  });

  test('ends its children, each on a worker of its own, and those that come later', async () => {
    pool.spawn();
    const lease = new Lease(pool);
    const running = [1, 2].map(() => rejectionOf(lease.childLease().call(forever)));
    await pass();
    lease.end();
    expect((await Promise.all(running)).map(isCancellation)).toEqual([true, true]);
    for (const { terminate } of workers) expect(terminate).toHaveBeenCalledOnce();
    await expect(lease.childLease().call(whichWorker)).rejects.toBeInstanceOf(Cancellation);
  });
});

describe('a lease', () => {
  test('passes a failure on as no cancellation, and gives the worker back', async () => {
    const failure = new Error('too large');
    await expect(new Lease(pool).call(() => Promise.reject(failure)).catch(ignoreCancellation)).rejects.toBe(
      failure,
    );
    expect(await new Lease(pool).call(whichWorker)).toBe(0);
  });

  test('explains a script that could not be fetched', async () => {
    const failure = new TypeError('Failed to fetch dynamically imported module');
    await expect(new Lease(pool).call(() => Promise.reject(failure))).rejects.toThrow(MISSING_CODE);
  });

  test('hears of progress only while it has the worker', async () => {
    const onProgress = vi.fn();
    await new Lease(pool, { onProgress }).call(() => Promise.resolve(workers[0].report(1)));
    workers[0].report(2);
    expect(onProgress.mock.calls).toEqual([[1]]);
  });

  test('fails when its worker dies, and says so once', async () => {
    const [onDeath, death] = [vi.fn(), new Error('out of memory')];
    const lease = new Lease(pool, { onDeath });
    const running = rejectionOf(lease.call(forever));
    await pass();
    workers[0].die(death);
    expect(await running).toBe(death);
    expect(onDeath.mock.calls).toEqual([[death]]);
    expect(workers[0].terminate).toHaveBeenCalledOnce();
    await expect(lease.call(whichWorker)).rejects.toBeInstanceOf(Cancellation);
  });
});

describe('a listing', () => {
  test('of one page lets its worker go', async () => {
    const listing = await new Lease(pool).list(listingOf(2));
    expect(workers[0].clear).toHaveBeenCalledOnce();
    expect(await listing.find('c')).toBeNull();
    expect(await new Lease(pool).call(whichWorker)).toBe(0);
  });

  test('of more keeps its worker until the lease ends', async () => {
    const lease = new Lease(pool);
    const listing = await lease.list(listingOf(3));
    await pass(SPAWN_AFTER_MS);
    expect(await new Lease(pool).call(whichWorker)).toBe(1);
    expect(await listing.fetchPage(1)).toEqual(['page 1 of 7']);
    expect(workers[0].page).toHaveBeenCalledOnce();
    expect(workers[0].clear).not.toHaveBeenCalled();

    lease.end();
    expect(workers[0].clear).toHaveBeenCalledOnce();
    expect(await new Lease(pool).call(whichWorker)).toBe(0);
    await expect(listing.fetchPage(1)).rejects.toBeInstanceOf(Cancellation);
  });

  test('is reported lost when its worker dies between calls', async () => {
    const onDeath = vi.fn();
    await new Lease(pool, { onDeath }).list(listingOf(3));
    workers[0].die();
    expect(onDeath).toHaveBeenCalledOnce();
  });
});

test('a lease takes over the worker that another has kept, with all that it holds', async () => {
  const [earlier, later] = [new Lease(pool), new Lease(pool)];
  earlier.keepWorker();
  await earlier.call(whichWorker);
  await pass(10 * SPAWN_AFTER_MS);
  later.takeOver(earlier);
  earlier.end();
  expect(workers[0].clear).not.toHaveBeenCalled();
  expect(await later.call(whichWorker)).toBe(0);
});
