import Fraction from 'fraction.js';
import { constant, formatCoefficient, valueAt, type Coefficient } from '../../algebra/coefficient';
import { jumpClosure } from '../../algebra/jumpClosure';
import { commutatorOf, ruleSum } from '../../algebra/product';
import { singleTerm, SumBuilder, type Sum } from '../../algebra/sum';
import { TypeClasses } from '../../algebra/typeClasses';
import { memoised } from '../../memo';
import type { Meter } from '../../meter';
import { withDanglingPatterns } from '../../rewriting/danglingPatterns';
import { forbidding } from '../../rewriting/rule';
import { quotientsOf } from '../../rewriting/variants';
import type { TypedTheory } from '../../theory';
import { rulesOf, type Model, type Observable } from '../model';
import { numericRates } from '../moments/moments';
import { observableKey } from '../../ruleKeys/observableKey';
import { CountAlgebra } from './countAlgebra';

// For M(t; λ) = ⟨exp(λ O)⟩, ∂M/∂t = ⟨(exp(ad λO) Ĥ − Ĥ) exp(λ O)⟩ (Behr 2019, section 6). If [O, R] = k R, the
// exponential makes exp(k λ) R of R. Jump closure then leaves motifs, and a polynomial in O acts as one in ∂/∂λ.

/** A polynomial in the parameters, and its present value. */
export interface Rate {
  readonly symbolic: Coefficient;
  readonly value: Fraction;
}

/** A transition, or those of its matches that change the count by one amount, as a rule for any animal does that of cats. */
export interface RuleStep {
  readonly transition: number;
  readonly commutator: Sum;
  /** The k of [O, R] = k R, if there is one. */
  readonly jump?: Fraction;
  /** What jump closure makes of the rule. */
  readonly closure: Sum;
  /** A rule whose rate is zero is left out if it would keep the equation open. */
  readonly isLeftOut: boolean;
}

/** The total rate at which O changes by `jump`, as a sum of motifs. */
interface Activity {
  readonly jump: Fraction;
  readonly motifs: Sum;
  readonly isPolynomial: boolean;
}

/** (exp(jump λ) − 1) times a polynomial in ∂/∂λ, with the coefficients of 1, ∂, ∂ (∂ − 1), and so on. */
export interface OperatorTerm {
  readonly jump: Fraction;
  readonly rates: readonly Rate[];
}

export interface Start {
  readonly count: Fraction;
  readonly probability: Fraction;
}

/** ∂M/∂t = L M, with the starts for which it holds. */
export interface GeneratingEquation {
  /** L, with a term for each activity. */
  readonly operator: readonly OperatorTerm[];
  readonly starts: readonly Start[];
}

export interface GeneratingDerivation {
  /** At least one for each transition. */
  readonly steps: readonly RuleStep[];
  readonly activities: readonly Activity[];
  readonly stopsAt?: 'exponential' | 'closure';
  /** None if it stops. Several if the graphs of a mixed start differ in a count that no rule changes. */
  readonly equations: readonly GeneratingEquation[];
  /** Whether it takes such a count from the start. */
  readonly usesConstants: boolean;
}

/** Derives the equations of generating functions. Asked again with other rates, it finds no commutator twice. */
export class GeneratingDeriver {
  private readonly theory: TypedTheory;
  private readonly ruleSums: readonly Sum[];
  private readonly classes: TypeClasses;
  private readonly known = new Map<string, Sum[]>();

  constructor(
    model: Model,
    private readonly meter: Meter,
  ) {
    // With its dangling condition spelt out, an injective rule of DPO acts the same in SqPO.
    const rules = model.transitions.map(({ rule: whole }) =>
      quotientsOf(whole, model, meter).map(({ rule }) => forbidding(rule, withDanglingPatterns(rule, model))),
    );
    this.theory = { ...model, semantics: 'sqpo' };
    this.ruleSums = rules.map(
      (quotients) =>
        quotients.reduce((sum, rule) => sum.addSum(ruleSum(rule, this.theory, meter)), new SumBuilder(meter))
          .sum,
    );
    this.classes = new TypeClasses([...rules.flat(), ...rulesOf(model)], this.theory, meter);
  }

  /** Rates that are zero or equal may close an equation that symbols leave open. */
  derive({ terms }: Observable, model: Model): GeneratingDerivation {
    const observed = new SumBuilder(this.meter);
    for (const { rule, coefficient } of terms)
      observed.addTerm(observableKey(rule, model), constant(coefficient));
    const classes = new TypeClasses(
      terms.map(({ rule }) => rule),
      this.theory,
      this.meter,
    );
    const steps = this.ruleSums.flatMap((_, transition) => this.stepsOf(observed.sum, transition, classes));
    const attempt = (rates: readonly Coefficient[]) =>
      this.deriveWith(
        observed.sum,
        steps.map((step) => ({ ...step, isLeftOut: rates[step.transition] === 0n })),
        rates,
        model,
      );

    const symbolic = attempt(model.transitions.map(({ symbolicRate }) => symbolicRate));
    if (!symbolic.stopsAt) return symbolic;
    const firing = attempt(model.transitions.map(({ rate, symbolicRate }) => (rate.n ? symbolicRate : 0n)));
    if (!firing.stopsAt) return firing;
    const numeric = attempt(numericRates(model));
    return numeric.stopsAt ? firing : numeric;
  }

