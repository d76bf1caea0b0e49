import { countMatches } from '../fast/counting';
import { resultWriter } from '../fast/resultWriter';
import { RuleSymmetry } from '../fast/ruleSymmetry';
import { StepBuffer } from '../fast/spanBuffer';
import { counted, type GraphBuffer } from '../graph/canonical/graphBuffer';
import { hasRoomFor, sizeOfGraph, type Graph } from '../graph/graph';
import { hasSets } from '../graph/labels';
import { asHost, Matcher, type ClassVisitor, type Host, type Visitor } from '../graph/matching';
import type { Mapping } from '../graph/morphism';
import { byItself } from '../graph/symmetry/gluingProblem';
import { forEachClass, type Enumeration } from '../graph/symmetry/upToSymmetry';
import type { Meter } from '../meter';
import { RuleAdmissibility } from '../rewriting/admissibility';
import { derive, resultOf, withParallelsMerged, type Derivation } from '../rewriting/derivation';
import { isPlain, matchesPlainly, type PlainRule } from '../rewriting/plainRule';
import { inputOf, ruleOf, type Rule } from '../rewriting/rule';
import { embeddedSide } from '../ruleKeys/keyGraph';
import { mergesParallels, type Theory } from '../theory';
import type { CompiledRule, ResultVisitor } from './compiledRule';

/** The budget is counted in elements to be rewritten, since each match costs a whole result. */
const ELEMENT_BUDGET = 20_000;
const CLASS_COST = 6;

const stepBuffer = new StepBuffer();

/** A rule whose matches are injective. It takes the fast routes where it is plain. */
export class InjectiveRule extends RuleAdmissibility implements CompiledRule {
  private readonly input: Graph;
  /** Its span, if that is linear. A result does not depend on the condition. */
  private readonly plain?: PlainRule;
  // These are made when they are first needed: many rules are compiled only to be counted.
  private matcher?: Matcher;
  private symmetry?: RuleSymmetry;
  private writeResult?: (host: Graph, match: Mapping) => GraphBuffer;

  constructor(
    readonly rule: Rule,
    readonly theory: Theory,
    private readonly meter: Meter,
  ) {
    super(rule, theory, meter);
    this.input = inputOf(rule);
    const span = ruleOf(rule);
    if (isPlain(span)) this.plain = span;
  }

  forEachCandidate(host: Host, visit: Visitor): boolean {
    const { input, meter } = this;
    return hasRoomFor(host, input) && (this.matcher ??= new Matcher(input, meter)).search(host, visit);
  }

  forEachMatch(host: Host, visit: Visitor): boolean {
    return this.forEachCandidate(host, this.admitting(host, visit));
  }

  forEachClass(host: Host, visit: ClassVisitor): void {
    this.enumerate(host, (see) => void this.forEachCandidate(host, see), visit);
  }

  count(host: Graph): bigint {
    if (this.admitsAll && matchesPlainly(this.rule)) return countMatches(this.input, host, this.meter);
    let count = 0n;
    this.forEachClass(asHost(host), (_, size = 1n) => void (count += size));
    return count;
  }

  step(host: Graph, { vertices, edges }: Mapping): Derivation {
    const step = derive(this.rule, { from: this.input, to: host, vertices, edges });
    return mergesParallels(this.theory) ? withParallelsMerged(step) : step;
  }

  forEachResult(host: Host, visit: ResultVisitor): void {
    const symmetry = (this.symmetry ??= new RuleSymmetry(this.rule));
    this.enumerate(
      host,
      (see) =>
        void this.forEachCandidate(host, (match) =>
          symmetry.isFirst(match) ? see(match, symmetry.classSize) : undefined,
        ),
      (match, size) => {
        visit(this.resultAt(host, match), size);
      },
    );
  }

  resultAt(host: Graph, match: Mapping): Graph | GraphBuffer {
    if (this.plain) return (this.writeResult ??= resultWriter(this.plain, this.theory))(host, match);
    return hasSets(this.input) || mergesParallels(this.theory)
      ? resultOf(this.step(host, match))
      : stepBuffer.write(this.rule, counted(host), match);
  }

  private enumerate(host: Host, plainly: Enumeration['plainly'], visit: ClassVisitor): void {
    if (!hasRoomFor(host, this.input)) return;
    const matches: Enumeration = {
      graphs: [this.input, host],
      plainly,
      problem: () => ({ from: embeddedSide(this.rule, 'input'), to: byItself(host), isTotal: true }),
    };
    const thresholds = { stepBudget: ELEMENT_BUDGET / (sizeOfGraph(host) + 1), classCost: CLASS_COST };
    forEachClass(matches, thresholds, this.meter, this.admitting(host, visit));
  }

  private admitting(host: Host, visit: ClassVisitor): ClassVisitor {
    return this.admitsAll
      ? visit
      : (match, size) => (this.admits(host, match) ? visit(match, size) : undefined);
  }
}
