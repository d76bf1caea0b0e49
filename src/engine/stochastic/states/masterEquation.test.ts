import { expect, test } from 'vitest';
import { modelOf, paperModel } from '@testing/models';
import { meter } from '@testing/notation';
import { solveMasterEquation, summarise } from './masterEquation';
import { StateExplorer } from './stateSpace';

test("the number of vertices has the paper's moment-generating function", () => {
  const model = modelOf(paperModel({ nu_plus: 2, nu_minus: 0.5, eps_plus: 0 }, '1>2 2>3'));
  const space = new StateExplorer(meter).explore(model, 120);
  [...solveMasterEquation(space, model, { until: 3, points: 4 }, meter)].forEach((distribution, time) => {
    for (const lambda of [-2, -0.5, 0.3]) {
      const [surviving, jump] = [Math.exp(-0.5 * time), Math.expm1(lambda)];
      const mean = space.states.reduce(
        (sum, { counts }, n) => sum + distribution[n] * Math.exp(lambda * counts[0]),
        0,
      );
      expect(mean).toBeCloseTo(Math.exp(4 * jump * (1 - surviving)) * (1 + jump * surviving) ** 3, 9);
    }
  });
});

test('what leaves a space that is cut off is accounted for', () => {
  const model = modelOf({ rules: { X: '+a' }, graphs: { Start: '' }, rates: { X: 1 } });
  const space = new StateExplorer(meter).explore(model, 2);
  const { escaped } = summarise(space, solveMasterEquation(space, model, { until: 1, points: 2 }, meter));
  expect(space.isComplete).toBe(false);
  expect(escaped[1]).toBeCloseTo(1 - 2 / Math.E, 12);
});

test.each([
  [{ rates: { Vp: -2 } }, 'transitions[0] "Vp": The rate of Vp is negative: -2'],
  [{ rates: { Vm: 1, Vp: 'nu_minus - nu_plus' } }, 'transitions[1] "Vp": The rate of Vp is negative: -3'],
  [{ rates: { Vp: undefined } }, 'The rate of Vp is missing'],
  [{ rates: { Vp: 'nu_plsu' } }, 'Did you mean nu_plus?'],
  [{ rates: { Vp: 'Vm' } }, 'A rate is a number'],
  [{ rates: { V: 1 } }, 'V is not a rule'],
  [{ observables: ['e'] }, 'observables[0] "e": Nothing is named e. Did you mean E?'],
  [{ initial: '|V> + |E>' }, 'add up to 2, not to 1'],
  [{ initial: '2 |V> - |E>' }, 'is negative'],
  [{ initial: '' }, 'The initial state is missing'],
])('a model with %j is refused', (change, message) => {
  expect(() => modelOf({ ...paperModel(), ...change })).toThrow(message);
});

test('a rate may divide by a parameter', () => {
  const [{ rate }] = modelOf({ ...paperModel(), rates: { Vp: 'eps_plus / nu_plus' } }).transitions;
  expect(rate.toFraction()).toBe('1/8');
});
