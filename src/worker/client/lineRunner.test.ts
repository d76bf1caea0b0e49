import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { range } from '@engine/arrays';
import { EMPTY_WORKSPACE } from '@workspace/workspace';
import { ignoreCancellation, isCancellation } from './cancellation';
import { Lease } from './lease';
import { LineRunner } from './lineRunner';
import { MOST_IDLE, WorkerPool, type RemoteCalls } from './pool';
import { MOST_BYTES, MOST_KEPT } from './shelf';
import { TRIAL_MS } from './turns';

/** A line is "name milliseconds bytes". */
class FakeWorker {
  isAlive = true;
  isComputing = false;
  holds?: string;
  readonly calls = {
    loadNotebook: () => new Promise((resolve) => setTimeout(resolve, loadingMs)),
    line: async ({ source }) => {
      const [name, ms = 0, bytes = 0] = source.split(' ');
      this.isComputing = true;
      mostComputing = Math.max(mostComputing, alive().filter(({ isComputing }) => isComputing).length);
      await new Promise((resolve) => setTimeout(resolve, Number(ms)));
      [this.isComputing, this.holds] = [false, name];
      return {
        kind: 'sum',
        sum: { id: 0, count: 99, pageSize: 1, firstPage: [], summary: { bytes: Number(bytes) } },
      };
    },
    page: (_, page) => Promise.resolve([`${this.holds} ${page}`]),
    clear: () => (this.holds = undefined),
  } as unknown as RemoteCalls;
  readonly listen = () => () => undefined;
  readonly terminate = () => (this.isAlive = false);
}

let workers: FakeWorker[];
let pool: WorkerPool;
let runner: LineRunner;
let mostComputing: number;
let loadingMs: number;
let signs: Set<string>;

beforeEach(() => {
  vi.useFakeTimers();
  loadingMs = 0;
  [workers, runner, mostComputing, signs] = [[], new LineRunner(), 0, new Set()];
  pool = new WorkerPool(() => workers[workers.push(new FakeWorker()) - 1]);
});
afterEach(() => void vi.useRealTimers());

const pass = (ms) => vi.advanceTimersByTimeAsync(ms);
const alive = () => workers.filter(({ isAlive }) => isAlive);
const held = () =>
  alive()
    .flatMap(({ holds }) => holds ?? [])
    .sort();
const sign = (text) => () => {
  signs.add(text);
  return () => signs.delete(text);
};
const run = (source, lease = new Lease(pool)) =>
  runner.run(
    lease,
    { workspace: EMPTY_WORKSPACE, source },
    { onWait: sign(`${source} waits`), onAgain: sign(`${source} again`) },
  );

test('slow lines take turns, and a quick one waits for none to end', async () => {
  const done: string[] = [];
  for (const source of ['a 60000', 'b 60000', 'c 60000', 'd'])
    void run(source).then(() => done.push(source[0]));
  await pass(4 * TRIAL_MS);
  expect([done, [...signs]]).toEqual([['d'], ['b 60000 waits', 'c 60000 waits']]);
  await pass(200_000);
  expect([done, [...signs], mostComputing]).toEqual([['d', 'a', 'b', 'c'], [], 2]);
});

test('a line is not taken for slow because its code is slow to load', async () => {
  loadingMs = 2 * TRIAL_MS;
  void run('a 60000');
  const quick = run('b');
  await pass(6 * TRIAL_MS);
  expect([(await quick).kind, [...signs]]).toEqual(['sum', []]);
});

test('a line that waits is cancelled at once, and one that runs makes way', async () => {
  const leases = range(3).map(() => new Lease(pool));
  const [first, second, third] = leases.map((lease, n) => run(`${n} 60000`, lease));
  await pass(4 * TRIAL_MS);
  leases[1].end();
  expect(await second.catch(isCancellation)).toBe(true);
  leases[0].end();
  await first.catch(ignoreCancellation);
  await pass(61_000);
  expect([(await third).kind, held(), [...signs]]).toEqual(['sum', ['2'], []]);
});

test('any number of long sums hold few workers, and one that has made room comes back', async () => {
  const lines = range(40).map((n) => run(`line${n} 10`));
  await pass(10_000);
  expect(held()).toHaveLength(MOST_KEPT);
  expect(alive().length).toBeLessThanOrEqual(MOST_KEPT + MOST_IDLE);
  const page = (await lines[0]).sum.fetchPage(3);
  expect([...signs]).toEqual(['line0 10 again']);
  await pass(1000);
  expect([await page, held().length, [...signs]]).toEqual([['line0 3'], MOST_KEPT, []]);
});

test('large sums share a limit, and the one read last stays', async () => {
  const large = (name) => run(`${name} 10 ${0.4 * MOST_BYTES}`);
  const [first] = ['a', 'b'].map(large);
  await pass(1000);
  await (await first).sum.fetchPage(1);
  void large('c');
  await pass(1000);
  expect(held()).toEqual(['a', 'c']);
});
