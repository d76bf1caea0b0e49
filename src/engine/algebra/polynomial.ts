import Fraction from 'fraction.js';
import { compareText, range } from '../arrays';
import {
  addMonomial,
  constant,
  monomialsOf,
  multiply,
  polynomialOf,
  unsortedMonomials,
  type Coefficient,
  type Monomial,
  type Power,
} from './coefficient';

// A coefficient taken apart: by its parameters, by their powers, and by division.

export const lengthOf = (value: Coefficient): number => (typeof value === 'bigint' ? 1 : value.size);

export const areEqual = (a: Coefficient, b: Coefficient): boolean =>
  typeof a === 'bigint' || typeof b === 'bigint'
    ? a === b
    : a.size === b.size && [...a].every(([key, { factor }]) => b.get(key)?.factor.equals(factor));

export const namesIn = (...values: readonly Coefficient[]): string[] =>
  [...new Set(values.flatMap(unsortedMonomials).flatMap(({ powers }) => powers.map(([name]) => name)))].sort(
    compareText,
  );

export const exponentIn = ({ powers }: Monomial, name: string): bigint =>
  powers.find(([other]) => other === name)?.[1] ?? 0n;

export const degreeIn = (value: Coefficient, name: string): number =>
  unsortedMonomials(value).reduce((most, monomial) => Math.max(most, Number(exponentIn(monomial, name))), 0);

/** What multiplies each power of one parameter, from the 0th up. */
export function byPowersOf(value: Coefficient, name: string): Coefficient[] {
  const parts = range(degreeIn(value, name) + 1).map((): Monomial[] => []);
  for (const monomial of unsortedMonomials(value)) {
    const powers = monomial.powers.filter(([other]) => other !== name);
    parts[Number(exponentIn(monomial, name))].push({ ...monomial, powers });
  }
  return parts.map(polynomialOf);
}

/** A number, times a polynomial whose factors are coprime integers, the first of them positive. Not for 0. */
export function numberApart(value: Coefficient): { number: Fraction; rest: Coefficient } {
  const monomials = monomialsOf(value);
  const number = monomials
    .reduce((gcd, { factor }) => gcd.gcd(factor), new Fraction(0))
    .mul(monomials[0].factor.s);
  return { number, rest: multiply(value, constant(number.inverse())) };
}

/** Lexicographic order, which unlike the order of display survives multiplication. */
export function comesFirst({ powers }: Monomial, { powers: others }: Monomial): boolean {
  for (const [index, [name, exponent]] of powers.entries()) {
    if (index === others.length) return true;
    if (name !== others[index][0]) return name < others[index][0];
    if (exponent !== others[index][1]) return exponent > others[index][1];
  }
  return false;
}

const leading = (monomials: Iterable<Monomial>) =>
  [...monomials].reduce((a, b) => (comesFirst(b, a) ? b : a));

/** Long division, if it leaves no remainder. */
export function exactQuotient(dividend: Coefficient, divisor: Coefficient): Coefficient | undefined {
  const lead = leading(unsortedMonomials(divisor));
  if (dividend !== 0n && lead.powers.some(([name, exponent]) => degreeIn(dividend, name) < exponent))
    return undefined;
  const remainder = new Map<string, Monomial>();
  for (const monomial of unsortedMonomials(dividend)) addMonomial(remainder, monomial);
  const quotient: Monomial[] = [];
  while (remainder.size > 0) {
    const top = leading(remainder.values());
    if (lead.powers.some(([name, exponent]) => exponentIn(top, name) < exponent)) return undefined;
    const powers = top.powers
      .map(([name, exponent]): Power => [name, exponent - exponentIn(lead, name)])
      .filter(([, exponent]) => exponent > 0n);
    const factor = top.factor.div(lead.factor);
    quotient.push({ factor, powers });
    const taken = multiply(polynomialOf([{ factor: factor.neg(), powers }]), divisor);
    for (const monomial of unsortedMonomials(taken)) addMonomial(remainder, monomial);
  }
  return polynomialOf(quotient);
}
