import { compile } from '../../compile/compile';
import { canonicalKey } from '../../graph/canonical/canonicalForm';
import { keyAsNumbered } from '../../graph/canonical/key';
import { vertexCount, type Graph } from '../../graph/graph';
import { mergingParallels } from '../../graph/quotients';
import { formatCount, MAX_EXPONENT } from '../../limits';
import { memoised } from '../../memo';
import type { Meter } from '../../meter';
import { Refusal } from '../../refusal';
import { checkApplicable } from '../../rewriting/admissibility';
import { inputOf, type Rule } from '../../rewriting/rule';
import { checkValid } from '../../rewriting/validity';
import { mergesParallels, type TypedTheory } from '../../theory';
import { formatCoefficient, power, productOf, reciprocal, totalOf, type Coefficient } from '../coefficient';
import { jumpClosure } from '../jumpClosure';
import { powerOfSum, product, ruleSum, UNIT } from '../product';
import { countResults, represent, type Action } from '../representation';
import { scale, singleTerm, SumBuilder, sumOfCoefficients, type Sum } from '../sum';
import {
  namedFactorsIn,
  partsOf,
  type Exponent,
  type Factored,
  type Filtered,
  type Formula,
  type NamedFactor,
  type Part,
  type RuleFormula,
  type ScalarFormula,
  type StateFormula,
} from './formula';
import { decodeRule } from '../../ruleKeys/ruleKey';
import { Chains, type ChainSearch } from '../chains';
import { bounding, searching } from './termMeasures';
import type { SumSetting } from './functions';

export type Value =
  | { readonly kind: 'scalar'; readonly value: Coefficient }
  | { readonly kind: 'rules' | 'graphs'; readonly sum: Sum };

/** Computes formulas. A part that is shared, such as a definition or a side of a commutator, is computed once. */
export class Evaluator {
  private readonly scalars = new WeakMap<ScalarFormula, Coefficient>();
  private readonly sums = new WeakMap<RuleFormula | StateFormula, Sum>();

  constructor(
    readonly theory: TypedTheory,
    private readonly meter: Meter,
  ) {}

  evaluate({ kind, of }: Formula): Value {
    this.checkFirst(of, new Map());
    if (kind === 'scalar') return { kind, value: this.scalar(of) };
    return { kind, sum: kind === 'rules' ? this.rules(of) : this.state(of) };
  }

  /** A division by zero, a bad exponent or an invalid state should not wait. Returns whether `part` is plain arithmetic. */
  private checkFirst(part: Part, checked: Map<Part, boolean>): boolean {
    return memoised(checked, part, () => {
      const arePlain = partsOf(part).map((inner) => this.checkFirst(inner, checked));
      const isPlain = part.op !== 'rule' && part.op !== 'graph' && arePlain.every(Boolean);
      if (part.op === 'graph')
        checkValid(
          part.name ?? `|${part.graph.vertexTypes.length}>`,
          part.graph,
          this.theory.constraints,
          this.meter,
        );
      if (part.op === 'power' && arePlain[1]) this.exponent(part.exponent);
      if (part.op === 'reciprocal' && isPlain) this.scalar(part);
      if (part.op === 'unit' && isPlain) this.scalar(part.factor);
      return isPlain;
    });
  }

  private scalar(formula: ScalarFormula): Coefficient {
    return memoised(this.scalars, formula, () => {
      switch (formula.op) {
        case 'constant':
          return formula.value;
        case 'sum':
          return totalOf(formula.operands.map((operand) => this.scalar(operand)));
        case 'product':
          return productOf(
            formula.operands.map((operand) => this.scalar(operand)),
            this.meter,
          );
        case 'reciprocal': {
          const divisor = this.scalar(formula.operand);
          return formula.locate(() => reciprocal(divisor));
        }
        case 'power': {
          const exponent = this.exponent(formula.exponent);
          const base = this.scalar(formula.base);
          return formula.exponent.locate(() => power(base, exponent, this.meter));
        }
        case 'bra':
          return sumOfCoefficients(this.stateEndingWith(countResults, formula.state));
        case 'coefficient':
          return this.state(formula.state).get(canonicalKey(this.asState(formula.graph))) ?? 0n;
      }
    });
  }

