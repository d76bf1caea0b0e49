import { range } from '../../arrays';
import type { Meter } from '../../meter';

// Factors of degree one and two of a polynomial in one variable: found by trial modulo a prime, and then lifted
// to a power of it by Newton's method (Hensel's lemma). A polynomial is its coefficients from the 0th power up,
// and a monic factor leaves out its leading 1.

export type SmallDegree = 1 | 2;

/** A prime fails where it makes two factors alike. Quadratics take the square of it in trials. */
const PRIMES = { 1: [1009, 1013, 1019], 2: [101, 103, 107, 109] };

/**
 * Candidates for a factor over the integers, scaled to the polynomial's leading coefficient. They include the
 * true ones whose coefficients then have at most so many bits, unless every prime fails.
 */
export function* candidateFactors(
  polynomial: readonly bigint[],
  degree: SmallDegree,
  bits: number,
  meter: Meter,
): Generator<bigint[]> {
  const lead = polynomial[polynomial.length - 1];
  for (const prime of PRIMES[degree].map(BigInt)) {
    if (lead % prime === 0n) continue;
    for (const found of factorsModulo(polynomial, degree, prime)) {
      meter.tickMany(bits / 16 + (bits / 256) ** 2);
      const lifted = lift(withSimpleFactor(polynomial, found, prime), found, prime, bits);
      if (lifted) yield [...lifted.factor.map((part) => nearestZero(part * lead, lifted.modulus)), lead];
    }
  }
}

/** The residue of least size. */
export function nearestZero(value: bigint, modulus: bigint): bigint {
  const residue = ((value % modulus) + modulus) % modulus;
  return 2n * residue > modulus ? residue - modulus : residue;
}

/** In plain numbers, since the trials are many. */
function* factorsModulo(
  polynomial: readonly bigint[],
  degree: SmallDegree,
  prime: bigint,
): Generator<bigint[]> {
  const p = Number(prime);
  const fromTop = polynomial.map((part) => Number(part % prime)).reverse();
  for (const v of range(p)) {
    if (degree === 1) {
      if (fromTop.reduce((value, part) => (part - v * value) % p, 0) === 0) yield [BigInt(v)];
      continue;
    }
    for (let u = 0; u < p; u++) {
      let [high, low] = [0, 0];
      for (const part of fromTop) [high, low] = [(low - u * high) % p, (part - v * high) % p];
      if (high === 0 && low === 0) yield [BigInt(v), BigInt(u)];
    }
  }
}

function divide(polynomial: readonly bigint[], factor: readonly bigint[], modulus: bigint) {
  const parts = [...polynomial, ...factor.map(() => 0n)];
  for (let top = polynomial.length - 1; top >= factor.length; top--) {
    parts[top] %= modulus;
    factor.forEach((part, n) => (parts[top - factor.length + n] -= part * parts[top]));
  }
  return {
    quotient: parts.slice(factor.length, polynomial.length),
    remainder: parts.slice(0, factor.length).map((part) => part % modulus),
  };
}

/** Newton's method needs a simple factor, which a repeated one is of some derivative. */
function withSimpleFactor(
  polynomial: readonly bigint[],
  factor: readonly bigint[],
  prime: bigint,
): readonly bigint[] {
  const derivative = polynomial.slice(1).map((part, n) => part * BigInt(n + 1));
  const isRepeated =
    derivative.length > factor.length &&
    divide(derivative, factor, prime).remainder.every((part) => part === 0n);
  return isRepeated ? withSimpleFactor(derivative, factor, prime) : polynomial;
}

/** Each step adds remainder / quotient, computed modulo the factor, and doubles the digits that are right. */
function lift(polynomial: readonly bigint[], factor: readonly bigint[], prime: bigint, bits: number) {
  let [modulus, inverse] = [prime, 0n];
  while (modulus >> BigInt(bits + 1) === 0n) {
    const squared = modulus * modulus;
    const { quotient, remainder } = divide(polynomial, factor, squared);
    const [[a, b = 0n], [c, d = 0n], [v, u = 0n]] = [
      divide(quotient, factor, modulus).remainder,
      remainder,
      factor,
    ];
    // Modulo x² + u x + v, the product of a + b x and its conjugate, a − b u − b x, is this number.
    const norm = (a * (a - b * u) + b * b * v) % modulus;
    if (norm % prime === 0n) return undefined;
    inverse = modulus === prime ? norm ** (prime - 2n) % prime : (inverse * (2n - norm * inverse)) % modulus;
    const step = [c * (a - b * u) + d * b * v, d * a - c * b];
    factor = factor.map((part, n) => (part + step[n] * inverse) % squared);
    modulus = squared;
  }
  return { factor, modulus };
}
