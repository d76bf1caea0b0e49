import { chain, identity } from '../graph/morphism';
import type { Theory } from '../theory';
import { composeAdmissible, type RuleMatch } from './composition';
import { analyse, extendAcross, synthesise, type Synthesis } from './concurrency';
import { derive, resultOf, type Derivation } from './derivation';
import { inputOf, type Rule } from './rule';

export interface Triple<T = Rule> {
  readonly third: T;
  readonly second: T;
  readonly first: T;
}

/** `left` is (p₃ ⊙ p₂) ⊙ p₁, and `right` is p₃ ⊙ (p₂ ⊙ p₁). */
export type Bracketing = 'left' | 'right';

/** The match inside the brackets, and that between their composite and the remaining rule. */
export interface OverlapPair {
  readonly inner: RuleMatch;
  readonly outer: RuleMatch;
}

/** The two factors inside the brackets, the later one first. */
export const innerFactors = <T>({ third, second, first }: Triple<T>, bracketing: Bracketing): [T, T] =>
  bracketing === 'left' ? [third, second] : [second, first];

/** The two factors of the whole product, given the composite inside the brackets. */
export const outerFactors = <T>({ third, first }: Triple<T>, bracketing: Bracketing, inner: T): [T, T] =>
  bracketing === 'left' ? [inner, first] : [third, inner];

// The bijection of the associativity theorem (Behr 2019, section 3) has two halves. A pair's triple composite, applied
// to its own input, is analysed into three steps, and these are synthesised in the other bracketing.

/** The three steps that a pair of matches stands for, on the least graph that has room for them. */
export function threeSteps(
  rules: Triple,
  bracketing: Bracketing,
  pair: OverlapPair,
  theory: Theory,
): Triple<Derivation> {
  const [later, earlier] = innerFactors(rules, bracketing);
  const inner = composeAdmissible(later, pair.inner, earlier, theory);
  const [outerLater, outerEarlier] = outerFactors(rules, bracketing, inner.composite);
  const outer = composeAdmissible(outerLater, pair.outer, outerEarlier, theory);
  const [before, after] = analyse(outer, identity(inputOf(outer.composite)));
  if (bracketing === 'left') {
    const [second, third] = analyse(inner, after.match);
    return { first: before, second, third };
  }
  const [first, second] = analyse(inner, before.match);
  return { first, second, third: rematched(after, before, synthesise(first, second, theory).derivation) };
}

/** Three steps in a row, fused into one in the order that a bracketing gives. */
export function bracketed(
  steps: Triple<Derivation>,
  bracketing: Bracketing,
  theory: Theory,
): Record<keyof OverlapPair, Synthesis> {
  const fuse = ([later, earlier]: Derivation[]) => synthesise(earlier, later, theory);
  const inner = fuse(innerFactors(steps, bracketing));
  return { inner, outer: fuse(outerFactors(steps, bracketing, inner.derivation)) };
}

/** `step` follows `from`. Returns the same step after `to`, which differs from `from` only in how it numbers its result. */
function rematched(step: Derivation, from: Derivation, to: Derivation): Derivation {
  const renumbering = extendAcross(from, identity(from.match.to), to);
  return derive(step.rule, { from: step.match.from, to: resultOf(to), ...chain(step.match, renumbering) });
}
