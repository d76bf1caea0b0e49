import type Fraction from 'fraction.js';
import { constant, negated, valueAt } from '../../algebra/coefficient';
import { divided, scaled, sumOf, asQuotient, type Quotient } from '../../algebra/quotient';
import type { Sum } from '../../algebra/sum';
import { memoised } from '../../memo';
import type { Model } from '../model';
import { collected, limitOf, solveExactly, triangularOrder, type Exponential } from './exponentials';
import { numericRates, type Moments, type ObservableEquations } from './moments';

export interface ClosedForm {
  /** For the current rates. */
  readonly solution: readonly Exponential[];
  /** Missing where the mean grows for ever. A formula with too many patterns behind it is left out. */
  readonly limit?: { readonly value: Fraction; readonly formula?: Quotient };
}

const MOST_PATTERNS_IN_SOLUTION = 60;
const MOST_PATTERNS_IN_FORMULA = 16;

/** The mean of an observable in closed form, if its equations are triangular. */
export function closedForm(
  { observed, mean }: ObservableEquations,
  moments: Moments,
  model: Model,
): ClosedForm | undefined {
  const order =
    mean.isClosed && mean.equations.size <= MOST_PATTERNS_IN_SOLUTION && triangularOrder(mean.equations);
  if (!order) return undefined;
  const initialValueOf = (key: string) => moments.initialValue(key, model);
  const numbers = numericRates(model);
  const numeric = (key: string) => moments.deriver.derivative(key, numbers);
  const solutions = solveExactly(order, numeric, initialValueOf);
  const solution = collected(
    [...observed].flatMap(([key, weight]) =>
      (solutions.get(key) ?? []).map((term) => ({ ...term, factor: term.factor.mul(valueAt(weight)) })),
    ),
  );
  const value = limitOf(solution);
  if (!value || order.length > MOST_PATTERNS_IN_FORMULA) return { solution, limit: value && { value } };

  // The formula is for rates like the current ones: what is zero or cancels now is left out of it.
  const symbols = model.transitions.map(({ rate, symbolicRate }) => (rate.n === 0n ? 0n : symbolicRate));
  const symbolic = (key: string) => {
    const present = numeric(key);
    return new Map([...moments.deriver.derivative(key, symbols)].filter(([other]) => present.has(other)));
  };
  const equations = new Map(order.map((key) => [key, symbolic(key)]));
  return { solution, limit: { value, formula: constantPart(observed, equations, initialValueOf) } };
}

/**
 * The constant term of a solution is the coefficient of 1/s in its Laplace transform M. Each equation reads
 * (s + decay) M = initial value + forcing, which gives M's coefficients one from another.
 */
function constantPart(
  observed: Sum,
  equations: ReadonlyMap<string, Sum>,
  initialValueOf: (key: string) => Fraction,
): Quotient {
  // Only a pattern that does not decay adds a pole at 0.
  const deepestPole = [...equations].filter(([key, derivative]) => !derivative.has(key)).length;
  const known = new Map<string, Quotient>();

  const rightSide = (key: string, power: number): Quotient =>
    [...(equations.get(key) ?? [])]
      .filter(([other]) => other !== key)
      .map(([other, weight]) => scaled(coefficient(other, power), weight))
      .reduce(sumOf, asQuotient(power === 0 ? constant(initialValueOf(key)) : 0n));

  const coefficient = (key: string, power: number): Quotient =>
    memoised(known, `${power} ${key}`, () => {
      const growth = equations.get(key)?.get(key);
      if (power < -deepestPole) return asQuotient(0n);
      if (growth === undefined) return rightSide(key, power + 1);
      return divided(sumOf(rightSide(key, power), scaled(coefficient(key, power - 1), -1n)), negated(growth));
    });
  return [...observed]
    .map(([key, weight]) => scaled(coefficient(key, -1), weight))
    .reduce(sumOf, asQuotient(0n));
}
