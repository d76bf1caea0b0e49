import fc from 'fast-check';
import { expect, test } from 'vitest';
import { often } from '@testing/properties';
import { fitted, textWidth } from './captions';

test('a formula that is too wide keeps its shape, and its short names', () => {
  const formula = '(Cut ⊙ ShipTheOrderOnceApproved) ⊙ CancelTheOrderOnceRefused';
  expect(fitted(formula, 10, 1000)).toBe(formula);
  expect(fitted(formula, 10, 180)).toMatch(/^\(Cut ⊙ Ship\w+…\) ⊙ Cancel\w*…$/);
});

test('a name of any length fits a width that has room for a stump', () => {
  fc.assert(
    fc.property(
      fc.stringMatching(/^\w{1,60}$/, { size: 'max' }),
      fc.integer({ min: 60, max: 400 }),
      (name, width) => {
        often(0.2, 'a name that is too long', textWidth(name, 10) > width);
        return textWidth(fitted(name, 10, width), 10) <= width;
      },
    ),
  );
});
