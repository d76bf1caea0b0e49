import { expect, test } from 'vitest';
import { figure } from '../figure/shorthand';
import { neverFiring } from './neverFiring';

const noted = (rules, faults) =>
  neverFiring(
    rules.map((rule) => figure(rule)),
    faults,
    figure(''),
  ).map(Boolean);

test('a rule that waits for others gets no note, and one that needs a type which nothing makes gets one', () => {
  const rules = ['+a', '-a', 'a b +a>b', '-a>b', '-a:Typo'];
  expect(noted(rules, [undefined, 'No.', 'No.', 'No.', 'No.'])).toEqual([false, false, false, false, true]);
});

test('where nothing can fire at the start, each rule says why', () => {
  expect(noted(['-a', 'a +b'], ['No.', 'No.'])).toEqual([true, true]);
});
