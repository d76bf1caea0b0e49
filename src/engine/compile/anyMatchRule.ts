import { countMorphisms } from '../fast/morphismCount';
import type { GraphBuffer } from '../graph/canonical/graphBuffer';
import { emptyGraph, sizeOfGraph, type Graph } from '../graph/graph';
import { asHost, Matcher, STOP, type ClassVisitor, type Host, type Visitor } from '../graph/matching';
import { chain, inverse, type Mapping } from '../graph/morphism';
import { allPatterns } from '../graph/pattern';
import { kernelOf, quotientBy, quotientsOver } from '../graph/quotients';
import { memoised } from '../memo';
import type { Meter } from '../meter';
import { foundPattern, verticesCheckedForDangling, type Obstacle } from '../rewriting/admissibility';
import { conditionedInput, guarded } from '../rewriting/conditions';
import type { Derivation } from '../rewriting/derivation';
import { identifiesFreely, type Identification } from '../rewriting/identification';
import { PatternSearch } from '../rewriting/patternSearch';
import { quotientSpan } from '../rewriting/quotientRule';
import {
  graphsOf,
  hasConditions,
  inputOf,
  observable,
  ruleOf,
  type Rule,
  type RuleGraphs,
} from '../rewriting/rule';
import { quotientsOf } from '../rewriting/variants';
import { mergesParallels, type Theory } from '../theory';
import type { CompiledRule, ResultVisitor } from './compiledRule';
import { InjectiveRule } from './injectiveRule';

/** An input of so few elements has few quotients, so each can be searched for with all the shortcuts of an injective rule. */
const FEW_ELEMENTS = 8;

interface Quotient {
  readonly compiled: InjectiveRule;
  readonly images: RuleGraphs<Mapping>;
  /** For each element of its input, one of the rule's. */
  readonly preimages: Mapping;
}

/** A rule with any matches. At each match it acts as its quotient does, which is made when a match first needs it. */
export class AnyMatchRule implements CompiledRule {
  readonly admitsAll = false;
  private readonly matcher: Matcher;
  private readonly patterns: readonly PatternSearch[];
  /** By their kernels. They have their guards, but not the rule's patterns. */
  private readonly met = new Map<string, Quotient | Identification>();
  private listed?: readonly Omit<Quotient, 'preimages'>[];
  private listedBlocked?: readonly InjectiveRule[];

  constructor(
    readonly rule: Rule,
    readonly theory: Theory,
    private readonly meter: Meter,
  ) {
    const input = inputOf(rule);
    this.matcher = new Matcher(input, meter, undefined, 'any');
    this.patterns = rule.condition.forbid.map((pattern) => new PatternSearch(pattern, input, meter, 'any'));
  }

  admits(host: Host, match: Mapping): boolean {
    const quotient = this.quotientAt(match);
    return (
      !('cause' in quotient) &&
      !this.patterns.some((pattern) => pattern.isFoundAt(host, match)) &&
      quotient.compiled.admits(host, chain(quotient.preimages, match))
    );
  }

  obstacleAt(host: Host, match: Mapping): Obstacle | undefined {
    const quotient = this.quotientAt(match);
    if ('cause' in quotient) {
      const witness = {
        vertices: [],
        edges: [],
        [quotient.list]: [match[quotient.list][quotient.elements[0]]],
      };
      return { kind: 'identification', ...quotient, witness };
    }
    for (const [index, pattern] of this.patterns.entries()) {
      const witness = pattern.witnessAt(host, match);
      if (witness) return foundPattern(this.rule.condition.forbid[index], index, witness);
    }
    return quotient.compiled.obstacleAt(host, chain(quotient.preimages, match));
  }

  danglingAt(host: Host, match: Mapping): Obstacle | undefined {
    const quotient = this.quotientAt(match);
    return 'cause' in quotient
      ? undefined
      : quotient.compiled.danglingAt(host, chain(quotient.preimages, match));
  }

  forEachCandidate(host: Host, visit: Visitor): boolean {
    return this.matcher.search(host, visit);
  }

  forEachMatch(host: Host, visit: Visitor): boolean {
    return this.forEachCandidate(host, (match) => (this.admits(host, match) ? visit(match) : undefined));
  }

