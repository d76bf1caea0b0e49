import { finalPullbackComplement } from '../category/finalPullbackComplement';
import { pushout } from '../category/pushout';
import type { Graph } from '../graph/graph';
import { isSet } from '../graph/labelSets';
import { chain, follow, identity, inverse, type Morphism } from '../graph/morphism';
import { firstParallels, quotientBy } from '../graph/quotients';
import type { Rule, Span } from './rule';

export interface Derivation {
  readonly rule: Rule;
  /** I → X */
  readonly match: Morphism;
  /** K → K̄. Like the comatch, it is partial where SPO deletes what the rule would keep. */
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

/** The step, and then the merging of the edges that have the same ends and type. */
export function withParallelsMerged(step: Derivation): Derivation {
  const [result, originals] = [resultOf(step), chain(inverse(step.toResult), step.toHost).edges];
  // Edges with a set are sure to have one type only if they are copies of one.
  const edgeTypes = result.edgeTypes.map((label, edge) => (isSet(label) ? ~originals[edge] : label));
  const merging = quotientBy(result, {
    ...identity(result),
    edges: firstParallels({ ...result, edgeTypes }),
  });
  return { ...step, comatch: follow(step.comatch, merging), toResult: follow(step.toResult, merging) };
}

export const resultOf = (derivation: Derivation): Graph => derivation.comatch.to;

/** A step as one span, from its host to its result. */
export const wholeStep = ({ toHost, toResult }: Derivation): Span => ({
  toInput: toHost,
  toOutput: toResult,
});
