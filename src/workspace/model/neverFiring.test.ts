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

test('a set or a supertype waits for any of its types', () => {
  const rules = ['+a:Cat', '-a:Animal', '-a:Cat|Dog', '-a:*', '-a:^Cat', '-a:Dog'].map((rule) =>
    figure(rule),
  );
  const typeGraph = { vertices: [{ type: 'Animal' }, { type: 'Cat', extends: ['Animal'] }], edges: [] };
  const faults = rules.map((_, n) => (n > 0 ? 'No.' : undefined));
  expect(neverFiring(rules, faults, figure(''), typeGraph).map(Boolean)).toEqual([
    false,
    false,
    false,
    false,
    true,
    true,
  ]);
});
