import { canonicalKey } from '../graph/canonical/canonicalForm';
import type { GraphBuffer } from '../graph/canonical/graphBuffer';
import { edgeCount, sizeOfGraph, vertexCount, type Graph } from '../graph/graph';
import { Matcher, type ClassVisitor, type Host } from '../graph/matching';
import type { Mapping } from '../graph/morphism';
import { byItself } from '../graph/symmetry/gluingProblem';
import { forEachClass, type Enumeration } from '../graph/symmetry/upToSymmetry';
import { Meter } from '../meter';
import { Admissibility } from '../rewriting/admissibility';
import { derive, resultOf } from '../rewriting/derivation';
import { inputOf, isLinear, type Rule } from '../rewriting/rule';
import { embeddedSide } from '../ruleKeys/keyGraph';
import type { Semantics } from '../theory';
import { resultWriter } from './resultWriter';
import { RuleSymmetry } from './ruleSymmetry';

/** The budget is counted in elements to be rewritten, since each match costs a whole result. */
const ELEMENT_BUDGET = 20_000;
const CLASS_COST = 6;

/** Applies one rule to any number of graphs: the entry to the fast route, as `derive` is to the literal one. */
export class Rewriter {
  readonly admissibility: Admissibility;
  /** What the rule makes of a host at a match. */
  private readonly resultAt: (host: Graph, match: Mapping) => Graph | GraphBuffer;
  private readonly matcher: Matcher;
  private symmetry?: RuleSymmetry;

  constructor(
    readonly rule: Rule,
    semantics: Semantics,
    private readonly meter: Meter,
  ) {
    this.admissibility = new Admissibility(rule, semantics, meter);
    this.matcher = new Matcher(inputOf(rule), meter);
    this.resultAt = isLinear(rule)
      ? resultWriter(rule)
      : (host, match) => resultOf(derive(rule, { from: inputOf(rule), to: host, ...match }));
  }

  resultKey(host: Graph, match: Mapping): string {
    return canonicalKey(this.resultAt(host, match));
  }

  /** Visits the admissible matches, in classes where that is quicker. A short list comes match by match. */
  forEachClass(host: Host, visit: ClassVisitor): void {
    this.enumerate(host, (see) => void this.matcher.search(host, see), visit);
  }

  /** Visits the results, each with its number of matches if that is not 1. One result may come several times. */
  forEachResult(host: Host, visit: (result: Graph | GraphBuffer, matches?: bigint) => void): void {
    const symmetry = (this.symmetry ??= new RuleSymmetry(this.rule));
    this.enumerate(
      host,
      (see) =>
        void this.matcher.search(host, (match) =>
          symmetry.isFirst(match) ? see(match, symmetry.classSize) : undefined,
        ),
      (match, size) => {
        visit(this.resultAt(host, match), size);
      },
    );
  }

  private enumerate(host: Host, plainly: Enumeration['plainly'], visit: ClassVisitor): void {
    const input = inputOf(this.rule);
    if (vertexCount(input) > vertexCount(host) || edgeCount(input) > edgeCount(host)) return;
    const matches: Enumeration = {
      graphs: [input, host],
      plainly,
      problem: () => ({ from: embeddedSide(this.rule, 'input'), to: byItself(host), isTotal: true }),
    };
    const thresholds = { stepBudget: ELEMENT_BUDGET / (sizeOfGraph(host) + 1), classCost: CLASS_COST };
    forEachClass(matches, thresholds, this.meter, (match, size) =>
      this.admissibility.admits(host, match) ? visit(match, size) : undefined,
    );
  }
}
