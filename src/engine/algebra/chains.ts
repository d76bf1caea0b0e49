import { StepOrder } from '../analysis/stepOrder';
import { compile, type CompiledRule } from '../compile/compile';
import { Composites } from '../fast/composites';
import { asHost } from '../graph/matching';
import { identity, type Morphism } from '../graph/morphism';
import { isLeaf } from '../graph/pattern';
import { memoised } from '../memo';
import { Meter } from '../meter';
import { composeAdmissible, type Composition, type RuleMatch } from '../rewriting/composition';
import { analyse } from '../rewriting/concurrency';
import { derive, wholeStep } from '../rewriting/derivation';
import { PatternSearch } from '../rewriting/patternSearch';
import { forbidding, hasConditions, inputOf, type Rule } from '../rewriting/rule';
import { copyMatch } from '../rewriting/ruleMatches';
import { variantsOf } from '../rewriting/variants';
import { decodeRule } from '../ruleKeys/ruleKey';
import type { Theory } from '../theory';
import type { Step } from '../analysis/independence';
import { multiply, type Coefficient } from './coefficient';
import { SumBuilder, type Sum } from './sum';

// A chain is a choice of one term from each factor of a product, with an admissible overlap of each and the composite of
// those after it. Its least derivation is its tracelet (Behr, "Tracelets and Tracelet Analysis of Compositional Rewriting
// Systems", 2019). Chains are built from the last step backwards, so that they come apart from the first step forwards.

/** A variant of one of a factor's terms. */
interface Choice {
  readonly key: string;
  readonly coefficient: Coefficient;
  readonly compiled: CompiledRule;
}

export interface Chain {
  /** What acts first. */
  readonly first: Choice;
  readonly rest?: { readonly chain: Chain; readonly composition: Composition };
  readonly composite: Rule;
  /** What it adds to its term. */
  readonly coefficient: Coefficient;
}

/** A rule without those of its patterns that only a larger graph can satisfy at a match, such as one that it requires. */
function asFarAsSettled(compiled: CompiledRule, match: Morphism): CompiledRule {
  const { rule, theory } = compiled;
  const meter = new Meter();
  const settled = rule.condition.forbid.filter(
    (pattern) =>
      isLeaf(pattern) || !new PatternSearch(pattern, inputOf(rule), meter).isFoundAt(asHost(match.to), match),
  );
  return settled.length < rule.condition.forbid.length
    ? compile(forbidding(rule, settled), theory, meter)
    : compiled;
}

/** The steps of a chain in its composite's input, each with the key of the term that takes it. */
export function traceletOf(
  chain: Chain,
  match = identity(inputOf(chain.composite)),
): (Step & { key: string })[] {
  const { first, rest } = chain;
  const [step, later] = rest ? analyse(rest.composition, match) : [derive(first.compiled.rule, match)];
  return [
    {
      key: first.key,
      rule: asFarAsSettled(first.compiled, step.match),
      match: step.match,
      span: wholeStep(step),
    },
    ...(rest && later ? traceletOf(rest.chain, later.match) : []),
  ];
}

export interface ChainSearch {
  /** Only the chains that give the term with this key. */
  readonly term?: string;
  /** Only those whose last step depends on all the others. */
  readonly isCausal?: boolean;
}

/** The chains of a product of two or more factors, in written order. */
export class Chains {
  private readonly factors: readonly (readonly Choice[])[];
  private readonly leads = new Map<string, boolean>();
  /** Otherwise steps that are independent may cease to be so in the larger graph that an earlier step needs. */
  private readonly staysIndependent: boolean;

  constructor(
    factors: readonly Sum[],
    private readonly search: ChainSearch,
    private readonly theory: Theory,
    private readonly meter: Meter,
  ) {
    this.factors = factors.map((sum) =>
      [...sum].flatMap(([key, coefficient]) =>
        variantsOf(decodeRule(key, theory.directed), theory, meter).map(({ rule }) => ({
          key,
          coefficient,
          compiled: compile(rule, theory, meter),
        })),
      ),
    );
    this.staysIndependent = !this.factors.flat().some(({ compiled }) => hasConditions(compiled.rule));
  }

  /** Each with the key of its term. */
  *[Symbol.iterator](): Generator<[Chain, string]> {
    for (const first of this.factors[0])
      yield* this.completions({ first, composite: first.compiled.rule, coefficient: first.coefficient }, 1);
  }

  sum(): Sum {
    const sum = new SumBuilder(this.meter);
    for (const [{ coefficient }, key] of this) sum.addTerm(key, coefficient);
    return sum.sum;
  }

  private *completions(chain: Chain, factor: number): Generator<[Chain, string]> {
    const { theory, meter, search } = this;
    const isLast = factor === this.factors.length - 1;
    for (const first of this.factors[factor]) {
      const { rule } = first.compiled;
      const overlaps: [string, RuleMatch][] = [];
      // One by one: a symmetry of the composite need not be one of its steps, so it may lead to another tracelet.
      new Composites(chain.composite, rule, theory, meter).forEach(
        (key, match) => void overlaps.push([key, copyMatch(match)]),
      );
      for (const [key, match] of overlaps) {
        if (!this.leadsToTerm(key, factor + 1)) continue;
        const composition = composeAdmissible(chain.composite, match, rule, theory);
        const coefficient = multiply(first.coefficient, chain.coefficient);
        const longer = { first, rest: { chain, composition }, composite: composition.composite, coefficient };
        meter.tick();
        if (search.isCausal && (isLast || this.staysIndependent) && !this.isCausal(longer)) continue;
        if (isLast) yield [longer, key];
        else yield* this.completions(longer, factor + 1);
      }
    }
  }

  private isCausal(chain: Chain): boolean {
    const steps = traceletOf(chain);
    return new StepOrder(steps, this.meter).pastOf(steps.length - 1).length === steps.length - 1;
  }

  /** Whether the factors from one on can turn a composite into the term that is sought. */
  private leadsToTerm(key: string, factor: number): boolean {
    const { theory, meter, search } = this;
    if (search.term === undefined) return true;
    if (factor === this.factors.length) return key === search.term;
    return memoised(this.leads, `${factor} ${key}`, () =>
      this.factors[factor].some(({ compiled }) => {
        const keys = new Set<string>();
        new Composites(decodeRule(key, theory.directed), compiled.rule, theory, meter).forEachClass(
          (next) => void keys.add(next),
        );
        return [...keys].some((next) => this.leadsToTerm(next, factor + 1));
      }),
    );
  }
}
