import fc from 'fast-check';
import { expect, test } from 'vitest';
import { USUAL_APPROACH } from '@engine/theory';
import { nonlinearRules, rulesWithPatterns } from '@testing/arbitraries';
import { calculator, calculatorOf, figure } from '@testing/notation';
import { often, runs } from '@testing/properties';
import { isLinearFigure, patternCount, withoutPatterns } from '../figure/figure';
import { repaired } from '../figure/repair';
import { allKept, sideOf } from '../figure/sides';
import { identityOf } from '../notebook/identity';
import { reversed } from './reversal';

const side = (rule, which) => identityOf('graph', allKept(sideOf(rule, which)), true);

test('the reverse has the sides exchanged, and its reverse is the rule', () => {
  const check = (rule) => {
    const reverse = reversed(rule, USUAL_APPROACH);
    expect([side(reverse, 'input'), side(reverse, 'output')]).toEqual([
      side(rule, 'output'),
      side(rule, 'input'),
    ]);
    for (const same of [reversed(reverse, USUAL_APPROACH), reversed(repaired(reverse), USUAL_APPROACH)])
      expect(identityOf('rule', same, true)).toBe(identityOf('rule', rule, true));
    often(0.2, 'cloning or merging', !isLinearFigure(rule));
  };
  fc.assert(fc.property(fc.oneof(nonlinearRules(), rulesWithPatterns()).map(withoutPatterns), check));
});

test('in DPO the reverse takes back just the steps that the rule can take, whatever it forbids', () => {
  const graphs = ['a', 'a b', 'a>b', 'a>a', 'a>b b>a', 'a>b a>b', 'a>b c', 'a>a b'];
  const check = (rule, text) => {
    const approach = { ...USUAL_APPROACH, semantics: 'dpo' };
    const contents = {
      semantics: 'dpo',
      rules: { Rule: withoutPatterns(rule), Guarded: rule, Back: reversed(rule, approach) },
    };
    const within = calculatorOf({ ...contents, graphs: { X: text } });
    const results = (source, Y) => calculator({ ...contents, graphs: { X: text, Y } })(source).value;
    for (const key of within.evaluate(within.check('Rule |X>')).sum.keys()) {
      const result = within.figure('graphs', key);
      const isAllowed = results('<Y| Guarded |X>', result) > 0n;
      expect(results('<X| Back |Y>', result) > 0n).toBe(isAllowed);
      often(0.02, 'a step that a pattern forbids', !isAllowed && patternCount(rule) > 0);
    }
  };
  fc.assert(fc.property(rulesWithPatterns(2, 1), fc.constantFrom(...graphs), check), { numRuns: runs(300) });
});

test('a merge has no reverse in DPO, nor has a rule with patterns and any matches', () => {
  expect(() => reversed(figure('a b&a'), { ...USUAL_APPROACH, semantics: 'dpo' })).toThrow('would clone');
  expect(() => reversed(figure('a !a>a'), { ...USUAL_APPROACH, matches: 'any' })).toThrow(
    'injective matches',
  );
});
