import { finalPullbackComplement } from '../category/finalPullbackComplement';
import { pushout } from '../category/pushout';
import type { Graph } from '../graph/graph';
import type { Morphism } from '../graph/morphism';
import type { Rule, Span } from './rule';

export interface Derivation {
  readonly rule: Rule;
  /** I → X */
  readonly match: Morphism;
  /** K → K̄ */
  readonly contextMatch: Morphism;
  /** O → X′ */
  readonly comatch: Morphism;
  /** K̄ → X */
  readonly toHost: Morphism;
  /** K̄ → X′ */
  readonly toResult: Morphism;
}

/**
 * One step of Sesqui-Pushout rewriting (Behr 2019, section 3). Where no edge dangles, it is the
 * step of Double-Pushout rewriting too.
 *
 *     O ◀────── K ──────▶ I
 *     │   PO    │   FPC   │
 *     ▼         ▼         ▼
 *     X′ ◀───── K̄ ──────▶ X
 */
export function derive(rule: Rule, match: Morphism): Derivation {
  const { into: contextMatch, onward: toHost } = finalPullbackComplement(rule.toInput, match);
  const { fromLeft: toResult, fromRight: comatch } = pushout(contextMatch, rule.toOutput);
  return { rule, match, contextMatch, comatch, toHost, toResult };
}

export const resultOf = (derivation: Derivation): Graph => derivation.comatch.to;

/** A step as one span, from its host to its result. */
export const wholeStep = ({ toHost, toResult }: Derivation): Span => ({
  toInput: toHost,
  toOutput: toResult,
});
