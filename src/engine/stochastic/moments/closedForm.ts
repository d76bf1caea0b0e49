import type Fraction from 'fraction.js';
import { constant, formatCoefficient, parameter, type Coefficient } from '../../algebra/coefficient';
import { namesIn } from '../../algebra/polynomial';
import { asQuotient, type Quotient } from '../../algebra/quotient';
import type { Sum } from '../../algebra/sum';
import { memoised } from '../../memo';
import { Meter } from '../../meter';
import type { Model } from '../model';
import type { EquationSystem } from './equations';
import { atValues, keepingZero, vanishes, type Assumptions } from './formulas/assumptions';
import { attempt, divisorsIn, type Failure, type Problem, type Solved } from './formulas/attempt';
import { quotientText } from './formulas/courseText';
import { Field, isZero, quotientKey } from './formulas/field';
import { limitOf, limitText } from './formulas/limit';
import { rateOf } from './formulas/rates';
import type { Moments, ObservableEquations } from './moments';

/** Why a formula is left out. Besides a `Failure`: too many motifs, a rate that is no quotient, a parameter named t. */
export type ClosedFormObstacle = Failure | 'motifs' | 'rate' | 'time';

/** A mean or a variance in time, as text. */
export interface ClosedForm {
  /** For the present rates. */
  readonly solution?: string;
  /** In the parameters. It holds at their present values, and wherever its assumptions hold and it is defined. */
  readonly formula?: {
    readonly text: string;
    readonly assumptions: readonly (readonly [name: string, value: string])[];
  };
  /** Why there is no `formula`. */
  readonly obstacle?: ClosedFormObstacle;
  /** Missing where the solution is, or grows or swings for ever. */
  readonly limit?: { readonly value: Fraction; readonly formula?: string };
}

export const MOST_MOTIFS_IN_FORMULA = 60;
const MOST_KEPT_ATTEMPTS = 200;

/** Each has one if its equations close. */
export function closedForms(
  { observed, square, mean, variance }: ObservableEquations,
  moments: Moments,
  model: Model,
): { mean?: ClosedForm; variance?: ClosedForm } {
  const formOf = (system: EquationSystem, target: Target): ClosedForm | undefined => {
    if (!system.isClosed) return undefined;
    if (system.equations.size > MOST_MOTIFS_IN_FORMULA) return { obstacle: 'motifs' };
    return new FormFinder([...system.equations.keys()], target, moments, model).closedForm();
  };
  return { mean: formOf(mean, { observed }), variance: formOf(variance, { observed, square }) };
}

type Target = Omit<Problem, 'equations'>;

/** While a rate's slider moves, the problems in symbols stay the same. */
const keptAttempts = new WeakMap<Moments, Map<string, Solved | Failure>>();

/** Stands for a transition's rate. No parameter can have this name. */
const rateName = (transition: number) => `#${transition}`;

class FormFinder {
  private readonly field: Field;
  /** Whether the equations use a count that is conserved only while the rates that are zero stay so. */
  private readonly needsIdleRules: boolean;
  /** The right side of each motif's equation, in the `rateName`s. */
  private readonly derivatives: ReadonlyMap<string, Sum>;

  constructor(
    motifs: readonly string[],
    private readonly target: Target,
    private readonly moments: Moments,
    private readonly model: Model,
  ) {
    this.field = new Field(model.parameters, new Meter(Infinity));
    const symbols = model.transitions.map((_, n) => parameter(rateName(n)));
    this.needsIdleRules = !moments.deriver.holdsAt(symbols);
    const rates = model.transitions.map(({ rate }, n) =>
      this.needsIdleRules && rate.equals(0) ? 0n : symbols[n],
    );
    this.derivatives = new Map(motifs.map((key) => [key, moments.deriver.derivative(key, rates)]));
  }

