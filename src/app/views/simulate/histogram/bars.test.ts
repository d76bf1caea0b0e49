import { expect, test } from 'vitest';
import { barsOf } from './bars';

const valuesOf = (present, atOtherTimes = []) =>
  barsOf([present], atOtherTimes, 4).map(({ values }) => values);
const evenly = (...values) => values.map((value) => [value, 1 / values.length]);

test('the axis holds for other times, unless they would squeeze the present', () => {
  expect(valuesOf(evenly(1), [evenly(0, 2)])).toEqual(['0', '1', '2']);
  expect(valuesOf(evenly(1), [evenly(0, 2000)])).toEqual(['1']);
});

test('many values share a bar, and so do fractions', () => {
  expect(valuesOf(evenly(-3, 14))).toEqual(['-5 to -1', '0 to 4', '5 to 9', '10 to 14']);
  expect(barsOf([evenly(0, 0.5)], [], 4)).toEqual([{ from: 0, values: '0 to under 1', heights: [1] }]);
});
