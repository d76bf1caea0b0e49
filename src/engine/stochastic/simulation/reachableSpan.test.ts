import { expect, test } from 'vitest';
import { modelOf, paperModel } from '@testing/models';
import { meter } from '@testing/notation';
import { reachableSpan } from './reachableSpan';
import { simulateRuns } from './runs';

const PLAN = { until: 10, points: 2, seed: 1, maxSize: 200_000, maxEvents: 10_000_000 };
const RUNS = 20;

test.each([
  ['attachment', 'b>a +n +n>a', 2, 2],
  ['an explosion', 'a b +c', 1, 0.05],
  ['branching that often dies out', 'a +b', 3, 2],
])('all the runs of %s finish a span that is still worth seeing', (_, Grow, rate, least) => {
  const model = modelOf({
    rules: { Grow, Die: '-a' },
    graphs: { Start: '1>2' },
    rates: { Grow: rate, Die: Grow === 'a +b' ? 1.5 : 0 },
  });
  const until = reachableSpan(model, PLAN, RUNS, meter);
  expect(until).toBeGreaterThanOrEqual(least);
  expect(until).toBeLessThan(PLAN.until);
  expect(simulateRuns(model, { ...PLAN, until }, 0, RUNS, meter).filter(({ stop }) => !stop)).toHaveLength(
    RUNS,
  );
});

test('a model that settles keeps its span', () => {
  expect(reachableSpan(modelOf(paperModel()), PLAN, RUNS, meter)).toBe(PLAN.until);
});
