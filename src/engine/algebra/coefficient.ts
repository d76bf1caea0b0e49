import Fraction from 'fraction.js';
import { compareText } from '../arrays';
import { formatCount, MAX_DIGITS } from '../limits';
import type { Meter } from '../meter';
import { Refusal } from '../refusal';

/** A parameter's name and its exponent. */
export type Power = readonly [name: string, exponent: bigint];

export interface Monomial {
  readonly factor: Fraction;
  /** Sorted by name. */
  readonly powers: readonly Power[];
}

/** Monomials with non-zero factors, each under the text of its powers. */
type Polynomial = ReadonlyMap<string, Monomial>;

/** An exact polynomial over the rationals. An integer is always a plain bigint, which keeps counting fast. */
export type Coefficient = bigint | Polynomial;

export function parameter(name: string): Coefficient {
  return collect([{ factor: new Fraction(1), powers: [[name, 1n]] }]);
}

export function ratio(numerator: bigint, denominator: bigint): Coefficient {
  return collect([{ factor: new Fraction(numerator, denominator), powers: [] }]);
}

export const constant = (factor: Fraction): Coefficient => collect([{ factor, powers: [] }]);
export const polynomialOf = (monomials: readonly Monomial[]): Coefficient => collect(monomials);

/** The value for given numbers. A coefficient without parameters needs none. */
export function valueAt(value: Coefficient, numbers?: ReadonlyMap<string, bigint | Fraction>): Fraction {
  return unsortedMonomials(value).reduce(
    (sum, { factor, powers }) =>
      sum.add(
        powers.reduce(
          (term, [name, exponent]) => term.mul(new Fraction(numbers?.get(name) ?? 0n).pow(exponent)),
          factor,
        ),
      ),
    new Fraction(0),
  );
}

export const negated = (value: Coefficient): Coefficient => multiply(-1n, value);

export function add(a: Coefficient, b: Coefficient): Coefficient {
  if (typeof a === 'bigint' && typeof b === 'bigint') return a + b;
  return collect([...unsortedMonomials(a), ...unsortedMonomials(b)]);
}

/** Adds up any number of coefficients, without copying what it has at each. */
export class Total {
  private integer = 0n;
  private readonly monomials = new Map<string, Monomial>();

  add(value: Coefficient): this {
    if (typeof value === 'bigint') this.integer += value;
    else for (const monomial of value.values()) addMonomial(this.monomials, monomial);
    return this;
  }

  get value(): Coefficient {
    return add(simplest(this.monomials), this.integer);
  }
}

export function totalOf(values: Iterable<Coefficient>): Coefficient {
  const total = new Total();
  for (const value of values) total.add(value);
  return total.value;
}

/** Monomials are multiplied by halves, so that a long product is not copied for each. Two long sums would cost more. */
export function productOf(factors: readonly Coefficient[], meter: Meter): Coefficient {
  const [monomials, sums] = [factors.filter(isMonomial), factors.filter((factor) => !isMonomial(factor))];
  const byHalves = (part: readonly Coefficient[]): Coefficient =>
    part.length <= 1
      ? (part.at(0) ?? 1n)
      : multiply(byHalves(part.slice(0, part.length >> 1)), byHalves(part.slice(part.length >> 1)), meter);
  return sums.reduce((a, b) => multiply(a, b, meter), byHalves(monomials));
}

const isMonomial = (value: Coefficient) => typeof value === 'bigint' || value.size === 1;

export function multiply(a: Coefficient, b: Coefficient, meter?: Meter): Coefficient {
  if (typeof a === 'bigint' && typeof b === 'bigint') return withinDigitLimit(a * b);
  return collect(products(unsortedMonomials(a), unsortedMonomials(b)), meter);
}

export function power(base: Coefficient, exponent: number, meter: Meter): Coefficient {
  const digits = (n: bigint) => (n.toString(2).length - 1) * Math.log10(2);
  for (const { factor } of unsortedMonomials(base))
    checkDigits(Math.max(digits(factor.n), digits(factor.d)) * exponent);
  if (typeof base === 'bigint') return base ** BigInt(exponent);
  return collect(binomialTerms(unsortedMonomials(base), BigInt(exponent), meter), meter);
}

/** (first + rest)ⁿ by the binomial theorem. Squaring would multiply two long polynomials, term by term. */
function* binomialTerms([first, ...rest]: Monomial[], n: bigint, meter: Meter): Generator<Monomial> {
  let restPower = unsortedMonomials(1n);
  for (let [k, binomial] = [0n, 1n]; restPower.length > 0; binomial = (binomial * (n - k)) / ++k) {
    const times = n - k;
    const { s, n: over, d: under } = first.factor;
    const factor = new Fraction(binomial * (s * over) ** times, under ** times);
    const powers = times === 0n ? [] : first.powers.map(([name, own]): Power => [name, own * times]);
    yield* products([{ factor, powers }], restPower);
    restPower = times === 0n ? [] : unsortedMonomials(collect(products(restPower, rest), meter));
  }
}

