import fc from 'fast-check';
import { expect, test } from 'vitest';
import { approachWorlds, generalWorlds, whereDefined } from '@testing/arbitraries';
import { calculatorOf, coefficients, meter } from '@testing/notation';
import { often, runs } from '@testing/properties';
import { StepOrder } from '../analysis/stepOrder';
import { canonicalKey } from '../graph/canonical/canonicalForm';
import { inputOf, outputOf } from '../rewriting/rule';
import { traceletOf } from './chains';
import { totalOf } from './coefficient';

const valueOf = (within, source) => within.evaluate(within.check(source));
const chainsOf = (within, factors, search = {}) =>
  within.evaluator.chains(
    factors.map((name) => within.check(name).of),
    search,
  );

test('the chains of a term add up to its coefficient, and each tracelet leads from its input to its output', () => {
  const check = (world, pick) => {
    const within = calculatorOf({ ...world, rules: { ...world.rules, C: 'a +a>a' } });
    const factors = ['B', 'C', 'A'];
    const terms = [...valueOf(within, factors.join(' * ')).sum];
    often(0.3, 'several terms', terms.length > 1);
    if (terms.length === 0) return;
    const [term, coefficient] = terms[pick % terms.length];
    const chains = Array.from(chainsOf(within, factors, { term }), ([chain]) => chain);
    expect(totalOf(chains.map((chain) => chain.coefficient))).toBe(coefficient);
    for (const chain of chains.slice(0, 3)) {
      const steps = traceletOf(chain);
      expect(inputOf(steps[0].span)).toEqual(inputOf(chain.composite));
      expect(canonicalKey(outputOf(steps[2].span))).toBe(canonicalKey(outputOf(chain.composite)));
      often(0.05, 'a dependency', new StepOrder(steps, meter).dependencies().length > 0);
    }
  };
  fc.assert(
    fc.property(fc.oneof(generalWorlds, approachWorlds), fc.nat(), (...values) =>
      whereDefined(() => check(...values)),
    ),
    { numRuns: runs(40) },
  );
});

test.each([
  // Either vertex may go to either end.
  ['causal(Link, Make, Make)', [2]],
  ['causal(Make, Make)', []],
  // The vertex is made, gets a loop and loses it. A loop that was there before would leave the second step out.
  ['causal(Unloop, Loop, Make)', [1]],
  // Deleting a vertex has to wait for the step that uses it.
  ['causal(Drop, Loop)', [1]],
  // The new type fits as the old one did, or it does not.
  ['causal(Pet, Tame)', []],
  ['causal(Walk, Tame)', [1]],
  // What a rule requires is no reason to wait, unless the other step provides it.
  ['causal(Pat, Tame)', []],
  ['causal(Spin, Loop)', [1]],
])('%s has the coefficients %o', (source, expected) => {
  const rules = {
    Make: '+a',
    Link: 'a b +a>b',
    Loop: 'a +a>a',
    Unloop: '-a>a',
    Drop: '-a',
    Tame: 'a:Wolf=Dog',
    Pet: 'a:Wolf|Dog +a>a',
    Walk: 'a:Dog +a>a',
    Pat: 'a:* !?a>a',
    Spin: 'a !?a>a',
  };
  expect(coefficients(valueOf(calculatorOf({ rules }), source)).map(Number)).toEqual(expected);
});
