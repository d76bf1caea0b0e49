import fc from 'fast-check';
import Fraction from 'fraction.js';
import { expect, test } from 'vitest';
import { often } from '@testing/properties';
import { decimal, valueAt } from './coefficient';
import { toNumber, toNumberPair } from './rounding';

test('a double comes back from its decimals, however long the fraction is made', () => {
  const nudge = new Fraction(10n ** 400n + 1n, 10n ** 400n);
  fc.assert(
    fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (number) => {
      often(0.25, 'a fraction', !Number.isInteger(number));
      expect(toNumber(valueAt(decimal(number)))).toBe(number + 0);
      if (Math.abs(number) < 1e15) expect(toNumber(valueAt(decimal(number)).mul(nudge))).toBe(number + 0);
    }),
  );
});

test('what lies outside the doubles becomes zero or infinite', () => {
  const large = new Fraction(2n ** 5000n);
  expect([large, large.neg(), large.inverse(), large.add(1).div(large)].map(toNumber)).toEqual([
    Infinity,
    -Infinity,
    0,
    1,
  ]);
  expect(toNumberPair(large)).toEqual([Infinity, 0]);
});

test('the second double holds what the first leaves', () => {
  expect(toNumberPair(new Fraction(2n ** 70n + 3n, 2n ** 1000n))).toEqual([2 ** -930, 3 * 2 ** -1000]);
});
