import fc from 'fast-check';
import { expect, test } from 'vitest';
import { meter } from '@testing/notation';
import { often } from '@testing/properties';
import { constant, formatCoefficient, multiply, parameter, totalOf } from '../coefficient';
import { degreeIn } from '../polynomial';
import { factorise } from './factorise';

const productOf = (factors) => factors.reduce((a, b) => multiply(a, b), 1n);
const monomial = fc
  .tuple(fc.bigInt(-9n, 9n), fc.subarray(['a', 'b', 'c', 's', 's'], { maxLength: 2 }))
  .map(([number, names]) => productOf([number, ...names.map(parameter)]));
const factor = fc
  .array(monomial, { minLength: 1, maxLength: 4 })
  .map(totalOf)
  .filter((value) => value !== 0n);

test('a product of factors of degree up to two, repeated ones too, falls into such factors', () => {
  fc.assert(
    fc.property(fc.array(factor, { minLength: 1, maxLength: 4 }), fc.boolean(), (parts, repeats) => {
      const value = productOf(repeats ? [...parts, parts[0]] : parts);
      const { number, factors } = factorise(value, meter, 's');
      often(0.25, 'three factors or more', factors.length > 2);
      expect(formatCoefficient(productOf([constant(number), ...factors]))).toBe(formatCoefficient(value));
      expect(factors.filter((found) => degreeIn(found, 's') > 2)).toEqual([]);
    }),
  );
});
