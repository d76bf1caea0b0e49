import { expect, test } from 'vitest';
import { formatCoefficient } from '@engine/algebra/coefficient';
import { Moments } from '@engine/stochastic/moments/moments';
import { Statistics } from '@engine/stochastic/simulation/ensemble';
import { simulateRuns } from '@engine/stochastic/simulation/runs';
import { solveMasterEquation, summarise } from '@engine/stochastic/states/masterEquation';
import { StateExplorer } from '@engine/stochastic/states/stateSpace';
import { meter, workspace } from '@testing/notation';
import { setLine } from '../edits/workspaceEdits';
import { versionOf } from '../file/versions';
import { compileModel } from './compileModel';
import { reportMoments } from './momentReport';

/** Three vertices, each of which turns from A to B at the rate 2 k, and back at the rate k. */
const flipping = (rule, observables, definitions = {}) =>
  workspace({
    rules: { Up: 'a:A=B', Down: 'a:B=A', Cut: '-a:A' },
    graphs: { Start: 'a:A b:A c:A', A: 'a:A', B: 'a:B' },
    parameters: { k: 1, N: 3 },
    definitions: { Flip: '2 Up + Down', ...definitions },
    model: { initial: 'Start', transitions: [{ rule, rate: 'k' }], observables },
  });
const compiled = (...args) => compileModel(flipping(...args), meter).model;

test('equations, states and runs count sums and products, also negative ones', () => {
  const sums = { Lead: '(obs(B) - obs(A)) / N - 1', Both: 'obs(A) * obs(B)', Nothing: '<| H' };
  const model = compiled('Flip', Object.keys(sums), sums);
  const plan = { until: 1, points: 2, seed: 1, maxSize: 10, maxEvents: 1000 };
  const p = (2 / 3) * (1 - Math.exp(-3));
  const means = [2 * p - 2, 6 * p * (1 - p), 0];

  const space = new StateExplorer(meter).explore(model, 10);
  const statistics = new Statistics(3, 2);
  for (const run of simulateRuns(model, plan, 0, 2000, meter)) statistics.add(run);
  for (const [allSeries, digits] of [
    [reportMoments(new Moments(model, 50, meter), model, plan).observables, 8],
    [summarise(space, solveMasterEquation(space, model, plan, meter)).allSeries, 8],
    [statistics.ensemble.allSeries, 1],
  ]) {
    means.forEach((mean, n) => expect(allSeries[n].mean[1]).toBeCloseTo(mean, digits));
    expect(allSeries[0].variance[1]).toBeCloseTo((4 / 3) * p * (1 - p), digits);
  }
});

test.each([
  ['2 Up + N * Down', ['Up 2 2*k', 'Down 3 N*k']],
  ['Up / N', ['Up 1/3 1/3*k']],
  ['(N - 3) * Up', ['Up 0 N*k - 3*k']],
  ['Up * obs(B)', ['Sum_1 1 k']],
])('%s fires as %j', (Sum, terms) =>
  expect(
    compiled('Sum', [], { Sum }).transitions.map(
      ({ name, rate, symbolicRate }) => `${name} ${rate.toFraction()} ${formatCoefficient(symbolicRate)}`,
    ),
  ).toEqual(terms),
);

test.each([
  ['Up - Down', 'Down has the negative coefficient -1'],
  ['Up |Start>', 'Sum is a state'],
  ['2 k', 'Sum is a number'],
  ['Up + H_hat', 'Sum → H_hat → Sum'],
])('%s is no transition', (Sum, words) => expect(() => compiled('Sum', [], { Sum })).toThrow(words));

test('a sum that changes the graph is not counted', () =>
  expect(() => compiled('Up', ['Flip'])).toThrow('Flip is not a sum of observables'));

test('a model that names a definition is of version 3, and follows its renaming', () => {
  expect(versionOf(flipping('Up', ['A']))).toBe(1);
  expect(versionOf(flipping('Up', ['Two'], { Two: '2 obs(A)' }))).toBe(3);
  const renamed = setLine(flipping('Flip', []), 0, 'Turn = 2 Up + Down');
  expect([versionOf(renamed), renamed.model.transitions[0].rule]).toEqual([3, 'Turn']);
});