  private rules(formula: RuleFormula): Sum {
    return memoised(this.sums, formula, () => {
      switch (formula.op) {
        case 'rule':
          return ruleSum(formula.rule, this.theory, this.meter);
        case 'closure':
          for (const factor of namedFactorsIn([formula.operand])) this.applicable(factor);
          return jumpClosure(this.rules(formula.operand), this.theory, this.meter);
        case 'filter':
          return this.filtered({ kind: 'rules', of: formula.operand }, formula);
        case 'causal':
          return this.chains(formula.operands, { isCausal: true }).sum();
        case 'unit':
          return singleTerm(UNIT, this.scalar(formula.factor));
        case 'sum':
          return this.total(formula.operands.map((operand) => this.rules(operand)));
        case 'power': {
          const { length } = this.multipliedFactors(formula);
          if (length === 0) return singleTerm(UNIT);
          return powerOfSum(this.rules(formula.base), length, this.theory, this.meter);
        }
        case 'product':
          return this.multipliedFactors(formula)
            .map((factor) => this.rules(factor))
            .reduceRight(
              (first, second) => product(second, first, this.theory, this.meter),
              singleTerm(UNIT),
            );
      }
    });
  }

  /** The chains of a product, in which each factor is one step. */
  chains(factors: readonly RuleFormula[], search: ChainSearch): Chains {
    for (const factor of namedFactorsIn(factors)) this.applicable(factor);
    return new Chains(
      factors.map((factor) => this.rules(factor)),
      search,
      this.theory,
      this.meter,
    );
  }

  settingOf(formula: Formula): SumSetting {
    const inputVertices = formula.kind === 'rules' ? this.inputVertices(formula.of, new Map()) : NaN;
    return {
      kind: formula.kind === 'rules' ? 'rules' : 'graphs',
      directed: this.theory.directed,
      ...(!Number.isNaN(inputVertices) && { inputVertices }),
    };
  }

  /** Those of all the factors of each product, or `NaN` if the products differ in that. */
  private inputVertices(formula: RuleFormula, known: Map<RuleFormula, number>): number {
    const of = (part: RuleFormula) => this.inputVertices(part, known);
    return memoised(known, formula, () => {
      if (formula.op === 'rule') return vertexCount(inputOf(formula.rule));
      if (formula.op === 'unit') return 0;
      if ('operand' in formula) return of(formula.operand);
      const counts = this.factors(formula).map(of);
      if (formula.op === 'sum') return new Set(counts).size === 1 ? counts[0] : NaN;
      return counts.reduce((sum, count) => sum + count, 0);
    });
  }

  private filtered(whole: Exclude<Formula, { kind: 'scalar' }>, { test, locate }: Filtered<unknown>): Sum {
    const sum = whole.kind === 'rules' ? this.rules(whole.of) : this.state(whole.of);
    const setting = this.settingOf(whole);
    const bounds = 'bounds' in test ? test.bounds.map((bound) => this.scalar(bound)) : [];
    return locate(() => {
      const passes =
        'search' in test
          ? searching(test.search, test.graph, setting, this.meter)
          : bounding(test.measure, bounds, setting);
      return new Map([...sum].filter(([key, coefficient]) => passes(key, coefficient)));
    });
  }

  private state(formula: StateFormula): Sum {
    return memoised(this.sums, formula, () => this.stateEndingWith(represent, formula));
  }

  /** The state, with `lastAction` standing in for the representation of the rules that act last. */
  private stateEndingWith(lastAction: Action, formula: StateFormula): Sum {
    switch (formula.op) {
      case 'graph':
        return singleTerm(
          (lastAction === represent ? canonicalKey : keyAsNumbered)(this.asState(formula.graph)),
        );
      case 'sum':
        return this.total(formula.operands.map((operand) => this.stateEndingWith(lastAction, operand)));
      case 'filter':
        return this.filtered({ kind: 'graphs', of: formula.operand }, formula);
      case 'apply':
        return formula.state.op === 'graph'
          ? this.applyToGraph(formula.operator, this.asState(formula.state.graph), lastAction)
          : this.apply(formula.operator, this.state(formula.state), lastAction);
    }
  }

