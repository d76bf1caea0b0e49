import { compile, type CompiledRule } from '../compile/compile';
import { edgeCount, labelsOf, vertexCount, type Graph } from '../graph/graph';
import { hasSets } from '../graph/labels';
import { WILDCARD } from '../graph/labelSets';
import { asHost } from '../graph/matching';
import type { Morphism } from '../graph/morphism';
import { innerOf, isFlatPattern, isLeaf, type Pattern } from '../graph/pattern';
import { extendedTo, heldStill } from '../graph/symmetry/gluingProblem';
import { byList } from '../lists';
import { memoised } from '../memo';
import type { Meter } from '../meter';
import { verticesCheckedForDangling } from '../rewriting/admissibility';
import { danglingPatterns } from '../rewriting/danglingPatterns';
import { resultOf, wholeStep } from '../rewriting/derivation';
import { movedOver, numbered, takenBack } from '../rewriting/movedPatterns';
import { PatternSearch } from '../rewriting/patternSearch';
import { forbidding, inputOf, narrowed, type Rule } from '../rewriting/rule';
import { graphSatisfying } from '../rewriting/satisfying';
import { isContradictory, simplifiedOver } from '../rewriting/simplification';
import { canOccur, lastingBreachIn } from '../rewriting/validity';
import { quotientsOf, variantsOf } from '../rewriting/variants';
import { embeddedSide } from '../ruleKeys/keyGraph';
import type { TypedTheory } from '../theory';
import { carry, followerOf, OTHER_END, type End } from './carrying';
import { MATCH_END, takenIn, type Case, type Relation } from './cases';
import { forEachLeastStep, type LeastStepVisitor, type Placement } from './leastSteps';

// How a step of one rule acts on the matches of another. In a conflict the match is there before the step and not after
// it; in a dependency it is the other way round. So one search serves both, from either end of the step.
//
// If the match lasts but a pattern is found at just one end, then either that pattern's match does not last, or one of
// its own patterns is found at just the other end. So each pattern, at any depth, has cases, at alternating ends.

/** None of the patterns is found at a match of their base, at one end of a step. */
interface Demand {
  readonly patterns: readonly Pattern[];
  readonly match: Morphism;
  readonly end: End;
}

type CaseVisitor = (found: Case) => void;

/** The conflicts and dependencies of an ordered pair of variants. */
export class PairAnalysis {
  private readonly first: CompiledRule;
  private readonly second: CompiledRule;
  /** The second rule's, in normal form, each with its place in the condition as it was given. */
  private readonly patterns: readonly (Pattern & { readonly index: number })[];
  private readonly searches = new Map<Pattern, PatternSearch>();

  constructor(
    first: Rule,
    second: Rule,
    private readonly theory: TypedTheory,
    private readonly meter: Meter,
  ) {
    const input = inputOf(second);
    const given = second.condition.forbid.map((pattern, index) => ({
      ...(pattern.guard ? pattern : numbered(pattern, input)),
      index,
    }));
    const { graph, forbid } = simplifiedOver(
      { graph: input, forbid: given },
      { ...theory, parallelEdges: 'kept' },
      meter,
    );
    this.patterns = forbid;
    this.first = compile(first, theory, meter);
    this.second = compile(forbidding({ ...second, ...narrowed(second, graph) }, forbid), theory, meter);
  }

  /** Visits each case, or one for several symmetric ones. */
  forEach(relation: Relation, visit: CaseVisitor): void {
    const end = MATCH_END[relation];
    const descend = (path: readonly Pattern[], index: number) => {
      this.forEachOfPattern(path, index, end, visit);
      for (const inner of innerOf(path[path.length - 1])) descend([...path, inner], index);
    };
    this.forEachOfInput(end, visit);
    for (const pattern of this.patterns) descend([pattern], pattern.index);
  }

  /** The second rule's match is admissible at `end`, and is lost or dangles at the other. */
  private forEachOfInput(end: End, visit: CaseVisitor): void {
    const { patterns } = this;
    const affected = this.second.rule;
    const watched = verticesCheckedForDangling(affected, this.theory);
    const embedded = () => embeddedSide(affected, 'input');
    this.forEachStep({ graph: inputOf(affected), embedded, end, watched }, (step, match, size) => {
      const [common, admissible] = [
        { step, affected, match, end, size },
        { patterns, match, end },
      ];
      const carried = carry(match, wholeStep(step), end);
      if (carried.change) {
        const { change: cause, elements } = carried;
        return this.offer({ ...common, cause, elements, stakeEnd: end }, [admissible], visit);
      }
      const [blocked, stakeEnd] = [carried.match, OTHER_END[end]];
      const elements = this.second.danglingAt(asHost(blocked.to), blocked)?.witness;
      if (!elements) return;
      const demands = [admissible, { patterns, match: blocked, end: stakeEnd }];
      this.offer({ ...common, cause: 'dangling', blocked, elements, stakeEnd }, demands, visit);
    });
  }

