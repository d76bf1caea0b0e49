import { expect, test } from 'vitest';
import { modelOf } from '@testing/models';
import { meter } from '@testing/notation';
import { reportForms } from '@workspace/model/formReport';
import { reportMoments } from '@workspace/model/momentReport';
import { range } from '../arrays';
import { Moments } from './moments/moments';
import { runEnsemble } from './simulation/ensemble';
import { simulateRuns } from './simulation/runs';
import { solveMasterEquation, summarise } from './states/masterEquation';
import { StateExplorer } from './states/stateSpace';

const plan = { until: 1, points: 2, seed: 1, maxSize: 1e6, maxEvents: 1e6 };
const bare = (count, prefix = '') =>
  range(count)
    .map((n) => `${prefix}v${n}`)
    .join(' ');

const byMoments = (model) => reportMoments(new Moments(model, 50, meter), model, plan).observables[0];
function byStates(model) {
  const space = new StateExplorer(meter).explore(model, 100);
  return summarise(space, solveMasterEquation(space, model, plan, meter)).allSeries[0];
}
async function byRuns(model, runs = 2) {
  const runner = async (first, count) => simulateRuns(model, plan, first, count, meter);
  return (await runEnsemble({ runs, points: 2, observables: 1 }, [runner])).allSeries[0];
}

test('probabilities and rates with hundreds of digits have their values', async () => {
  const model = modelOf({
    rules: { Die: '-a' },
    graphs: { One: 'a', Two: 'a b' },
    parameters: { q: 0.999 },
    initial: 'q^110 |Two> + (1 - q^110) |One>',
    rates: { Die: 'q^200' },
    observables: ['One'],
  });
  const start = 1 + 0.999 ** 110;
  const means = (digits) => [start, start * Math.exp(-(0.999 ** 200))].map((x) => expect.closeTo(x, digits));
  expect(start).toBeCloseTo(1.8958, 4);
  expect(byMoments(model).mean).toEqual(means(10));
  expect(byStates(model).mean).toEqual(means(10));
  expect((await byRuns(model, 4000)).mean).toEqual(means(1));
});

test('a limit whose fraction is long has its value', () => {
  const model = modelOf({
    rules: { Come: '+a', Go: '-a' },
    graphs: { Start: '', V: 'a' },
    parameters: { q: 0.999 },
    rates: { Come: 'q^200', Go: 1 },
    observables: ['V'],
  });
  expect(reportForms(new Moments(model, 50, meter), model)[0].mean.limit.value).toBeCloseTo(0.999 ** 200, 12);
});

test('a count past the doubles is unknown, and one that is zero stays zero', async () => {
  const counting = (size) =>
    modelOf({ graphs: { Start: bare(200), Crowd: bare(size) }, rates: {}, observables: ['Crowd'] });
  const unknown = { mean: [null, null], variance: [null, null] };
  expect([byStates(counting(200)), await byRuns(counting(200))]).toEqual([unknown, unknown]);
  const zero = { mean: [0, 0], variance: [0, 0] };
  expect([byStates(counting(201)), await byRuns(counting(201))]).toEqual([zero, zero]);
});

test('a total rate past the doubles is refused, and a rule without a match stops no other', async () => {
  const clearing = (size) =>
    modelOf({
      rules: { Clear: bare(size, '-'), Go: '-a:A' },
      graphs: { Start: `${bare(200)} a:A`, A: 'a:A' },
      rates: { Clear: 1, Go: 1000 },
      observables: ['A'],
    });
  expect(() => byStates(clearing(200))).toThrow('too large to hold');
  expect(simulateRuns(clearing(200), plan, 0, 1, meter)[0].stop.reason).toContain('too large to hold');
  expect((await byRuns(clearing(201))).mean).toEqual([1, 0]);
});

const birthAndDeath = (Come, Go) =>
  modelOf({
    rules: { Come: '+a', Go: '-a' },
    graphs: { Start: '', V: 'a' },
    rates: { Come, Go },
    observables: ['V'],
  });

test.each([0, 1])(
  'with death at the rate %i, a variance is right or unknown at any rate of birth',
  (death) => {
    for (const exponent of range(60)) {
      const { mean, variance } = byMoments(birthAndDeath(`1e${exponent}`, death));
      const poisson = 10 ** exponent * (death ? 1 - 1 / Math.E : 1);
      expect(mean[1] / poisson).toBeCloseTo(1, 6);
      if (exponent < 10 || variance[1] !== null) expect(variance[1] / poisson).toBeCloseTo(1, 5);
    }
  },
);

test('nothing is known once the probability has left the states', () => {
  expect(byStates(birthAndDeath(400, 1))).toEqual({ mean: [0, null], variance: [0, null] });
  expect(byStates(birthAndDeath(4, 0)).mean[1]).toBeCloseTo(4, 9);
});

test('one run has no variance', async () => {
  expect((await byRuns(birthAndDeath(4, 1), 1)).variance).toEqual([null, null]);
});
