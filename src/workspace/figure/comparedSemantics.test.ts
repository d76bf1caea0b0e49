import { expect, test } from 'vitest';
import { comparedWithSqpo } from './comparedSemantics';
import { figure } from './shorthand';

test.each([
  [['a -b'], 'injective', ['dpo']],
  [['a b +a>b'], 'any', ['dpo']],
  [['+a', 'a b a>b -a>b'], 'any', ['spo', 'dpo']],
])('%j with %s matches is compared under %j', (rules, matches, expected) => {
  expect(
    comparedWithSqpo(
      rules.map((rule) => figure(rule)),
      { matches },
    ),
  ).toEqual(expected);
});
