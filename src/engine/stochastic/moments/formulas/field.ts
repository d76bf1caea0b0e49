import type Fraction from 'fraction.js';
import {
  add,
  constant,
  formatCoefficient,
  multiply,
  negated,
  parameter,
  totalOf,
  valueAt,
  type Coefficient,
} from '@engine/algebra/coefficient';
import { factorise, type Factorisation } from '@engine/algebra/factoring/factorise';
import { byPowersOf, degreeIn, lengthOf, namesIn } from '@engine/algebra/polynomial';
import { asQuotient, reduced, sumOf, type Quotient } from '@engine/algebra/quotient';
import { memoised } from '@engine/memo';
import type { Meter } from '@engine/meter';
import { polynomialText } from './polynomialText';

export type Values = ReadonlyMap<string, Fraction>;

export const [ZERO, ONE] = [asQuotient(0n), asQuotient(1n)];
const IMAGINARY_UNIT = 'sqrt(-1)';

export const isZero = ({ numerator }: Quotient): boolean => numerator === 0n;
export const opposite = (value: Quotient): Quotient => ({ ...value, numerator: negated(value.numerator) });

/** The same for equal quotients, as far as their divisors are split. */
export const quotientKey = ({ numerator, divisors }: Quotient): string =>
  [formatCoefficient(numerator), ...divisors.map(formatCoefficient).sort()].join(' / ');

/** The equations have no solution in square roots that can be found. */
export class Unsolvable extends Error {}

const LARGEST_SQUARE_TRIED = 1000n;

/**
 * Arithmetic on quotients with square roots, which counts its work. A root is a parameter named by its own text,
 * whose square is replaced at once, and no divisor holds one.
 */
export class Field {
  /** By the names of their roots. Apart from −1, none is negative at the `values`. */
  readonly radicands = new Map<string, Coefficient>([[IMAGINARY_UNIT, -1n]]);
  private readonly factorisations = new Map<string, Factorisation>();

  constructor(
    private readonly values: Values,
    readonly meter: Meter,
  ) {}

  sum(terms: readonly Quotient[]): Quotient {
    return terms.reduce((a, b) => {
      if (isZero(a) || isZero(b)) return isZero(a) ? b : a;
      const length = lengthOf(a.numerator) + lengthOf(b.numerator);
      this.meter.tickMany(
        length * [...a.divisors, ...b.divisors].reduce((all, divisor) => all + lengthOf(divisor), 1),
      );
      return sumOf(a, b);
    }, ZERO);
  }

  product(...factors: readonly Quotient[]): Quotient {
    if (factors.some(isZero)) return ZERO;
    const [first = ONE, ...others] = factors;
    return others.reduce((a, b) => {
      // Each is in lowest terms, so they cancel only crosswise, or by the square of a root.
      const [x, y] = [this.reduced(a.numerator, b.divisors), this.reduced(b.numerator, a.divisors)];
      const [numerator, divisors] = [this.times(x.numerator, y.numerator), [...x.divisors, ...y.divisors]];
      return this.hasRoot(x) && this.hasRoot(y) ? this.reduced(numerator, divisors) : { numerator, divisors };
    }, first);
  }

  inverse({ numerator, divisors }: Quotient): Quotient {
    let [over, under] = [divisors.reduce((a, b) => this.times(a, b), 1n), numerator];
    for (const root of this.radicands.keys()) {
      if (degreeIn(under, root) === 0) continue;
      const [free, bound] = byPowersOf(under, root);
      const conjugate = add(free, negated(multiply(bound, parameter(root))));
      [over, under] = [this.times(over, conjugate), this.times(under, conjugate)];
    }
    // Only roots that depend on each other, such as those of 2, 3 and 6, come to this.
    if (under === 0n) throw new Unsolvable();
    const { number, factors } = this.factorise(under);
    return reduced(multiply(over, constant(number.inverse())), factors);
  }

