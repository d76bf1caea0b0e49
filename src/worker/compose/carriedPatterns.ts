import { edgeCount, vertexCount, type Graph } from '@engine/graph/graph';
import { identity } from '@engine/graph/morphism';
import { addsNothing, allPatterns, isLeaf, type Pattern } from '@engine/graph/pattern';
import type { Meter } from '@engine/meter';
import { unlessRefused } from '@engine/refusal';
import type { Composition, RuleMatch } from '@engine/rewriting/composition';
import { inherited } from '@engine/rewriting/conditions';
import { resultOf, wholeStep } from '@engine/rewriting/derivation';
import { numbered, overlapCases, takenBack, type OverlapCase } from '@engine/rewriting/movedPatterns';
import { forbidding, inputOf, observable } from '@engine/rewriting/rule';
import { isFalse, minimal } from '@engine/rewriting/simplification';
import { addedVertexIds } from '@workspace/figure/patterns';
import { idsOf, type Translator } from '@workspace/figure/translation';
import { keysOf, type Figure, type Selection } from '@workspace/figure/figure';
import { freshIdsBesides } from '@workspace/figure/ids';
import { isAlternative } from '@workspace/figure/quantifiers';
import { withPatterns } from '../naming/attachment';
import { imageIn } from '../naming/namedObstacle';
import type { Completion, CompositionScene } from './compositionScene';
import type { RulePair } from './rulePair';

// How the conditions of two rules come to the composite's input: their weakest precondition, case by case.

/** Before the first rule, a case may still occur, or cannot. Or it is sure to, and then holds if it is required, and else fails. */
const FATES = ['stays', 'goes', 'holds', 'fails'] as const;
type CaseFate = (typeof FATES)[number];

/** One way for a pattern to overlap a graph, with one for a pattern inside it, and so on. */
export interface CarriedCase {
  /** The graph that the rule acts on, with what the case adds as its condition. */
  readonly moved: Figure;
  /** The elements of that graph which the case takes for its own. */
  readonly shared: Selection;
  /** The pattern's vertices among them, each with its partner. */
  readonly pairs: readonly (readonly [own: string, partner: string])[];
  readonly fate: CaseFate;
  /** The same over I₂₁, for a case of the second rule that does not go. */
  readonly back?: Figure;
}

/** A pattern at the top of a rule's own condition, on its way. */
export interface CarriedPattern {
  readonly rule: 'first' | 'second';
  readonly pattern: number;
  readonly counts: Readonly<Record<CaseFate, number>>;
  /** The first few, with some of each fate. */
  readonly cases: readonly CarriedCase[];
  /** I₂₁, with all that is left of the pattern as its condition. Nothing if that can never hold. */
  readonly left?: Figure;
}

/** A scene with all that its story tells. */
export interface ToldScene extends CompositionScene {
  readonly carried?: readonly CarriedPattern[];
}

const MOST = { patterns: 4, cases: 5, steps: 50_000 };

/** The scene of a match, with the first few patterns of each rule. One with very many cases is left out. */
export function toldScene(pair: RulePair, match: RuleMatch): ToldScene {
  const { translator, meter } = pair;
  const [scene, composition] = [pair.scene(match), pair.construct(match)];
  const { completion, contradiction, term } = scene;
  if (!composition || !completion || !(term ?? contradiction)) return scene;
  const carrier = new Carrier(scene, completion, composition, translator, meter);
  const carried = (['second', 'first'] as const).flatMap((rule) =>
    scene.asDrawn[rule].condition.forbid
      .map((_, pattern) => pattern)
      .filter(
        (pattern) =>
          contradiction?.some((one) => 'rule' in one && one.rule === rule && one.pattern === pattern) ?? true,
      )
      .slice(0, MOST.patterns)
      .flatMap(
        (pattern) => meter.within(MOST.steps, () => unlessRefused(() => carrier.carry(rule, pattern))) ?? [],
      ),
  );
  return { ...scene, carried };
}

class Carrier {
  constructor(
    private readonly scene: CompositionScene,
    private readonly completion: Completion,
    private readonly composition: Composition,
    private readonly translator: Translator,
    private readonly meter: Meter,
  ) {}

