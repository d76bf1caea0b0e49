import { repeated } from '../arrays';
import { danglingEdges, verticesOutside } from '../category/dangling';
import { canonicalKey } from '../graph/canonical/canonicalForm';
import type { GraphBuffer } from '../graph/canonical/graphBuffer';
import { vertexCount, type Graph } from '../graph/graph';
import { asHost, STOP, type Host, type Visitor } from '../graph/matching';
import { inverse } from '../graph/morphism';
import type { Constraint } from '../graph/pattern';
import type { GluingProblem } from '../graph/symmetry/gluingProblem';
import { forEachClass } from '../graph/symmetry/upToSymmetry';
import { memoised } from '../memo';
import { Meter } from '../meter';
import { verticesCheckedForDangling } from '../rewriting/admissibility';
import { compose, type RuleMatch } from '../rewriting/composition';
import { enumerateOverlaps, type Overlap } from '../rewriting/overlaps';
import { isBareSpan, isPlain, type PlainRule } from '../rewriting/plainRule';
import { hasConditions, inputOf, isLinear, outputOf, type Rule } from '../rewriting/rule';
import { candidatesAt, forEachCandidate, type RuleMatchVisitor } from '../rewriting/ruleMatches';
import { lastingBreachIn } from '../rewriting/validity';
import { compactGraphOf } from '../ruleKeys/compactGraph';
import { addPattern, embeddedSide, keyGraphOf } from '../ruleKeys/keyGraph';
import { mergesParallels, type Theory } from '../theory';
import { compositeWriter } from './compositeWriter';
import { Inheritance, inheritsPlainly } from './inheritance';
import { OverlapSymmetry, type OverlapClassVisitor } from './overlapSymmetry';
import { SpanComposites } from './spanComposites';

/** Sees the key of a composite, a match that gives it, and how many matches that one stands for. */
export type CompositeVisitor = (key: string, match: RuleMatch, size: bigint) => typeof STOP | undefined;

const THRESHOLDS = { stepBudget: 3000, classCost: 30 };

/**
 * The composites of two variants of rules, `first` and then `second`: the entry to the fast route, as `compose` is to the
 * literal one. A match is reused, as in any enumeration.
 */
export class Composites {
  /** The vertices that the first rule creates. An edge of the second's input would dangle there, unless it is glued. */
  private readonly created: readonly number[];
  private readonly mustGlueAt: boolean[];
  private input?: Host;
  /** Whether an overlap is one match at most. */
  private readonly tracesOnce: boolean;
  /** For a match that respects `mustGlueAt`. Nothing if it fails on other grounds. */
  readonly keyGraphAt: (match: RuleMatch) => Graph | GraphBuffer | undefined;

  constructor(
    private readonly second: Rule,
    private readonly first: Rule,
    private readonly theory: Theory,
    private readonly meter: Meter,
  ) {
    this.created = verticesOutside(first.toOutput);
    this.mustGlueAt = repeated(vertexCount(outputOf(first)), false);
    for (const vertex of this.created) this.mustGlueAt[vertex] = true;
    this.tracesOnce = isLinear(first);
    const { declared: constraints, undeclared } = constraintsByKind(theory);
    const canMatch = (rule: Rule) =>
      undeclared.length === 0 || !lastingBreachIn(inputOf(rule), undeclared, meter);
    this.keyGraphAt =
      canMatch(second) &&
      canMatch(first) &&
      isPlain(second) &&
      isPlain(first) &&
      !mergesParallels(theory) &&
      inheritsPlainly([second, first], constraints)
        ? writtenKeyGraphs(second, first, { ...theory, constraints })
        : literalKeyGraphs(second, first, theory, meter);
  }

  /** Unlike `keyGraphAt`, it takes any match. */
  admits(match: RuleMatch): boolean {
    const [from, to] = this.graphs;
    this.input ??= asHost(from);
    const dangling = danglingEdges(this.created, inverse({ from, to, ...match }), this.input);
    return dangling.length === 0 && this.keyGraphAt(match) !== undefined;
  }

  /** Visits each admissible match. */
  forEach(visit: CompositeVisitor): void {
    this.plainly((overlap) =>
      this.visitKeyGraphs(overlap, (keyGraph, match) => visit(canonicalKey(keyGraph), match, 1n)),
    );
  }

  /** Visits the admissible matches, in classes where that is quicker. */
  forEachClass(visit: CompositeVisitor): void {
    const [from, to] = this.graphs;
    this.forEachOverlapClass((overlap, size = 1n, withInverses) =>
      this.visitKeyGraphs(overlap, (keyGraph, match) => {
        const key = canonicalKey(keyGraph);
        return (
          visit(key, match, size) ??
          (withInverses ? visit(key, inverse({ from, to, ...match }), size) : undefined)
        );
      }),
    );
  }