  forEachClass(host: Host, visit: ClassVisitor): void {
    if (!this.quotients) return void this.forEachMatch(host, visit);
    let outcome: typeof STOP | undefined;
    for (const { compiled, images } of this.quotients) {
      compiled.forEachClass(host, (match, size) => (outcome = visit(chain(images.input, match), size)));
      if (outcome === STOP) return;
    }
  }

  count(host: Graph): bigint {
    const { blocked, meter } = this;
    if (blocked)
      return blocked.reduce(
        (left, graph) => left - graph.count(host),
        countMorphisms(inputOf(this.rule), host, meter),
      );
    if (this.quotients) return this.quotients.reduce((sum, { compiled }) => sum + compiled.count(host), 0n);
    let count = 0n;
    this.forEachMatch(asHost(host), () => {
      count++;
    });
    return count;
  }

  step(host: Graph, match: Mapping): Derivation {
    const { compiled, images, preimages } = this.unblocked(match);
    const step = compiled.step(host, chain(preimages, match));
    const { input, context, output } = graphsOf(this.rule);
    return {
      ...step,
      rule: this.rule,
      match: { from: input, to: host, vertices: match.vertices, edges: match.edges },
      contextMatch: { from: context, to: step.contextMatch.to, ...chain(images.context, step.contextMatch) },
      comatch: { from: output, to: step.comatch.to, ...chain(images.output, step.comatch) },
    };
  }

  resultAt(host: Graph, match: Mapping): Graph | GraphBuffer {
    const { compiled, preimages } = this.unblocked(match);
    return compiled.resultAt(host, chain(preimages, match));
  }

  forEachResult(host: Host, visit: ResultVisitor): void {
    if (this.quotients) for (const { compiled } of this.quotients) compiled.forEachResult(host, visit);
    else
      this.forEachMatch(host, (match) => {
        visit(this.resultAt(host, match));
      });
  }

  private get isSmall(): boolean {
    return allPatterns([conditionedInput(this.rule)]).every(
      ({ graph }) => sizeOfGraph(graph) <= FEW_ELEMENTS,
    );
  }

  /** Where only what a match identifies can block it: the observables of the quotients that do, if they are few. */
  private get blocked(): readonly InjectiveRule[] | undefined {
    const { rule, theory, meter } = this;
    if (
      hasConditions(rule) ||
      theory.constraints.length + verticesCheckedForDangling(rule, theory).length > 0
    )
      return undefined;
    if (identifiesFreely(rule, theory)) return [];
    if (!this.isSmall) return undefined;
    return (this.listedBlocked ??= [
      ...quotientsOver(inputOf(rule), emptyGraph(theory.directed), mergesParallels(theory), meter),
    ]
      .filter((onto) => 'cause' in quotientSpan(rule, onto, theory))
      .map((onto) => new InjectiveRule(observable(onto.to), theory, meter)));
  }

  /** All of them, with their patterns, if they are few. */
  private get quotients() {
    const { rule, theory, meter } = this;
    if (!this.isSmall) return undefined;
    return (this.listed ??= quotientsOf(rule, theory, meter).map(({ rule: quotient, images }) => ({
      compiled: new InjectiveRule(quotient, theory, meter),
      images,
    })));
  }

  private quotientAt(match: Mapping): Quotient | Identification {
    const { rule, theory, meter } = this;
    const kernel = kernelOf(match);
    return memoised(this.met, `${kernel.vertices.join()} ${kernel.edges.join()}`, () => {
      const onto = quotientBy(inputOf(rule), kernel);
      const quotient = quotientSpan(rule, onto, theory);
      if ('cause' in quotient) return quotient;
      const compiled = new InjectiveRule(
        guarded(ruleOf(quotient.span), theory.constraints, meter),
        theory,
        meter,
      );
      return { compiled, images: quotient.images, preimages: inverse(onto) };
    });
  }

  private unblocked(match: Mapping): Quotient {
    const quotient = this.quotientAt(match);
    if ('cause' in quotient)
      throw new Error('The match identifies elements that the rule treats differently.');
    return quotient;
  }
}
