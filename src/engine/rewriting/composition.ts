import { pullback, type Pullback } from '../category/pullback';
import { pushout } from '../category/pushout';
import { asHost } from '../graph/matching';
import { fibres, follow, type Morphism } from '../graph/morphism';
import { isLeaf } from '../graph/pattern';
import { Meter } from '../meter';
import { NO_CLONE_OF_MERGED_VERTEX } from '../notDefined';
import { Refusal } from '../refusal';
import type { Theory } from '../theory';
import { RuleAdmissibility, type Obstacle } from './admissibility';
import { conditionedInput, inherited, type InheritedPattern } from './conditions';
import { derive, resultOf, type Derivation } from './derivation';
import { spanOf, type Overlap } from './overlaps';
import { forbidding, hasConditions, inputOf, narrowed, outputOf, ruleOf, type Rule, type Span } from './rule';
import { stepBack, originChoices, type EdgeOrigins } from './edgeOrigins';
import { isContradictory, simplifiedOver } from './simplification';

// The literal route to a composite (Behr 2019, section 3). It returns every object and morphism.
//
//     O₂ ◀──── K₂ ────▶ I₂ ◀── M₂₁ ──▶ O₁ ◀──── K₁ ────▶ I₁
//     │   PO   │   FPC    ╲    PO     ╱   POC   │   PO   │
//     ▼        ▼           ▼         ▼          ▼        ▼
//     O₂₁ ◀─── K̄₂ ────────────▶ N₂₁ ◀────────── K̄₁ ────▶ I₂₁
//               ▲               PB              ▲
//               └───────────── K₂₁ ─────────────┘
//
// If the first rule clones or merges, a choice of origins takes the place of the pushout complement, and N₂₁ may hold more edges
// than the pushout: the other copies of those that were traced.

/** A match of one rule into another. A linear first rule leaves one choice of origins at most, which goes without saying. */
export interface RuleMatch extends Overlap {
  readonly edgeOrigins?: EdgeOrigins;
}

/** The middle square, which every overlap has. */
export interface Gluing {
  /** M₂₁ → I₂ */
  readonly overlapInInput: Morphism;
  /** M₂₁ → O₁ */
  readonly overlapInOutput: Morphism;
  /** I₂ → N₂₁, without further copies */
  readonly inputInUnion: Morphism;
  /** O₁ → N₂₁, without further copies */
  readonly outputInUnion: Morphism;
}

export interface Composition extends Gluing {
  /** I₂₁ ⇒ N₂₁ by the first rule */
  readonly firstStep: Derivation;
  /** N₂₁ ⇒ O₂₁ by the second rule */
  readonly secondStep: Derivation;
  /** K̄₁ ← K₂₁ → K̄₂ */
  readonly survivors: Pullback;
  /** O₂₁ ← K₂₁ → I₂₁, before the condition narrows any set. */
  readonly span: Span;
  readonly composite: Rule;
  /** The composite's patterns, with where each comes from. */
  readonly heritage: readonly InheritedPattern[];
}

export function glue(second: Span, overlap: Overlap, first: Span): Gluing {
  const [overlapInInput, overlapInOutput] = spanOf(inputOf(second), overlap, outputOf(first));
  const { fromLeft: outputInUnion, fromRight: inputInUnion } = pushout(overlapInOutput, overlapInInput);
  return { overlapInInput, overlapInOutput, inputInUnion, outputInUnion };
}

/** The diagram of `first`, then `second`, along a match. Undefined when an edge cannot be traced back. */
export function construct(
  second: Rule,
  match: RuleMatch,
  first: Rule,
  theory: Theory,
  meter = new Meter(),
): Composition | undefined {
  const gluing = glue(second, match, first);
  const union = gluing.outputInUnion.to;
  const edgeOrigins = match.edgeOrigins ?? originChoices(first, union, meter, 1).at(0);
  if (!edgeOrigins) return undefined;

  const firstStep = stepBack(first, union, edgeOrigins);
  const secondStep = derive(second, { ...gluing.inputInUnion, to: resultOf(firstStep) });
  const survivors = pullback(firstStep.toResult, secondStep.toHost);
  const span = {
    toInput: follow(survivors.toLeft, firstStep.toHost),
    toOutput: follow(survivors.toRight, secondStep.toResult),
  };
  if (!hasConditions(first) && !hasConditions(second))
    return { ...gluing, firstStep, secondStep, survivors, span, composite: ruleOf(span), heritage: [] };
  const forbid = inherited(firstStep, secondStep, meter);
  const { graph, forbid: heritage } = simplifiedOver({ graph: inputOf(span), forbid }, theory, meter);
  const composite = { ...narrowed(span, graph), condition: { forbid: heritage } };
  return { ...gluing, firstStep, secondStep, survivors, span, composite, heritage };
}

/**
 * What blocks one of the two steps already in the smallest graphs, and so in all. In DPO that is a missing pushout
 * complement on the second rule's side. A pattern counts only if it has no condition, which a larger graph might break.
 */
export function obstacleIn(
  composition: Composition,
  theory: Theory,
  meter: Meter,
): (Obstacle & { step: 'firstStep' | 'secondStep' }) | undefined {
  for (const step of ['firstStep', 'secondStep'] as const) {
    const { rule, match } = composition[step];
    const leaves = rule.condition.forbid.filter(isLeaf);
    const obstacle = new RuleAdmissibility(forbidding(rule, leaves), theory, meter).obstacleAt(
      asHost(match.to),
      match,
    );
    if (obstacle?.kind === 'forbidden')
      return { ...obstacle, index: rule.condition.forbid.indexOf(leaves[obstacle.index]), step };
    if (obstacle) return { ...obstacle, step };
  }
  return undefined;
}

export const isAdmissible = (composition: Composition, theory: Theory, meter: Meter): boolean =>
  !obstacleIn(composition, theory, meter) &&
  !isContradictory(conditionedInput(composition.composite), theory, meter);

/** The diagram of a match, if that is admissible. The rules are variants: injective, and with their guards. */
export function compose(
  second: Rule,
  match: RuleMatch,
  first: Rule,
  theory: Theory,
  meter = new Meter(),
): Composition | undefined {
  const composition = construct(second, match, first, theory, meter);
  if (!composition || !isAdmissible(composition, theory, meter)) return undefined;
  if (!theory.directed && clonesMergedVertex(composition)) throw new Refusal(NO_CLONE_OF_MERGED_VERTEX);
  return composition;
}

/** `compose`, for a match that is known to be admissible. */
export function composeAdmissible(second: Rule, match: RuleMatch, first: Rule, theory: Theory): Composition {
  const composition = compose(second, match, first, theory);
  if (!composition) throw new Error('The match is not admissible.');
  return composition;
}

function clonesMergedVertex({ firstStep, secondStep }: Composition): boolean {
  const [merged, copies] = [firstStep.toResult, secondStep.toHost].map((leg) => fibres(leg).vertices);
  return merged.some((parts, vertex) => parts.length > 1 && copies[vertex].length > 1);
}