  /** The last pattern of a path is found at one end, and of its match just the part in its base lasts through the step. */
  private forEachOfPattern(path: readonly Pattern[], index: number, end: End, visit: CaseVisitor): void {
    const affected = this.second.rule;
    const levels = [{ graph: inputOf(affected), forbid: this.patterns }, ...path];
    const endOf = (depth: number) => (depth % 2 === 0 ? end : OTHER_END[end]);
    const [lasting, graph] = levels.slice(-2).map((level) => level.graph);
    const stakeEnd = endOf(path.length);
    const embedded = () =>
      path.length === 1 && isFlatPattern(path[0], lasting)
        ? extendedTo(graph, embeddedSide(affected, 'input'))
        : heldStill(graph);

    this.forEachStep({ graph, embedded, end: stakeEnd, lasting }, (step, whole, size) => {
      const span = wholeStep(step);
      const carried = carry(restricted(whole, lasting), span, stakeEnd);
      if (carried.change || !carry(whole, span, stakeEnd).change) return;
      const matchOf = (base: Graph, at: End) => restricted(at === stakeEnd ? whole : carried.match, base);
      const demands = levels.map((level, depth) => ({
        patterns: innerOf(level),
        match: matchOf(level.graph, endOf(depth)),
        end: endOf(depth),
      }));
      const follow = followerOf(span, stakeEnd);
      const elements = byList((list) =>
        whole[list].filter(
          (image, n) =>
            n >= labelsOf(lasting, list).length ||
            follow(list, image, labelsOf(graph, list)[n]) === 'retyped',
        ),
      );
      const found: Case = {
        ...{ step, affected, end, stakeEnd, size },
        cause: stakeEnd === end ? 'required' : 'forbidden',
        match: demands[0].match,
        blocked: matchOf(inputOf(affected), OTHER_END[end]),
        elements,
        pattern: { path, index, match: whole },
      };
      this.offer(found, demands, visit);
    });
  }

  private forEachStep(placement: Omit<Placement, 'isPossibleAt'>, visit: LeastStepVisitor): void {
    const { first, theory, meter } = this;
    // The first rule's guards see to it that the result is valid too.
    const isPossibleAt = (match: Morphism) =>
      canOccur(match.to, theory) &&
      !first.danglingAt(asHost(match.to), match) &&
      !this.failsForGood({ patterns: first.rule.condition.forbid, match, end: 'before' }) &&
      !lastingBreachIn(match.to, theory.constraints, meter);
    forEachLeastStep(first.rule, { ...placement, isPossibleAt }, meter, (step, match, size) => {
      if (canOccur(resultOf(step), theory)) visit(step, match, size);
    });
  }

  /** Visits a case, unless what it demands of a graph is plainly contradictory. */
  private offer(found: Case, ofSecond: readonly Demand[], visit: CaseVisitor): void {
    const { first, second, theory, meter } = this;
    const { step, match } = found;
    if (second.danglingAt(asHost(match.to), match) || ofSecond.some((one) => this.failsForGood(one))) return;
    const demands: Demand[] = [
      { patterns: first.rule.condition.forbid, match: step.match, end: 'before' },
      ...ofSecond,
    ];
    const host = step.match.to;
    if (
      !hasSets(host) &&
      [theory.constraints, ...demands.map(({ patterns }) => patterns)].flat().every(isLeaf)
    )
      return visit({ ...found, example: found });

    // What a condition requires may dangle.
    demands.push(
      { patterns: this.anyDanglingEdge(first.rule), match: step.match, end: 'before' },
      { patterns: this.anyDanglingEdge(second.rule), match, end: found.end },
    );
    const forbid = demands.flatMap(({ patterns, match: given, end }) =>
      patterns.flatMap((pattern) =>
        end === 'before'
          ? movedOver(pattern, host, given, meter)
          : takenBack(pattern, wholeStep(step), given, meter),
      ),
    );
    const condition = simplifiedOver({ graph: host, forbid }, theory, meter);
    if (isContradictory(condition, theory, meter)) return;
    const graph = graphSatisfying(condition, theory, meter);
    visit({ ...found, example: graph && takenIn(graph, found) });
  }

  private anyDanglingEdge(rule: Rule): Pattern[] {
    const types = { vertices: [WILDCARD], edges: [WILDCARD] };
    return danglingPatterns(rule, { ...this.theory, types }).map((graph) => ({ graph }));
  }

  /** Whether a demand fails in the least graph, in a way that no larger one mends. */
  private failsForGood({ patterns, match }: Demand): boolean {
    const leaves = patterns.filter(isLeaf);
    if (leaves.length === 0) return false;
    const host = asHost(match.to);
    return leaves.some((pattern) =>
      memoised(this.searches, pattern, () => new PatternSearch(pattern, match.from, this.meter)).isFoundAt(
        host,
        match,
      ),
    );
  }
}

/** Visits the cases of any two rules, which have their guards. Of the second, only the matches matter. */
export function forEachCase(
  relation: Relation,
  first: Rule,
  second: Rule,
  theory: TypedTheory,
  meter: Meter,
  visit: CaseVisitor,
): void {
  const affected = quotientsOf(second, theory, meter);
  for (const acting of variantsOf(first, theory, meter))
    for (const { rule } of affected)
      new PairAnalysis(acting.rule, rule, theory, meter).forEach(relation, visit);
}

/** The part of a match that is one of a graph's first elements. */
const restricted = ({ to, vertices, edges }: Morphism, from: Graph): Morphism => ({
  from,
  to,
  vertices: vertices.slice(0, vertexCount(from)),
  edges: edges.slice(0, edgeCount(from)),
});

export interface CaseTotal {
  readonly count: bigint;
  /** Whether some of the cases have no example, and so may never happen. */
  readonly isUpperBound: boolean;
}

export function countCases(
  relation: Relation,
  first: Rule,
  second: Rule,
  theory: TypedTheory,
  meter: Meter,
): CaseTotal {
  let [count, isUpperBound] = [0n, false];
  forEachCase(relation, first, second, theory, meter, ({ example, size }) => {
    count += size;
    isUpperBound ||= !example;
  });
  return { count, isUpperBound };
}