  private deriveWith(
    observed: Sum,
    steps: readonly RuleStep[],
    rates: readonly Coefficient[],
    model: Model,
  ): GeneratingDerivation {
    const taken = steps.filter(({ isLeftOut }) => !isLeftOut);
    const open = { steps, activities: [], equations: [], usesConstants: false };
    if (taken.some(({ jump }) => !jump)) return { ...open, stopsAt: 'exponential' };

    const jumps = taken
      .flatMap(({ jump }) => (jump?.n ? jump : []))
      .filter((jump, index, all) => all.findIndex((other) => other.equals(jump)) === index)
      .sort((a, b) => b.compare(a));
    const activityOf = (jump: Fraction, factors: readonly Coefficient[]) =>
      steps.reduce(
        (sum, step) => (step.jump?.equals(jump) ? sum.addSum(step.closure, factors[step.transition]) : sum),
        new SumBuilder(this.meter),
      ).sum;
    const commutators = (motif: string) => this.commutators(motif).filter((_, rule) => rates[rule] !== 0n);
    const algebras = model.initial.map(
      ({ graph }) => new CountAlgebra(observed, graph, commutators, this.classes, this.theory, this.meter),
    );

    const operators = algebras.map((): OperatorTerm[] => []);
    let usesConstants = false;
    const activities = jumps.map((jump): Activity => {
      const [motifs, values] = [rates, numericRates(model)].map((factors) => activityOf(jump, factors));
      const isPolynomial = algebras.every((algebra, start) => {
        const [polynomial, numbers] = [motifs, values].map((sum) => algebra.polynomialOf(sum));
        if (!polynomial || !numbers) return false;
        usesConstants ||= !algebra.isIdentity(motifs, polynomial);
        operators[start].push({
          jump,
          rates: polynomial.map((symbolic, degree) => ({ symbolic, value: valueAt(numbers[degree] ?? 0n) })),
        });
        return true;
      });
      return { jump, motifs, isPolynomial };
    });
    if (activities.some(({ isPolynomial }) => !isPolynomial))
      return { ...open, activities, stopsAt: 'closure' };

    const equations = new Map<string, { operator: OperatorTerm[]; starts: Start[] }>();
    operators.forEach((operator, start) => {
      const text = JSON.stringify(
        operator.map((term) => term.rates.map((rate) => formatCoefficient(rate.symbolic))),
      );
      memoised(equations, text, () => ({ operator, starts: [] })).starts.push({
        count: valueAt(algebras[start].valueAtStart(observed)),
        probability: model.initial[start].probability,
      });
    });
    return { steps, activities, equations: [...equations.values()], usesConstants };
  }

  /** One step if that has a jump, or if some part of the rule has none. `classes` are those of the observable. */
  private stepsOf(observed: Sum, transition: number, classes: TypeClasses): Omit<RuleStep, 'isLeftOut'>[] {
    const { theory, meter } = this;
    const stepOf = (rules: Sum) => {
      const commutator = commutatorOf(observed, rules, theory, meter);
      const jump = ratioOf(classes.split(commutator), classes.split(rules));
      return { transition, commutator, jump, closure: jumpClosure(rules, theory, meter) };
    };
    const whole = stepOf(this.ruleSums[transition]);
    const parts = classes.split(this.ruleSums[transition]);
    if (whole.jump || parts.size === 1) return [whole];
    const byJump = new Map<string, SumBuilder>();
    for (const [key, coefficient] of parts) {
      const { jump } = stepOf(singleTerm(key));
      if (!jump) return [whole];
      memoised(byJump, jump.toFraction(), () => new SumBuilder(meter)).addTerm(key, coefficient);
    }
    return Array.from(byJump.values(), ({ sum }) => stepOf(sum));
  }

  private commutators(motif: string): Sum[] {
    return memoised(this.known, motif, () =>
      this.ruleSums.map((rules) => commutatorOf(singleTerm(motif), rules, this.theory, this.meter)),
    );
  }
}

/** The number whose multiple of `other` a sum is, if there is one. */
function ratioOf(sum: Sum, other: Sum): Fraction | undefined {
  if (sum.size === 0) return new Fraction(0);
  if (sum.size !== other.size) return undefined;
  const ratios = Array.from(other, ([key, factor]) => valueAt(sum.get(key) ?? 0n).div(valueAt(factor)));
  return ratios.every((ratio) => ratio.n !== 0n && ratio.equals(ratios[0])) ? ratios[0] : undefined;
}
