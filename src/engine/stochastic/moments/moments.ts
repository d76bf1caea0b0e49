import Fraction from 'fraction.js';
import { constant, decimal, formatCoefficient, valueAt } from '../../algebra/coefficient';
import { countAdmissible } from '../../algebra/representation';
import { SumBuilder, type Sum } from '../../algebra/sum';
import { repeated } from '../../arrays';
import { memoised } from '../../memo';
import type { Meter } from '../../meter';
import { decodeRule } from '../../ruleKeys/ruleKey';
import { DoubleDoubleMatrix } from '../doubleDoubleMatrix';
import type { TimeSeries, Model, TimeGrid } from '../model';
import { EquationDeriver, type EquationSystem } from './equations';
import { solveLinear } from './linearSystem';
import { observableKey } from '../../ruleKeys/observableKey';

/** The equations behind one observable. */
export interface ObservableEquations {
  /** The observable as a sum of patterns, with numbers for coefficients. */
  readonly observed: Sum;
  readonly square: Sum;
  readonly mean: EquationSystem;
  readonly variance: EquationSystem;
}

const NO_EQUATIONS: EquationSystem = { equations: new Map(), isClosed: false };

/** The moment equations of a model, and their solution. Asked again with other rates, it derives nothing twice. */
export class Moments {
  readonly deriver: EquationDeriver;
  private readonly squares = new Map<string, Sum>();
  private readonly counts = new Map<string, Map<string, bigint>>();

  constructor(
    model: Model,
    private readonly maxPatterns: number,
    private readonly meter: Meter,
  ) {
    this.deriver = new EquationDeriver(
      model.transitions.map(({ rule }) => rule),
      model,
      meter,
    );
  }

  equations(model: Model): ObservableEquations[] {
    return model.observables.map(({ terms }) => {
      const builder = new SumBuilder(this.meter);
      for (const { rule, coefficient } of terms)
        builder.addTerm(observableKey(rule, model), constant(coefficient));
      const observed = builder.sum;
      const mean = this.system([...observed.keys()], model);
      if (!mean.isClosed) return { observed, mean, square: new Map(), variance: NO_EQUATIONS };
      const text = JSON.stringify(Array.from(observed, ([key, factor]) => [key, formatCoefficient(factor)]));
      const square = memoised(this.squares, text, () => this.deriver.square(observed));
      return { observed, square, mean, variance: this.system([...observed.keys(), ...square.keys()], model) };
    });
  }

  /** The pattern's mean at time 0. */
  initialValue(pattern: string, { initial, directed, semantics }: Model): Fraction {
    const counts = memoised(this.counts, pattern, () => new Map<string, bigint>());
    return initial.reduce(
      (sum, { key, graph, probability }) =>
        sum.add(
          probability.mul(
            memoised(counts, key, () =>
              countAdmissible(decodeRule(pattern, directed), graph, semantics, this.meter),
            ),
          ),
        ),
      new Fraction(0),
    );
  }

  /** A closed system is linear. */
  solve(
    { observed, square, mean, variance }: ObservableEquations,
    model: Model,
    { until, points }: TimeGrid,
  ): TimeSeries {
    const unknown = repeated(points, null);
    if (!mean.isClosed) return { mean: unknown, variance: unknown };
    const patterns = [...(variance.isClosed ? variance : mean).equations.keys()];
    const rates = numericRates(model);
    const matrixOf = (sums: readonly Sum[]) => {
      const matrix = new DoubleDoubleMatrix(sums.length, patterns.length);
      sums.forEach((sum, row) =>
        sum.forEach((factor, key) => matrix.add(row, patterns.indexOf(key), valueAt(factor))),
      );
      return matrix;
    };

    const system = {
      start: DoubleDoubleMatrix.column(patterns.map((key) => this.initialValue(key, model))),
      change: matrixOf(patterns.map((key) => this.deriver.derivative(key, rates))).scaled(
        valueAt(decimal(until)).div(points - 1),
      ),
      mean: matrixOf([observed]),
      isSigned: [...observed.values()].some((factor) => valueAt(factor).lt(0)),
      square: variance.isClosed ? matrixOf([square]) : undefined,
    };
    return solveLinear(system, points, this.meter);
  }

  /** Rates that are zero or equal may close a system that symbols leave open. */
  private system(first: readonly string[], model: Model): EquationSystem {
    const symbolic = this.deriver.system(
      first,
      model.transitions.map(({ symbolicRate }) => symbolicRate),
      this.maxPatterns,
    );
    if (symbolic.isClosed) return symbolic;
    const numeric = this.deriver.system(first, numericRates(model), this.maxPatterns);
    return numeric.isClosed ? numeric : symbolic;
  }
}

export const numericRates = ({ transitions }: Model) => transitions.map(({ rate }) => constant(rate));
