import { repeated } from '../arrays';
import { danglingEdges, verticesOutside } from '../category/dangling';
import { canonicalKey } from '../graph/canonical/canonicalForm';
import type { Draft } from '../graph/canonical/draft';
import { vertexCount, type Graph } from '../graph/graph';
import { asHost, STOP, type Host, type Visitor } from '../graph/matching';
import { inverse } from '../graph/morphism';
import type { GluingProblem } from '../graph/symmetry/gluingProblem';
import { forEachClass } from '../graph/symmetry/upToSymmetry';
import { Meter } from '../meter';
import { verticesCheckedForDangling } from '../rewriting/admissibility';
import { compose, type RuleMatch } from '../rewriting/composition';
import { enumerateOverlaps, type Overlap } from '../rewriting/overlaps';
import { hasConditions, inputOf, isLinear, outputOf, type Rule } from '../rewriting/rule';
import { candidatesAt, forEachCandidate, type RuleMatchVisitor } from '../rewriting/ruleMatches';
import { addPattern, embeddedSide, shapeOf } from '../ruleKeys/ruleShape';
import type { Setting } from '../setting';
import { compositeDrafter } from './compositeDrafter';
import { Inheritance } from './inheritance';
import { OverlapSymmetry, type OverlapClassVisitor } from './overlapSymmetry';

/** Sees the key of a composite, a match that gives it, and how many matches that one stands for. */
export type CompositeVisitor = (key: string, match: RuleMatch, size: bigint) => typeof STOP | undefined;

const THRESHOLDS = { stepBudget: 3000, classCost: 30 };

/**
 * The composites of two rules, `first` and then `second`: the entry to the fast route, as `compose` is to the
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
  readonly shapeAt: (match: RuleMatch) => Graph | Draft | undefined;

  constructor(
    private readonly second: Rule,
    private readonly first: Rule,
    setting: Setting,
    private readonly meter: Meter,
  ) {
    this.created = verticesOutside(first.toOutput);
    this.mustGlueAt = repeated(vertexCount(outputOf(first)), false);
    for (const vertex of this.created) this.mustGlueAt[vertex] = true;
    this.tracesOnce = isLinear(first);
    this.shapeAt =
      isLinear(second) && isLinear(first)
        ? draftedShapes(second, first, setting)
        : literalShapes(second, first, setting, meter);
  }

  /** Unlike `shapeAt`, it takes any match. */
  admits(match: RuleMatch): boolean {
    const [from, to] = this.graphs;
    this.input ??= asHost(from);
    const dangling = danglingEdges(this.created, inverse({ from, to, ...match }), this.input);
    return dangling.length === 0 && this.shapeAt(match) !== undefined;
  }

  /** Visits each admissible match. */
  forEach(visit: CompositeVisitor): void {
    this.plainly((overlap) =>
      this.visitShapes(overlap, (shape, match) => visit(canonicalKey(shape), match, 1n)),
    );
  }

  /** Visits the admissible matches, in classes where that is quicker. */
  forEachClass(visit: CompositeVisitor): void {
    const [from, to] = this.graphs;
    this.forEachOverlapClass((overlap, size = 1n, withInverses) =>
      this.visitShapes(overlap, (shape, match) => {
        const key = canonicalKey(shape);
        return (
          visit(key, match, size) ??
          (withInverses ? visit(key, inverse({ from, to, ...match }), size) : undefined)
        );
      }),
    );
  }

  /** As `forEachClass`, for a caller that finds the keys itself. */
  forEachShape(visit: (shape: Graph | Draft, size?: bigint) => void): void {
    this.forEachOverlapClass((overlap, size, withInverses) => {
      if (!this.tracesOnce)
        return this.visitShapes(overlap, (shape) => {
          visit(shape, size);
        });
      const shape = this.shapeAt(overlap);
      if (shape) visit(shape, withInverses ? 2n * (size ?? 1n) : size);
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

  private visitShapes(
    overlap: Overlap,
    visit: (shape: Graph | Draft, match: RuleMatch) => typeof STOP | undefined,
  ): typeof STOP | undefined {
    const { second, first, meter } = this;
    for (const match of this.tracesOnce ? [overlap] : candidatesAt(second, overlap, first, meter)) {
      const shape = this.shapeAt(match);
      if (shape && visit(shape, match) === STOP) return STOP;
    }
    return undefined;
  }
}

function literalShapes(second: Rule, first: Rule, setting: Setting, meter: Meter): Composites['shapeAt'] {
  return (match) => {
    const composition = compose(second, match, first, setting, meter);
    return composition && shapeOf(composition.composite);
  };
}

function draftedShapes(second: Rule, first: Rule, setting: Setting): Composites['shapeAt'] {
  const draftAt = draftsWithPatterns(second, first, setting);
  const checked = verticesCheckedForDangling(second, setting.semantics);
  if (checked.length === 0) return draftAt;
  const output = asHost(outputOf(first));
  return (overlap) => (danglingEdges(checked, overlap, output).length > 0 ? undefined : draftAt(overlap));
}

function draftsWithPatterns(second: Rule, first: Rule, { constraints }: Setting): Composites['shapeAt'] {
  const { draftAt, places } = compositeDrafter(second, first);
  if (!hasConditions(second) && !hasConditions(first) && constraints.length === 0) return draftAt;
  const inheritance = new Inheritance(second, first, constraints);
  return (overlap) => {
    const patterns = inheritance.patternsAt(overlap);
    if (!patterns) return undefined;
    const draft = draftAt(overlap);
    for (const pattern of patterns) addPattern(draft, pattern, places);
    return draft;
  };
}
