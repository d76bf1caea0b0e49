import type Fraction from 'fraction.js';
import { valueAt } from '@engine/algebra/coefficient';
import { vanishes } from './assumptions';
import type { Solved } from './attempt';
import { quotientText } from './courseText';
import { isZero, ZERO, type Values } from './field';

/** The value that a solution without parameters settles at, unless it grows or swings for ever. */
export function limitOf({ course, field }: Solved): Fraction | undefined {
  const lasting = course.filter(({ rate }) => field.sign(field.realAndImaginary(rate)[0].numerator) >= 0);
  if (lasting.some(({ power, rate }) => power > 0 || !isZero(rate))) return undefined;
  return valueAt((lasting.at(0)?.factor ?? ZERO).numerator);
}

/** What is constant in a solution at the present values, if that is a formula for the limit there. */
export function limitText({ course, field }: Solved, limit: Fraction, values: Values): string | undefined {
  const lasting = field.sum(
    course
      .filter(({ power, rate }) => power === 0 && !field.hasRoot(rate) && vanishes(rate.numerator, values))
      .map(({ factor }) => factor),
  );
  if (field.hasRoot(lasting) || lasting.divisors.some((divisor) => vanishes(divisor, values)))
    return undefined;
  const value = lasting.divisors.reduce(
    (all, divisor) => all.div(valueAt(divisor, values)),
    valueAt(lasting.numerator, values),
  );
  return value.equals(limit) ? quotientText(lasting, field) : undefined;
}
