import Fraction from 'fraction.js';
import { constant, decimal, formatCoefficient, valueAt, type Coefficient } from '../../algebra/coefficient';
import { SumBuilder, type Sum } from '../../algebra/sum';
import { repeated } from '../../arrays';
import { compile } from '../../compile/compile';
import { memoised } from '../../memo';
import type { Meter } from '../../meter';
import { decodeRule } from '../../ruleKeys/ruleKey';
import { DoubleDoubleMatrix } from '../doubleDoubleMatrix';
import type { TimeSeries, Model, TimeGrid } from '../model';
import { ConservedCounts, type ConservedCount } from './conservedCounts';
import { EquationDeriver, type EquationSystem } from './equations';
import { solveLinear } from './linearSystem';
import { observableKey } from '../../ruleKeys/observableKey';
import { Reduction } from './reduction';

/** The equations behind one observable. */
export interface ObservableEquations {
  /** The observable as a sum of motifs, with numbers for coefficients. */
  readonly observed: Sum;
  readonly square: Sum;
  readonly mean: EquationSystem;
  readonly variance: EquationSystem;
  /** The counts by which any of these is reduced. */
  readonly conserved: readonly ConservedCount[];
}

const NO_EQUATIONS: EquationSystem = { equations: new Map(), isClosed: false, conserved: [] };

/** The moment equations of a model, and their solution. Asked again with other rates, it derives nothing twice. */
export class Moments {
  /** That of the last `equations`: its derivatives are their right sides, at any rates. */
  deriver: EquationDeriver;
  private readonly plain: EquationDeriver;
  private readonly reducers = new Map<string, EquationDeriver>();
  private readonly squares = new Map<string, Sum>();
  private readonly counts = new Map<string, Map<string, bigint>>();

  constructor(
    model: Model,
    private readonly maxPatterns: number,
    private readonly meter: Meter,
  ) {
    this.deriver = this.plain = new EquationDeriver(
      model.transitions.map(({ rule }) => rule),
      model,
      meter,
    );
  }

  /** Conserved counts are used only where they close more. Without them an equation holds for every start. */
  equations(model: Model, furtherOrders = 0): ObservableEquations[] {
    const idle = model.transitions.flatMap(({ rate }, rule) => (rate.n === 0n ? rule : []));
    this.deriver = this.plain;
    let best = this.equationsBy(this.plain, model, furtherOrders);
    for (const leftOut of idle.length > 0 ? [[], idle] : [[]]) {
      if (openSystems(best) === 0) break;
      const deriver = this.reducing(model, leftOut);
      const reduced = this.equationsBy(deriver, model, furtherOrders);
      if (openSystems(reduced) < openSystems(best)) [this.deriver, best] = [deriver, reduced];
    }
    return best;
  }

  /** The motif's mean at time 0. */
  initialValue(motif: string, model: Model): Fraction {
    const counts = memoised(this.counts, motif, () => new Map<string, bigint>());
    return model.initial.reduce(
      (sum, { key, graph, probability }) =>
        sum.add(
          probability.mul(
            memoised(counts, key, () =>
              compile(decodeRule(motif, model.directed), model, this.meter).count(graph),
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
    const motifs = [...(variance.isClosed ? variance : mean).equations.keys()];
    const rates = numericRates(model);
    const matrixOf = (sums: readonly Sum[]) => {
      const matrix = new DoubleDoubleMatrix(sums.length, motifs.length);
      sums.forEach((sum, row) =>
        sum.forEach((factor, key) => matrix.add(row, motifs.indexOf(key), valueAt(factor))),
      );
      return matrix;
    };

    const system = {
      start: DoubleDoubleMatrix.column(motifs.map((key) => this.initialValue(key, model))),
      change: matrixOf(motifs.map((key) => this.deriver.derivative(key, rates))).scaled(
        valueAt(decimal(until)).div(points - 1),
      ),
      mean: matrixOf([observed]),
      isSigned: [...observed.values()].some((factor) => valueAt(factor).lt(0)),
      square: variance.isClosed ? matrixOf([square]) : undefined,
    };
    return solveLinear(system, points, this.meter);
  }

  private equationsBy(deriver: EquationDeriver, model: Model, furtherOrders: number): ObservableEquations[] {
    const symbols = model.transitions.map(({ symbolicRate }) => symbolicRate);
    // Rates that are zero or equal may close a system that symbols leave open.
    const systemOf = (first: readonly string[]) => {
      const at = (rates: readonly Coefficient[]) =>
        deriver.system(first, rates, this.maxPatterns, furtherOrders);
      const symbolic = deriver.holdsAt(symbols) ? at(symbols) : undefined;
      if (symbolic?.isClosed) return symbolic;
      const numeric = at(numericRates(model));
      return numeric.isClosed ? numeric : (symbolic ?? numeric);
    };
    return model.observables.map(({ terms }) => {
      const builder = new SumBuilder(this.meter);
      for (const { rule, coefficient } of terms)
        builder.addTerm(observableKey(rule, model), constant(coefficient));
      const observed = builder.sum;
      const mean = systemOf([...observed.keys()]);
      if (!mean.isClosed)
        return { observed, mean, square: new Map(), variance: NO_EQUATIONS, conserved: mean.conserved };
      const text = JSON.stringify(Array.from(observed, ([key, factor]) => [key, formatCoefficient(factor)]));
      const { sum: square, by } = deriver.reduced(
        memoised(this.squares, text, () => deriver.square(observed)),
      );
      const variance = systemOf([...observed.keys(), ...square.keys()]);
      return {
        observed,
        square,
        mean,
        variance,
        conserved: [...new Set([...mean.conserved, ...by, ...variance.conserved])],
      };
    });
  }

  /** A parameter may take a graph out of a mixed start, and so change what is constant. */
  private reducing(model: Model, idle: readonly number[]): EquationDeriver {
    const { plain, meter } = this;
    return memoised(this.reducers, JSON.stringify([idle, model.initial.map(({ key }) => key)]), () => {
      const conserved = new ConservedCounts(model, idle, (motif) => plain.changesOf(motif), meter);
      return plain.reducedBy(new Reduction(conserved, model, meter));
    });
  }
}

const openSystems = (all: readonly ObservableEquations[]) =>
  all.flatMap(({ mean, variance }) => [mean, variance]).filter(({ isClosed }) => !isClosed).length;

export const numericRates = ({ transitions }: Model) => transitions.map(({ rate }) => constant(rate));