export function reciprocal(value: Coefficient): Coefficient {
  if (value === 0n) throw new Refusal('This divides by zero.');
  const terms = unsortedMonomials(value);
  if (terms.some(({ powers }) => powers.length > 0)) {
    throw new Refusal('Only a number can divide: coefficients are polynomials in the parameters.');
  }
  return collect([{ factor: terms[0].factor.inverse(), powers: [] }]);
}

/** The exact value of a literal such as `12`, `0.25` or `1e-3`. */
export function parseDecimal(text: string): Coefficient {
  const [mantissa, exponent = '0'] = text.toLowerCase().split('e');
  const [whole, decimals = ''] = mantissa.split('.');
  const shift = Number(exponent) - decimals.length;
  checkDigits(whole.length + Math.abs(shift));
  const digits = BigInt(whole + decimals);
  const scale = 10n ** BigInt(Math.abs(shift));
  return shift >= 0 ? digits * scale : ratio(digits, scale);
}

/** The number as it is written in decimals, so that 0.1 is a tenth. */
export const decimal = (number: number): Coefficient =>
  multiply(BigInt(Math.sign(number)), parseDecimal(String(Math.abs(number))));

/** The monomials, highest degree first and then by name. */
export function monomialsOf(value: Coefficient): Monomial[] {
  const degree = ({ powers }: Monomial) => powers.reduce((sum, [, exponent]) => sum + exponent, 0n);
  return unsortedMonomials(value)
    .map((monomial) => ({ monomial, degree: degree(monomial), text: powersText(monomial.powers) }))
    .sort((a, b) => Number(b.degree - a.degree) || compareText(a.text, b.text))
    .map(({ monomial }) => monomial);
}

/** Text such as `1/3*eps^2 - 2*nu`, which the expression language reads back. */
export function formatCoefficient(value: Coefficient): string {
  if (typeof value === 'bigint') return value.toString();
  const parts = monomialsOf(value).map(({ factor, powers }, index) => {
    const size = factor.abs().toFraction();
    const text = powers.length === 0 ? size : (size === '1' ? '' : `${size}*`) + powersText(powers);
    if (index === 0) return factor.s < 0n ? `-${text}` : text;
    return factor.s < 0n ? ` - ${text}` : ` + ${text}`;
  });
  return parts.join('');
}

function checkDigits(digits: number): void {
  if (digits > MAX_DIGITS) {
    throw new Refusal(`This number is too large to hold: the limit is ${formatCount(MAX_DIGITS)} digits.`);
  }
}

const MOST_BITS = BigInt(Math.ceil(MAX_DIGITS * Math.log2(10)));

/** It shifts and does not compare, because Firefox cannot hold a number as large as the limit. */
function withinDigitLimit(number: bigint): bigint {
  const beyond = number >> MOST_BITS;
  if (beyond > 0n || beyond < -1n) checkDigits(Infinity);
  return number;
}

export function unsortedMonomials(value: Coefficient): Monomial[] {
  if (typeof value !== 'bigint') return [...value.values()];
  return value === 0n ? [] : [{ factor: new Fraction(value), powers: [] }];
}

function powersText(powers: readonly Power[]): string {
  return powers.map(([name, exponent]) => (exponent === 1n ? name : `${name}^${exponent}`)).join('*');
}

function* products(left: Monomial[], right: Monomial[]): Generator<Monomial> {
  for (const a of left) {
    for (const b of right) {
      const exponents = new Map(a.powers);
      for (const [name, exponent] of b.powers) exponents.set(name, (exponents.get(name) ?? 0n) + exponent);
      yield { factor: a.factor.mul(b.factor), powers: [...exponents].sort(([x], [y]) => compareText(x, y)) };
    }
  }
}

export function addMonomial(polynomial: Map<string, Monomial>, { factor, powers }: Monomial): void {
  const key = powersText(powers);
  const total = polynomial.get(key)?.factor.add(factor) ?? factor;
  withinDigitLimit(total.d);
  if (withinDigitLimit(total.n) === 0n) polynomial.delete(key);
  else polynomial.set(key, { factor: total, powers });
}

const BYTES_OF_POWER = 32;

const bytesOf = ({ factor, powers }: Monomial) =>
  BYTES_OF_POWER * powers.length + (factor.n.toString(16).length + factor.d.toString(16).length) / 2;

function collect(monomials: Iterable<Monomial>, meter?: Meter): Coefficient {
  const polynomial = new Map<string, Monomial>();
  let bytes = 0;
  for (const monomial of monomials) {
    const { size } = polynomial;
    addMonomial(polynomial, monomial);
    if (!meter) continue;
    meter.tick();
    meter.checkTerms(polynomial.size);
    if (polynomial.size > size) meter.checkBytes((bytes += bytesOf(monomial)));
  }
  return simplest(polynomial);
}

function simplest(polynomial: Polynomial): Coefficient {
  if (polynomial.size === 0) return 0n;
  const number = polynomial.size === 1 ? polynomial.get('')?.factor : undefined;
  return number?.d === 1n ? number.s * number.n : polynomial;
}
