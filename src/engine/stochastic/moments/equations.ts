import type { Coefficient } from '../../algebra/coefficient';
import { jumpClosure } from '../../algebra/jumpClosure';
import { commutatorOf, product, ruleSum } from '../../algebra/product';
import { singleTerm, SumBuilder, type Sum } from '../../algebra/sum';
import { edgeCount, sizeOfGraph, type Graph } from '../../graph/graph';
import { innerOf, isLeaf, type Pattern } from '../../graph/pattern';
import { memoised } from '../../memo';
import type { Meter } from '../../meter';
import { danglingPatterns } from '../../rewriting/danglingPatterns';
import { hasConditions, hasFlatCondition, inputOf, isLinear, type Rule } from '../../rewriting/rule';
import { decodeRule } from '../../ruleKeys/ruleKey';
import type { TypedTheory } from '../../theory';
import type { ConservedCount } from './conservedCounts';
import type { Reduced, Reduction } from './reduction';

// d⟨O⟩/dt = ⟨[O, Ĥ]⟩, and under ⟨| a rule equals the observable of its input (Behr 2019, sections 5 and 6).
// A motif here is the key of such an observable, which has the rule's condition too, and in DPO
// the patterns of its dangling condition.

/** Motifs that have outgrown the first ones by so many elements will go on growing. */
const MOST_GROWTH = 24;
/** With forbidden patterns, cloning or merging, a large motif costs far more. This is on top of the largest rule. */
const MOST_COSTLY_GROWTH = 8;
/** With patterns inside patterns, each further element costs several times as much. */
const MOST_NESTED_GROWTH = 2;
/** Those can make even a small motif costly, so each that is allowed brings only so many steps. */
const NESTED_STEPS_FOR_EACH_MOTIF = 1000;
/** So many show how a system fails to close. */
const EQUATIONS_OF_OPEN_SYSTEM = 4;
/** With nested patterns fewer do, once one has taken so many steps: the next would take many times as many. */
const STEPS_OF_LAST_SHOWN = 10_000;

/** The most motifs, the most elements of one, or the most steps for all. */
export interface MotifLimit {
  readonly of: 'motifs' | 'elements' | 'steps';
  readonly most: number;
}

export interface EquationSystem {
  /** For each motif, in the order of finding, the derivative of its mean. An open system has only its first. */
  readonly equations: ReadonlyMap<string, Sum>;
  /** Whether every motif on a right side has an equation. */
  readonly isClosed: boolean;
  /** What ended the search for further motifs. */
  readonly limit?: MotifLimit;
  /** The counts by which its right sides are reduced. */
  readonly conserved: readonly ConservedCount[];
}

/**
 * The elements of a rule's input, with those of its patterns. Where edges may dangle, those that are forbidden one
 * by one are left out: their number tells how many types there are, and not how far a motif has grown.
 */
function sizeOfMotif(rule: Rule, mayDangle: boolean): number {
  const input = inputOf(rule);
  const added = (patterns: readonly Pattern[], base: Graph): number =>
    patterns.reduce(
      (size, pattern) =>
        size + sizeOfGraph(pattern.graph) - sizeOfGraph(base) + added(innerOf(pattern), pattern.graph),
      0,
    );
  const mayBeDangling = (pattern: Pattern) =>
    mayDangle && isLeaf(pattern) && edgeCount(pattern.graph) === edgeCount(input) + 1;
  return (
    sizeOfGraph(input) +
    added(
      rule.condition.forbid.filter((pattern) => !mayBeDangling(pattern)),
      input,
    )
  );
}

/** Derives moment equations for some rules. What it has derived holds for any rates. */
export class EquationDeriver {
  private readonly ruleSums: readonly Sum[];
  private readonly mayDangle: boolean;

  constructor(
    private readonly rules: readonly Rule[],
    private readonly theory: TypedTheory,
    private readonly meter: Meter,
    private readonly reduction?: Reduction,
    private readonly changes = new Map<string, { value: Sum[]; steps: number }>(),
  ) {
    this.ruleSums = rules.map((rule) => ruleSum(rule, theory, meter));
    this.mayDangle = rules.some((rule) => danglingPatterns(rule, theory).length > 0);
  }

  /** One whose equations hold only in the graphs that the model reaches. The two share what they have derived. */
  reducedBy(reduction: Reduction): EquationDeriver {
    return new EquationDeriver(this.rules, this.theory, this.meter, reduction, this.changes);
  }

  /** Whether these rates keep the counts that it reduces by. */
  holdsAt(rates: readonly Coefficient[]): boolean {
    return this.reduction?.conserved.holdAt(rates) ?? true;
  }

  reduced(motifs: Sum): Reduced {
    return this.reduction?.of(motifs) ?? { sum: motifs, by: new Set() };
  }

