import { expect, test } from 'vitest';
import { Meter } from './meter';

test.each([
  ['holds after an inner attempt', 5, 1, undefined],
  ['holds inside one that would allow more', 1000, 500, undefined],
  ['outlasts one that is broken off', 5, 500, 'broken off', 10],
])('the limit of an attempt %s', (_, innerLimit, innerSteps, outcome, laterSteps = 100) => {
  const meter = new Meter();
  const work = (steps) => {
    for (let step = 0; step < steps; step++) meter.tick();
    return 'done';
  };
  const found = meter.within(50, () => {
    const inner = meter.within(innerLimit, () => work(innerSteps)) ?? 'broken off';
    work(laterSteps);
    return inner;
  });
  expect(found).toBe(outcome);
});