  private asState(graph: Graph): Graph {
    return mergesParallels(this.theory) ? mergingParallels(graph).to : graph;
  }

  /** A large graph's canonical form costs more than counting in it, so it is found only if the graph stays a term. */
  private applyToGraph(operator: RuleFormula, graph: Graph, lastAction: Action): Sum {
    const [only, ...others] = partsOf(operator);
    if (lastAction === countResults && only.op === 'rule' && others.length === 0) {
      return singleTerm(UNIT, compile(this.applicable(only), this.theory, this.meter).count(graph));
    }
    const asNumbered = keyAsNumbered(graph);
    const result = this.apply(operator, singleTerm(asNumbered), lastAction);
    if (lastAction !== represent || !result.has(asNumbered)) return result;
    const canonical = new SumBuilder(this.meter);
    for (const [key, coefficient] of result)
      canonical.addTerm(key === asNumbered ? canonicalKey(graph) : key, coefficient);
    return canonical.sum;
  }

  /** Applies factor after factor, so the product of the rules, which is far larger, is never formed. */
  private apply(operator: RuleFormula, state: Sum, lastAction: Action): Sum {
    switch (operator.op) {
      case 'rule':
        return lastAction(this.applicable(operator), state, this.theory, this.meter);
      case 'closure': {
        const counted = new SumBuilder(this.meter);
        for (const [key, coefficient] of state)
          counted.addTerm(key, coefficient, this.countIn(key, operator.operand));
        return counted.sum;
      }
      case 'filter':
      case 'causal': {
        for (const factor of namedFactorsIn([operator])) this.applicable(factor);
        const results = new SumBuilder(this.meter);
        for (const [key, coefficient] of this.rules(operator))
          results.addSum(
            lastAction(decodeRule(key, this.theory.directed), state, this.theory, this.meter),
            coefficient,
          );
        return results.sum;
      }
      case 'unit':
        return scale(state, this.scalar(operator.factor), this.meter);
      case 'sum':
        return this.total(operator.operands.map((operand) => this.apply(operand, state, lastAction)));
      case 'product':
      case 'power': {
        const factors = this.factors(operator);
        const last = factors.findIndex((factor) => factor.op !== 'unit');
        return factors.reduceRight(
          (sum, factor, index) => this.apply(factor, sum, index === last ? lastAction : represent),
          state,
        );
      }
    }
  }

  /** ⟨| operator |G⟩, for the graph of a key. */
  countIn(key: string, operator: RuleFormula): Coefficient {
    return sumOfCoefficients(this.apply(operator, singleTerm(key), countResults));
  }

  private applicable({ name, rule }: NamedFactor): Rule {
    checkApplicable(name, rule, this.theory);
    return rule;
  }

  factors(formula: Factored): readonly RuleFormula[] {
    if (formula.op !== 'power') return formula.operands;
    return Array.from({ length: this.exponent(formula.exponent) }, () => formula.base);
  }

  /** The factors of a product that is to be formed. */
  private multipliedFactors(formula: Factored): readonly RuleFormula[] {
    const factors = this.factors(formula);
    const operators = factors.filter(({ op }) => op !== 'unit');
    if (operators.length > 1) for (const factor of namedFactorsIn(operators)) this.applicable(factor);
    return factors;
  }

  private exponent({ value, locate }: Exponent): number {
    const exponent = this.scalar(value);
    return locate(() => {
      if (typeof exponent !== 'bigint' || exponent < 0n) {
        throw new Refusal(
          `An exponent is a whole number from 0 up, but this is ${formatCoefficient(exponent)}.`,
        );
      }
      if (exponent > MAX_EXPONENT)
        throw new Refusal(`This exponent is over the limit of ${formatCount(MAX_EXPONENT)}.`);
      return Number(exponent);
    });
  }

  private total(sums: readonly Sum[]): Sum {
    return sums.reduce((builder, sum) => builder.addSum(sum), new SumBuilder(this.meter)).sum;
  }
}