  /** [obs(motif), rule] for each rule. */
  commutators(motif: string): Sum[] {
    return this.ruleSums.map((rule) => commutatorOf(singleTerm(motif), rule, this.theory, this.meter));
  }

  jumpClosure(rules: Sum): Sum {
    return jumpClosure(rules, this.theory, this.meter);
  }

  /** The square of a sum of motifs, from which a variance comes. */
  square(observed: Sum): Sum {
    return this.jumpClosure(product(observed, observed, this.theory, this.meter));
  }

  /** What each rule adds to the derivative of a motif's mean, at a rate of 1. */
  changesOf(motif: string): readonly Sum[] {
    return this.derived(motif).value;
  }

  derivative(motif: string, rates: readonly Coefficient[]): Sum {
    return this.rightSide(motif, rates).sum;
  }

  /** Each of the `furtherOrders` of an open system gives an equation to all the motifs that have none yet. */
  system(
    first: readonly string[],
    rates: readonly Coefficient[],
    maxPatterns: number,
    furtherOrders = 0,
  ): EquationSystem {
    const isNested = this.isNestedWith(first);
    const limit = this.limitMet(first, rates, maxPatterns, isNested);
    const equations = new Map<string, Sum>();
    const conserved = new Set<ConservedCount>();
    const found = new Set(first);
    let [wanted, ordersLeft] = [limit ? EQUATIONS_OF_OPEN_SYSTEM : Infinity, furtherOrders];
    for (const motif of found) {
      if (equations.size === wanted && ordersLeft-- > 0) wanted = Math.min(found.size, maxPatterns);
      if (equations.size >= wanted) break;
      const { sum, by } = this.rightSide(motif, rates);
      equations.set(motif, sum);
      for (const further of sum.keys()) found.add(further);
      for (const count of by) conserved.add(count);
      const isCostly = limit && isNested && this.derived(motif).steps > STEPS_OF_LAST_SHOWN;
      if (isCostly && ordersLeft === furtherOrders) wanted = equations.size;
    }
    return { equations, isClosed: !limit, limit, conserved: [...conserved] };
  }

  /** The steps are kept too, so that a limit on them does not depend on what was derived before. */
  private derived(motif: string) {
    return memoised(this.changes, motif, () =>
      this.meter.measured(() => this.commutators(motif).map((rules) => this.jumpClosure(rules))),
    );
  }

  private isNestedWith(motifs: readonly string[]): boolean {
    const rules = [...this.rules, ...motifs.map((key) => decodeRule(key, this.theory.directed))];
    return !rules.every(hasFlatCondition) || !this.theory.constraints.every(isLeaf);
  }

  private mostGrowth(isNested: boolean): number {
    const { rules, mayDangle } = this;
    if (!isNested && !mayDangle && rules.every((rule) => isLinear(rule) && !hasConditions(rule)))
      return MOST_GROWTH;
    const largestRule = Math.max(0, ...rules.map((rule) => sizeOfMotif(rule, mayDangle)));
    return (isNested ? MOST_NESTED_GROWTH : MOST_COSTLY_GROWTH) + largestRule;
  }

  private rightSide(motif: string, rates: readonly Coefficient[]): Reduced {
    const { sum } = this.changesOf(motif).reduce(
      (total, change, rule) => total.addSum(change, rates[rule]),
      new SumBuilder(this.meter),
    );
    return this.holdsAt(rates) ? this.reduced(sum) : { sum, by: new Set() };
  }

  /**
   * Follows new motifs until none is left, or until there are too many or one is too large. The largest goes
   * first, which soon shows a system that grows for ever.
   */
  private limitMet(
    first: readonly string[],
    rates: readonly Coefficient[],
    maxPatterns: number,
    isNested: boolean,
  ): MotifLimit | undefined {
    const measured = (key: string) => ({
      key,
      size: sizeOfMotif(decodeRule(key, this.theory.directed), this.mayDangle),
    });
    const found = new Set(first);
    const waiting = Array.from(found, measured);
    const largest = waiting.reduce((most, { size }) => Math.max(most, size), 0) + this.mostGrowth(isNested);
    const mostSteps = isNested ? NESTED_STEPS_FOR_EACH_MOTIF * maxPatterns : Infinity;
    for (let steps = 0; ;) {
      const next = waiting.sort((a, b) => a.size - b.size).pop();
      if (!next) return undefined;
      if (steps > mostSteps) return { of: 'steps', most: mostSteps };
      if (next.size > largest) return { of: 'elements', most: largest };
      if (found.size > maxPatterns) return { of: 'motifs', most: maxPatterns };
      steps += this.derived(next.key).steps;
      for (const further of this.derivative(next.key, rates).keys())
        if (found.size < found.add(further).size) waiting.push(measured(further));
    }
  }
}
