import Fraction from 'fraction.js';
import { compareText } from '../arrays';
import {
  add,
  constant,
  formatCoefficient,
  monomialsOf,
  multiply,
  parameter,
  type Coefficient,
} from './coefficient';
import { areEqual, exactQuotient } from './polynomial';

/** A rational function of the parameters. Its denominator stays a list of factors, which is how people write it. */
export interface Quotient {
  readonly numerator: Coefficient;
  readonly divisors: readonly Coefficient[];
}

export const asQuotient = (numerator: Coefficient): Quotient => ({ numerator, divisors: [] });

export const scaled = ({ numerator, divisors }: Quotient, factor: Coefficient): Quotient =>
  reduced(multiply(numerator, factor), divisors);

export function sumOf(a: Quotient, b: Quotient): Quotient {
  const [onlyInA, onlyInB] = [without(a.divisors, b.divisors), without(b.divisors, a.divisors)];
  const expanded = ({ numerator }: Quotient, by: readonly Coefficient[]) =>
    by.reduce((x, y) => multiply(x, y), numerator);
  const total = add(expanded(a, onlyInB), expanded(b, onlyInA));
  // Only a divisor that both have can cancel.
  const { numerator, divisors } = reduced(total, without(a.divisors, onlyInA));
  return { numerator, divisors: total === 0n ? [] : [...divisors, ...onlyInA, ...onlyInB] };
}

/** The divisor is split into a number, single parameters and a rest, so that equal factors are seen to be equal. */
export function divided({ numerator, divisors }: Quotient, divisor: Coefficient): Quotient {
  const monomials = monomialsOf(divisor);
  const content = monomials
    .reduce((gcd, { factor }) => gcd.gcd(factor), new Fraction(0))
    .mul(monomials[0].factor.s);
  let rest = multiply(divisor, constant(content.inverse()));
  const factors: Coefficient[] = [];
  for (const [name] of monomials[0].powers) {
    for (let lower; (lower = exactQuotient(rest, parameter(name))) !== undefined; rest = lower)
      factors.push(parameter(name));
  }
  return reduced(multiply(numerator, constant(content.inverse())), [
    ...divisors,
    ...factors,
    ...(rest === 1n ? [] : [rest]),
  ]);
}

/** The text of the numerator and of the denominator, in the syntax of expressions and without fractions. */
export function formatQuotient({ numerator, divisors }: Quotient): [over: string, under: string] {
  const number = monomialsOf(numerator).reduce((lcm, { factor }) => lcm.lcm(factor.d), new Fraction(1)).n;
  const texts = divisors.map(formatCoefficient).sort((a, b) => a.length - b.length || compareText(a, b));
  const isAlone = number === 1n && texts.length === 1;
  const factors = [...new Set(texts)].map((text) => {
    const exponent = texts.filter((other) => other === text).length;
    return (text.includes(' ') && !isAlone ? `(${text})` : text) + (exponent > 1 ? `^${exponent}` : '');
  });
  return [
    formatCoefficient(multiply(numerator, number)),
    [...(number === 1n ? [] : [number]), ...factors].join('*') || '1',
  ];
}

/** The factors that are left when each of the others has cancelled one. */
export function without(factors: readonly Coefficient[], others: readonly Coefficient[]): Coefficient[] {
  const left = [...others];
  return factors.filter((factor) => {
    const at = left.findIndex((other) => areEqual(other, factor));
    return at < 0 || left.splice(at, 1).length === 0;
  });
}

export function reduced(numerator: Coefficient, divisors: readonly Coefficient[]): Quotient {
  const kept: Coefficient[] = [];
  for (const divisor of divisors) {
    const lower = exactQuotient(numerator, divisor);
    if (lower === undefined) kept.push(divisor);
    else numerator = lower;
  }
  return { numerator, divisors: kept };
}