  /** One of the two square roots, of a polynomial without any. */
  root(value: Coefficient): Quotient {
    if (value === 0n) return ZERO;
    const { number, factors } = this.factorise(value);
    const [whole, left] = squareApart(number.n * number.d);
    const outside = [constant(number.abs().div(number.n).mul(whole))];
    const unpaired = new Map<string, Coefficient>();
    for (const factor of factors) {
      if (unpaired.delete(formatCoefficient(factor))) outside.push(factor);
      else unpaired.set(formatCoefficient(factor), factor);
    }
    let radicand = [...unpaired.values()].reduce((a, b) => this.times(a, b), number.s * left);
    if (valueAt(radicand, this.values).lt(0)) {
      radicand = negated(radicand);
      outside.push(parameter(IMAGINARY_UNIT));
    }
    if (radicand !== 1n) {
      const name = `sqrt(${polynomialText(radicand)})`;
      this.radicands.set(name, radicand);
      outside.push(parameter(name));
    }
    return this.product(...outside.map(asQuotient));
  }

  hasRoot({ numerator }: Quotient): boolean {
    return [...this.radicands.keys()].some((root) => degreeIn(numerator, root) > 0);
  }

  hasRealRootsAt(values: Values): boolean {
    return [...this.radicands].every(
      ([root, radicand]) => root === IMAGINARY_UNIT || valueAt(radicand, values).gte(0),
    );
  }

  factorise(value: Coefficient): Factorisation {
    return memoised(this.factorisations, formatCoefficient(value), () => factorise(value, this.meter));
  }

  /** With some parameters replaced, by quotients that hold none of those. */
  substituted({ numerator, divisors }: Quotient, replacements: ReadonlyMap<string, Quotient>): Quotient {
    const replaced = (value: Coefficient): Quotient => {
      const [name, by] = [...replacements].find(([name]) => degreeIn(value, name) > 0) ?? [];
      if (!name || !by) return asQuotient(value);
      return byPowersOf(value, name).reduceRight(
        (higher, part) => this.sum([this.product(higher, by), replaced(part)]),
        ZERO,
      );
    };
    return this.product(replaced(numerator), ...divisors.map((divisor) => this.inverse(replaced(divisor))));
  }

  realAndImaginary({ numerator, divisors }: Quotient): [Quotient, Quotient] {
    const [real, imaginary = 0n] = byPowersOf(numerator, IMAGINARY_UNIT);
    return [reduced(real, divisors), reduced(imaginary, divisors)];
  }

  /** The exact sign of a real number with roots in it. */
  sign(number: Coefficient): number {
    const root = namesIn(number).at(0);
    if (root === undefined) return valueAt(number).compare(0);
    const [free, bound] = byPowersOf(number, root);
    if (this.sign(free) * this.sign(bound) >= 0) return this.sign(free) || this.sign(bound);
    const conjugate = add(free, negated(multiply(bound, parameter(root))));
    return this.sign(free) * this.sign(this.times(number, conjugate));
  }

  private reduced(numerator: Coefficient, divisors: readonly Coefficient[]): Quotient {
    this.meter.tickMany(lengthOf(numerator) * divisors.length);
    return reduced(numerator, divisors);
  }

  private times(a: Coefficient, b: Coefficient): Coefficient {
    let product = multiply(a, b, this.meter);
    for (const [root, radicand] of this.radicands) {
      if (degreeIn(product, root) < 2) continue;
      const [free, bound, squared] = byPowersOf(product, root);
      product = totalOf([free, multiply(bound, parameter(root)), multiply(squared, radicand, this.meter)]);
    }
    return product;
  }
}

/** The number is the square of the first, times the second. */
function squareApart(number: bigint): [bigint, bigint] {
  let whole = 1n;
  for (let tried = 2n; tried <= LARGEST_SQUARE_TRIED && tried * tried <= number; tried++)
    for (; number % (tried * tried) === 0n; number /= tried * tried) whole *= tried;
  return [whole, number];
}