  /** As `forEachClass`, for a caller that collects the composites by their compact graphs. */
  forEachCompactGraph(visit: (graph: Graph | GraphBuffer, size?: bigint) => void): void {
    const { second, first } = this;
    if (this.tracesOnce && isLinear(second)) {
      return this.forEachOverlapClass((overlap, size, withInverses) => {
        const keyGraph = this.keyGraphAt(overlap);
        if (keyGraph) visit(keyGraph, withInverses ? 2n * (size ?? 1n) : size);
      });
    }
    const forEachAt = compactGraphs(second, first, this.theory, this.meter);
    this.forEachOverlapClass((overlap, size) => {
      forEachAt(overlap, (graph) => visit(graph, size));
    });
  }

  forEachRejected(visit: RuleMatchVisitor): void {
    forEachCandidate(this.second, this.first, this.meter, (match) =>
      this.admits(match) ? undefined : visit(match),
    );
  }

  readonly plainly = (visit: Visitor): void =>
    enumerateOverlaps(...this.graphs, { mustGlueAt: this.mustGlueAt }, this.meter, visit);

  readonly problem = (): GluingProblem => ({
    from: embeddedSide(this.second, 'input'),
    to: embeddedSide(this.first, 'output'),
    isTotal: false,
    mustGlueAt: this.mustGlueAt,
  });

  get graphs(): [Graph, Graph] {
    return [inputOf(this.second), outputOf(this.first)];
  }

  private forEachOverlapClass(visit: OverlapClassVisitor): void {
    const { second, first, graphs, plainly, problem } = this;
    const whenLong = () => plainly(new OverlapSymmetry(second, first).firstOnly(visit));
    forEachClass({ graphs, plainly, problem, whenLong }, THRESHOLDS, this.meter, visit);
  }

  private visitKeyGraphs(
    overlap: Overlap,
    visit: (keyGraph: Graph | GraphBuffer, match: RuleMatch) => typeof STOP | undefined,
  ): typeof STOP | undefined {
    const { second, first, meter } = this;
    for (const match of this.tracesOnce ? [overlap] : candidatesAt(second, overlap, first, meter)) {
      const keyGraph = this.keyGraphAt(match);
      if (keyGraph && visit(keyGraph, match) === STOP) return STOP;
    }
    return undefined;
  }
}

const byKind = new WeakMap<readonly Constraint[], Record<'declared' | 'undeclared', readonly Constraint[]>>();

/** Gluing brings no undeclared type about, so the fast route leaves those out, unless an input has one already. */
const constraintsByKind = ({ constraints }: Theory) =>
  memoised(byKind, constraints, () => ({
    declared: constraints.filter(({ isUndeclared }) => !isUndeclared),
    undeclared: constraints.filter(({ isUndeclared }) => isUndeclared),
  }));

function literalKeyGraphs(second: Rule, first: Rule, theory: Theory, meter: Meter): Composites['keyGraphAt'] {
  return (match) => {
    const composition = compose(second, match, first, theory, meter);
    return composition && keyGraphOf(composition.composite);
  };
}

/** Visits the compact graph of each composite at an overlap. */
function compactGraphs(
  second: Rule,
  first: Rule,
  theory: Theory,
  meter: Meter,
): (overlap: Overlap, visit: (graph: Graph | GraphBuffer) => void) => void {
  if (
    isBareSpan(second) &&
    isBareSpan(first) &&
    theory.constraints.length === 0 &&
    !mergesParallels(theory)
  ) {
    const composites = new SpanComposites(second, first, meter);
    const dangles = danglingTest(second, first, theory);
    return (overlap, visit) => {
      if (!dangles?.(overlap)) composites.forEachAt(overlap, visit);
    };
  }
  return (overlap, visit) => {
    for (const match of candidatesAt(second, overlap, first, meter)) {
      const composition = compose(second, match, first, theory, meter);
      if (composition) visit(compactGraphOf(composition.composite));
    }
  };
}

function writtenKeyGraphs(second: PlainRule, first: PlainRule, theory: Theory): Composites['keyGraphAt'] {
  const writeAt = writerWithPatterns(second, first, theory);
  const dangles = danglingTest(second, first, theory);
  return dangles ? (overlap) => (dangles(overlap) ? undefined : writeAt(overlap)) : writeAt;
}

/** Whether the second rule would leave an edge of the first's output dangling, if that can block it. */
function danglingTest(
  second: Rule,
  first: Rule,
  theory: Theory,
): ((overlap: Overlap) => boolean) | undefined {
  const checked = verticesCheckedForDangling(second, theory);
  if (checked.length === 0) return undefined;
  const output = asHost(outputOf(first));
  return (overlap) => danglingEdges(checked, overlap, output).length > 0;
}

function writerWithPatterns(
  second: PlainRule,
  first: PlainRule,
  { constraints }: Theory,
): Composites['keyGraphAt'] {
  const { writeAt, places, before } = compositeWriter(second, first);
  if (!hasConditions(second) && !hasConditions(first) && constraints.length === 0) return writeAt;
  const inheritance = new Inheritance(second, first, constraints);
  return (overlap) => {
    const buffer = writeAt(overlap);
    const patterns = inheritance.patternsAt(overlap, before);
    if (!patterns) return undefined;
    for (const pattern of patterns) addPattern(buffer, pattern, places);
    return buffer;
  };
}
