import type Fraction from 'fraction.js';
import { add, formatCoefficient, negated, type Coefficient } from '@engine/algebra/coefficient';
import { asQuotient, divided, formatQuotient } from '@engine/algebra/quotient';
import { range } from '@engine/arrays';
import { isZero, type BirthDeath } from '@engine/stochastic/generating/birthDeath';
import type { OperatorTerm, Rate } from '@engine/stochastic/generating/derivation';
import { sumText } from '@engine/stochastic/moments/formulas/polynomialText';
import { bracketed, signApart } from '../text/words';

// The formulas round a generating function, as text in the syntax of closed forms.

/** The letters in them, none of which looks like a name of the model. */
export interface Letters {
  readonly variable: string;
  readonly time: string;
  readonly observable: string;
  /** The count at the start. */
  readonly count: string;
  /** Stands for a function of time that occurs more than once. */
  readonly abbreviation: string;
}

/** A coefficient times some factors, with its sign in front. */
function times(coefficient: Coefficient, ...factors: string[]): string {
  const { isNegative, size } = signApart(formatCoefficient(coefficient));
  const isAlone = factors.length === 0 && !isNegative;
  const first = size === '1' && factors.length > 0 ? [] : [isAlone ? size : bracketed(size)];
  return (isNegative ? '-' : '') + [...first, ...factors].join('*');
}

export function quotientText(over: Coefficient, under: Coefficient): string {
  const [numerator, denominator] = formatQuotient(divided(asQuotient(over), under));
  return denominator === '1' ? numerator : `${bracketed(numerator)}/${bracketed(denominator, /[ *]/)}`;
}

/** As the first factor of a product. */
function leading(text: string): string {
  const isSum = / [+-] /.test(text.replace(/\(.*\)/, ''));
  return text === '1' ? '' : `${isSum ? `(${text})` : text}*`;
}

export function exponentialText(jump: Fraction, { variable }: Letters): string {
  return `exp(${jump.s < 0n ? '-' : ''}${leading(jump.abs().toFraction())}${variable})`;
}

const monomials = (rates: readonly Rate[], name: string) =>
  rates
    .map(({ symbolic }, degree) => ({
      symbolic,
      factors: range(degree).map((n) => (n === 0 ? name : `(${name} - ${n})`)),
    }))
    .filter(({ symbolic }) => symbolic !== 0n);

export const polynomialText = (rates: readonly Rate[], name: string): string =>
  sumText(monomials(rates, name).map(({ symbolic, factors }) => times(symbolic, ...factors)));

export const operatorText = (operator: readonly OperatorTerm[], letters: Letters): string =>
  sumText(
    operator.flatMap(({ jump, rates }) => {
      const change = `(${exponentialText(jump, letters)} - 1)`;
      const derivative = `partial_${letters.variable}`;
      const terms = monomials(rates, derivative);
      return terms.length > 1
        ? `${change}*(${polynomialText(rates, derivative)})`
        : terms.map(({ symbolic, factors }) => times(symbolic, change, ...factors));
    }),
  );

export interface SolutionText {
  readonly formula: string;
  /** What the abbreviation stands for, if the formula has it. */
  readonly abbreviated?: string;
}

/** M(t; λ) from a start with a given count, in the form that has no zero for a denominator at the present rates. */
export function solutionText(process: BirthDeath, letters: Letters): SolutionText {
  const { variable, time, abbreviation: w } = letters;
  const [immigration, birth, death] = [process.immigration, process.birth, process.death].map(
    ({ symbolic }) => symbolic,
  );
  const floor = process.floor.toFraction();
  const count = floor === '0' ? letters.count : `(${letters.count} - ${floor})`;
  const change = `(exp(${variable}) - 1)`;
  const growth = add(birth, negated(death));
  const factor = `exp(${times(growth, time)})`;
  const productOf = (ofImmigrants: string, ofFirst: string) =>
    [
      ...(floor === '0' ? [] : [exponentialText(process.floor, letters)]),
      ...(isZero(process.immigration) ? [] : [ofImmigrants]),
      ofFirst,
    ].join('*');

  if (isZero(process.birth) && isZero(process.death))
    return { formula: productOf(`exp(${times(immigration, time, change)})`, `exp(${count}*${variable})`) };
  if (isZero(process.birth))
    return {
      formula: productOf(
        `exp(${leading(quotientText(immigration, death))}${change}*(1 - ${factor}))`,
        `(1 + ${change}*${factor})^${count}`,
      ),
    };
  if (process.birth.value.lt(0))
    return {
      formula: productOf(
        `(1 + ${w}*${change})^(${quotientText(immigration, negated(birth))} - ${count})`,
        `(1 + (${w} + ${factor})*${change})^${count}`,
      ),
      abbreviated: `${leading(quotientText(birth, growth))}(1 - ${factor})`,
    };
  const isCritical = process.birth.value.equals(process.death.value);
  const divisor = `(1 - ${w}*${change})`;
  return {
    formula: productOf(
      `${divisor}^(${quotientText(negated(immigration), birth)})`,
      `(1 + ${isCritical ? '' : `${factor}*`}${change}/${divisor})^${count}`,
    ),
    abbreviated: isCritical ? times(birth, time) : `${leading(quotientText(birth, growth))}(${factor} - 1)`,
  };
}
