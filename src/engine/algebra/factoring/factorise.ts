import Fraction from 'fraction.js';
import { compareText } from '../../arrays';
import type { Meter } from '../../meter';
import {
  parameter,
  polynomialOf,
  unsortedMonomials,
  type Coefficient,
  type Monomial,
  type Power,
} from '../coefficient';
import {
  byPowersOf,
  degreeIn,
  exactQuotient,
  exponentIn,
  lengthOf,
  namesIn,
  numberApart,
} from '../polynomial';
import { candidateFactors, nearestZero, type SmallDegree } from './modularFactors';

export interface Factorisation {
  readonly number: Fraction;
  /** Each as often as it divides, and as `numberApart` leaves it. */
  readonly factors: readonly Coefficient[];
}

/** A factor's coefficients may be larger than those of the product. */
const SPARE_BITS = 12;
const MOST_BITS = 50_000;

/**
 * Splits off the factors of degree up to two in one parameter: `variable`, or else that of the lowest degree.
 * Each is checked by division, so the product is always right, though a factor may be left unsplit. Not for 0.
 */
export function factorise(value: Coefficient, meter: Meter, variable?: string): Factorisation {
  const factors: Coefficient[] = [];
  let { rest } = numberApart(value);
  while (typeof rest !== 'bigint') {
    const [factor, quotient] = splitOnce(rest, meter, variable) ?? [numberApart(rest).rest, 1n];
    factors.push(factor);
    rest = quotient;
  }
  const left = factors.reduce<Coefficient>(
    (product, factor) => exactQuotient(product, factor) ?? product,
    value,
  );
  return { number: numberApart(left).number, factors };
}

function splitOnce(
  value: Coefficient,
  meter: Meter,
  variable?: string,
): [Coefficient, Coefficient] | undefined {
  for (const candidate of candidates(value, meter, variable)) {
    meter.tickMany(lengthOf(value) * lengthOf(candidate));
    const quotient = exactQuotient(value, candidate);
    if (quotient !== undefined) return [candidate, quotient];
  }
  return undefined;
}

function* candidates(value: Coefficient, meter: Meter, variable?: string): Generator<Coefficient> {
  const names = namesIn(value).sort((a, b) => degreeIn(value, a) - degreeIn(value, b));
  const monomials = unsortedMonomials(value);
  yield* names
    .filter((name) => monomials.every((monomial) => exponentIn(monomial, name) > 0n))
    .map(parameter);

  const main = names.find((name) => name === variable) ?? names[0];
  const parts = byPowersOf(value, main);
  // A factor without the main variable divides every part.
  const shortest = parts.filter((part) => part !== 0n).reduce((a, b) => (lengthOf(b) < lengthOf(a) ? b : a));
  yield* factorise(shortest, meter).factors;
  if (parts.length > 2) yield* candidatesOfDegree(1, parts, main, meter);
  if (parts.length > 4) yield* candidatesOfDegree(2, parts, main, meter);
}

/**
 * Kronecker's substitution: the other parameters become powers of two, so far apart that a polynomial in them can
 * be read back from the digits of its value.
 */
function* candidatesOfDegree(
  degree: SmallDegree,
  parts: readonly Coefficient[],
  main: string,
  meter: Meter,
): Generator<Coefficient> {
  const digit =
    SPARE_BITS +
    parts
      .flatMap(unsortedMonomials)
      .reduce((most, { factor }) => Math.max(most, factor.n.toString(2).length), 0);
  let bits = digit;
  const places = namesIn(...parts).map((name) => {
    const place = { name, shift: BigInt(bits), count: BigInt(highestPower(name, degree, parts) + 1) };
    bits *= Number(place.count);
    return place;
  });
  if (bits > MOST_BITS) return;

  const packed = (part: Coefficient) =>
    unsortedMonomials(part).reduce((total, monomial) => {
      const shift = places.reduce((sum, { name, shift }) => sum + shift * exponentIn(monomial, name), 0n);
      return total + ((monomial.factor.s * monomial.factor.n) << shift);
    }, 0n);

  function* unpacked(value: bigint, exponent: number): Generator<Monomial> {
    for (let at = 0n; value !== 0n; at += BigInt(digit)) {
      const factor = nearestZero(value, 1n << BigInt(digit));
      value = (value - factor) >> BigInt(digit);
      const powers = places.map(({ name, shift, count }): Power => [name, (at / shift) % count]);
      powers.push([main, BigInt(exponent)]);
      yield {
        factor: new Fraction(factor),
        powers: powers.filter(([, power]) => power > 0n).sort(([a], [b]) => compareText(a, b)),
      };
    }
  }

  const inLead = factorise(parts[parts.length - 1], meter).factors;
  for (const candidate of candidateFactors(parts.map(packed), degree, bits, meter)) {
    const scaled = polynomialOf(candidate.flatMap((part, exponent) => [...unpacked(part, exponent)]));
    yield numberApart(inLead.reduce((rest, factor) => exactQuotient(rest, factor) ?? rest, scaled)).rest;
  }
}

/** A bound on a parameter's degree in a factor, from how fast the roots can grow with it. */
function highestPower(name: string, degree: SmallDegree, parts: readonly Coefficient[]): number {
  const [inLead, ...below] = parts.map((part) => degreeIn(part, name)).reverse();
  const growth = below.map((own, index) => Math.floor((degree * (own - inLead)) / (index + 1)));
  return Math.min(inLead + Math.max(0, ...growth), Math.max(inLead, ...below));
}