  carry(rule: CarriedPattern['rule'], pattern: number): CarriedPattern {
    const { composition, completion, meter } = this;
    const step = `${rule}Step` as const;
    const { match, rule: acting } = composition[step];
    const names = addedVertexIds(this.scene[rule].condition.forbid[pattern]);
    const own = numbered(acting.condition.forbid[pattern], inputOf(acting));
    const all = overlapCases(own, match.to, match, meter).map((one) => ({
      ...one,
      ...this.fateOf(one, rule),
    }));
    // Of each fate, the one that shares least and the one that shares most.
    const [stays, goes, holds, fails] = FATES.map((fate) => all.filter((one) => one.fate === fate));
    const firsts = [0, -1].flatMap((end) => [
      stays.at(end),
      holds.at(-1 - end),
      fails.at(-1 - end),
      goes.at(end),
    ]);
    const chosen = new Set([...new Set([...firsts.filter(Boolean), ...all])].slice(0, MOST.cases));

    const before = inputOf(composition.span);
    const overBefore = (patterns: readonly Pattern[]) =>
      this.figureOver(before, completion.firstStep.host, patterns, names);
    const left = minimal(
      inherited(composition.firstStep, composition.secondStep, meter).filter(
        (one) => one.step === step && one.source === pattern,
      ),
      before,
      this.translator.theory,
      meter,
    );
    const { host } = completion[step];
    return {
      rule,
      pattern,
      counts: { stays: stays.length, goes: goes.length, holds: holds.length, fails: fails.length },
      cases: all
        .filter((one) => chosen.has(one))
        .map(({ moved, levels, fate, back }) => ({
          moved: this.figureOver(match.to, host, [moved], names),
          ...sharedIn(levels, inputOf(acting), host, names),
          fate,
          back: back && overBefore([back]),
        })),
      left: isFalse({ graph: before, forbid: left }) ? undefined : overBefore(left),
    };
  }

  /** After a rule that clones or merges, a case may come back as several, of which this is the first. */
  private fateOf(
    { moved, levels }: OverlapCase,
    rule: CarriedPattern['rule'],
  ): { fate: CaseFate; back?: Pattern } {
    const { firstStep } = this.composition;
    const overBefore =
      rule === 'first'
        ? [moved]
        : takenBack(moved, wholeStep(firstStep), identity(resultOf(firstStep)), this.meter);
    const back = overBefore.flatMap((one) => wholeBranch(one, levels.length) ?? []).at(0);
    if (!back) return { fate: 'goes' };
    const graphs = [firstStep.match.to, ...allPatterns([back]).map(({ graph }) => graph)];
    const isThere =
      isLeaf(levels[levels.length - 1].pattern) &&
      addsNothing(graphs[levels.length], graphs[levels.length - 1]);
    const sure = isAlternative(levels.length - 1) ? 'holds' : 'fails';
    return { fate: isThere ? sure : 'stays', ...(rule === 'second' && { back }) };
  }

  /** A vertex that several of the patterns add has its name in the first, and the others have copies of it. */
  private figureOver(
    graph: Graph,
    base: Figure,
    patterns: readonly Pattern[],
    names: readonly string[],
  ): Figure {
    const { first, second } = this.scene;
    const fresh = freshIdsBesides(
      first,
      second,
      this.completion.firstStep.host,
      this.completion.firstStep.result,
    );
    const used = new Set<number>();
    const added = this.translator.patternFigures(
      forbidding(observable(graph), patterns),
      idsOf(base),
      fresh,
      (_, origin) =>
        used.size < used.add(origin).size ? names[origin] : fresh.vertices.copyOf(names[origin]),
    );
    return withPatterns(base, added);
  }
}

/** A pattern with just one inside it, and so on, to the given depth, if it has any such. */
function wholeBranch(pattern: Pattern, depth: number): Pattern | undefined {
  if (depth === 1) return pattern;
  const inner = pattern.forbid?.flatMap((one) => wholeBranch(one, depth - 1) ?? []).at(0);
  return inner && { ...pattern, forbid: [inner] };
}

function sharedIn(
  levels: OverlapCase['levels'],
  input: Graph,
  host: Figure,
  names: readonly string[],
): Pick<CarriedCase, 'shared' | 'pairs'> {
  const { inUnion } = levels[levels.length - 1];
  const origins = levels.flatMap(({ pattern }) => pattern.origins ?? []);
  const added = inUnion.vertices.slice(vertexCount(input));
  const vertices = added.filter((image) => image < host.vertices.length);
  const edges = inUnion.edges.slice(edgeCount(input)).filter((image) => image < host.edges.length);
  return {
    shared: keysOf(imageIn(host, { vertices, edges })),
    pairs: vertices.map((image) => [names[origins[added.indexOf(image)]], host.vertices[image].id]),
  };
}
