import { expect, test } from 'vitest';
import { range } from '../arrays';
import { calculator, calculatorOf, coefficients, figure } from '@testing/notation';

const SHOP = {
  Pay: 'o:Order +p:Payment +p>o',
  Ship: 'o:Order=Shipped !?q:Payment !?q>o',
  Refund: 'o:Order -p:Payment -p>o !q:Payment !q>o',
  JustShip: 'o:Order=Shipped +p:Payment +p>o',
};

test('a condition that the first rule makes true goes, and so does a term that contradicts itself', () => {
  const evaluate = calculator({ rules: SHOP });
  expect(coefficients(evaluate('Ship * Pay'))).toEqual(['1', '1']);
  expect(coefficients(evaluate('Ship * Pay - JustShip'))).toEqual(['1']);
  expect(coefficients(evaluate('Ship * Refund'))).toEqual(['1']);
});

test.each([
  ['a double negation', 'a !x !x>a', 'a !x !?!x>a'],
  ['a requirement that a stronger one implies', 'a !?a>a !?x', 'a !?a>a !?x !!?y'],
  ['a stronger alternative', 'a !?x', 'a !?x !??y !??y>a'],
  ['an alternative that is forbidden', 'a !a>a !!?x', 'a !a>a !!?x !!??a>a'],
  ['a pattern with narrower types than another', 'a !x:*', 'a !x:A !!y:*'],
  ['a forbidden type', 'a:^A', "a:* !a':A"],
  ['a required type', 'a:A', "a:* !?a':A"],
])('%s is simplified away', (_, A, B) => {
  expect(coefficients(calculator({ rules: { A, B } })('A - B'))).toEqual([]);
});

test.each(["a:A|B !a':A !!a':B", 'a !x !!?y !!?y>a', 'a !x !?x>a !!?y !!?!y>a'])('%s is zero', (A) => {
  expect(coefficients(calculator({ rules: { A } })('A'))).toEqual([]);
});

const kinds = range(40).map((n) => ({ type: `Kind${n}`, extends: ['Animal'] }));
const zoo = (out) => ({
  vertices: [{ type: 'Animal', abstract: true }, { type: 'Food' }, ...kinds],
  edges: [{ type: 'eats', source: 'Animal', target: 'Food', out }],
});
const Feed = 'a:Animal +f:Food +a>f:eats';

test('terms are not split by subtype: there is one for each way to share the meals out', () => {
  const evaluate = calculator({ rules: { Feed }, typeGraph: zoo() });
  expect(coefficients(evaluate('Feed^3')).sort()).toEqual(['1', '1', '3']);
  expect(coefficients(evaluate('Feed^4')).sort()).toEqual(['1', '1', '3', '4', '6']);
});

test('an upper bound drops the terms that break it, and a lower one guards only the rules that might', () => {
  expect(coefficients(calculator({ rules: { Feed }, typeGraph: zoo([0, 1]) })('Feed^3'))).toEqual(['1']);
  const guards = (R) => {
    const { translator } = calculatorOf({ rules: { R }, typeGraph: zoo([1, null]) });
    return translator.rule(figure(R)).condition.forbid.length;
  };
  expect([Feed, 'a:Animal f:Food -a>f:eats'].map(guards)).toEqual([0, 1]);
});

test('three steps of linking and unlinking under a bound of eight neighbours have 66 terms', () => {
  const Nine = range(9)
    .map((n) => `c>v${n}`)
    .join(' ');
  const rules = { Ep: 'a b +a>b', Em: '-a>b' };
  const { sum } = calculator({ directed: false, rules, graphs: { Nine }, constraints: ['Nine'] })(
    '(Ep + Em)^3',
  );
  expect([sum.size, [...sum.values()].reduce((a, b) => a + b)]).toEqual([66, 780n]);
});