  closedForm(): ClosedForm {
    const { transitions, parameters } = this.model;
    const numeric = attempt(
      this.problem(transitions.map(({ rate }) => asQuotient(constant(rate)))),
      parameters,
    );
    if (typeof numeric === 'string') return { obstacle: numeric };
    const { tried, ...symbolic } = this.inSymbols();
    const value = limitOf(numeric);
    // The first that has a limit here assumes the least.
    const formula = value && tried.map((solved) => limitText(solved, value, parameters)).find(Boolean);
    return { solution: numeric.text, ...symbolic, limit: value && { value, formula } };
  }

  /** Starts from rates in general, and assumes of them only what it must to hold at the present ones. */
  private inSymbols(): Pick<ClosedForm, 'formula' | 'obstacle'> & { tried: Solved[] } {
    const { field } = this;
    const { transitions, parameters } = this.model;
    const tried: Solved[] = [];
    const rates = transitions.map((transition) => rateOf(transition, field));
    if (!rates.every((rate) => rate !== undefined)) return { tried, obstacle: 'rate' };
    const weights = weightsIn(this.problem(rates));
    if (weights.some(([, { numerator, divisors }]) => namesIn(numerator, ...divisors).includes('t')))
      return { tried, obstacle: 'time' };

    let assumptions: Assumptions = atValues(this.model.fixedParameters, parameters);
    /** Returns whether that assumes anything new. */
    const keepZero = (polynomials: readonly Coefficient[]) => {
      const { size } = assumptions;
      for (const polynomial of polynomials.filter((value) => vanishes(value, parameters)))
        assumptions = keepingZero(polynomial, assumptions, parameters, field);
      return assumptions.size > size;
    };

    if (this.needsIdleRules) keepZero(rates.map(({ numerator }) => numerator));
    // A system may close only because some motifs drop out at these rates.
    keepZero(weights.filter(([key]) => !this.derivatives.has(key)).map(([, { numerator }]) => numerator));
    for (;;) {
      const outcome = this.keptAttempt(
        this.problem(rates.map((rate) => field.substituted(rate, assumptions))),
      );
      if (typeof outcome === 'string') {
        // It may be solved without the terms that are zero now.
        if (keepZero(weights.map(([, { numerator }]) => numerator))) continue;
        return { tried, obstacle: outcome };
      }
      tried.push(outcome);
      if (keepZero(divisorsIn(outcome))) continue;
      const texts = Array.from(assumptions, ([name, value]) => [name, quotientText(value, field)] as const);
      return { tried, formula: { text: outcome.text, assumptions: texts } };
    }
  }

  private problem(rates: readonly Quotient[]): Problem {
    const byName = new Map(rates.map((rate, n) => [rateName(n), rate]));
    const equations = Array.from(this.derivatives, ([motif, sum]) => {
      const terms = Array.from(
        sum,
        ([key, weight]) => [key, this.field.substituted(asQuotient(weight), byName)] as const,
      );
      const start = asQuotient(constant(this.moments.initialValue(motif, this.model)));
      return [motif, { start, derivative: new Map(terms.filter(([, weight]) => !isZero(weight))) }] as const;
    });
    return { ...this.target, equations: new Map(equations) };
  }

  private keptAttempt(problem: Problem): Solved | Failure {
    const { parameters } = this.model;
    const kept = memoised(keptAttempts, this.moments, () => new Map<string, Solved | Failure>());
    const key = problemKey(problem);
    const known = kept.get(key);
    if (typeof known === 'object' && !known.field.hasRealRootsAt(parameters)) kept.delete(key);
    if (kept.size > MOST_KEPT_ATTEMPTS) kept.clear();
    return memoised(kept, key, () => attempt(problem, parameters));
  }
}

const weightsIn = ({ equations }: Problem) =>
  [...equations.values()].flatMap(({ derivative }) => [...derivative]);

const problemKey = ({ equations, observed, square }: Problem) =>
  JSON.stringify([
    [observed, square].map(
      (sum) => sum && Array.from(sum, ([key, weight]) => [key, formatCoefficient(weight)]),
    ),
    Array.from(equations, ([motif, { start, derivative }]) => [
      motif,
      quotientKey(start),
      Array.from(derivative, ([key, weight]) => [key, quotientKey(weight)]),
    ]),
  ]);
