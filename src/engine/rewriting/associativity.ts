import type { Graph } from '../graph/graph';
import { chain, identity } from '../graph/morphism';
import type { Theory } from '../theory';
import { compose, type Composition, type RuleMatch } from './composition';
import { analyse, extendAcross, synthesise, type Synthesis } from './concurrency';
import { derive, resultOf, type Derivation } from './derivation';
import { overlapFault } from './overlapFault';
import { inputOf, outputOf, ruleOf, type Rule } from './rule';

export interface Triple<T = Rule> {
  readonly third: T;
  readonly second: T;
  readonly first: T;
}

/** `left` is (p₃ ⊙ p₂) ⊙ p₁, and `right` is p₃ ⊙ (p₂ ⊙ p₁). */
export type Bracketing = 'left' | 'right';

export const OTHER = { left: 'right', right: 'left' } as const;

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
// Conditions take no part in that. Whether two are equivalent is undecidable, so the bracketings may put a condition in
// different ways, and one may see that it is contradictory where the other does not.

const bare = ({ third, second, first }: Triple): Triple => ({
  third: ruleOf(third),
  second: ruleOf(second),
  first: ruleOf(first),
});

const unconstrained = (theory: Theory): Theory => ({ ...theory, constraints: [], parallelEdges: 'kept' });

/** The two compositions that a pair of matches stands for, if both are admissible. */
export function composeTwice(
  rules: Triple,
  bracketing: Bracketing,
  pair: OverlapPair,
  theory: Theory,
): Record<keyof OverlapPair, Composition> | undefined {
  // A condition may have narrowed a set, so that it no longer meets its partner's.
  const along = ([later, earlier]: Rule[], match: RuleMatch) =>
    overlapFault(inputOf(later), match, outputOf(earlier))
      ? undefined
      : compose(later, match, earlier, theory);
  const inner = along(innerFactors(rules, bracketing), pair.inner);
  const outer = inner && along(outerFactors(rules, bracketing, inner.composite), pair.outer);
  return outer && { inner, outer };
}

/** The pair of matches that stands for the same gluing in the other bracketing. */
export function rebracketed(
  rules: Triple,
  bracketing: Bracketing,
  pair: OverlapPair,
  theory: Theory,
): OverlapPair {
  const { inner, outer } = bracketed(threeSteps(rules, bracketing, pair, theory), OTHER[bracketing], theory);
  return { inner: inner.ruleMatch, outer: outer.ruleMatch };
}

/**
 * The three steps that a pair of matches stands for, on the least graph that has room for them, by the rules without
 * their conditions. `start` is that graph with narrower sets.
 */
export function threeSteps(
  rules: Triple,
  bracketing: Bracketing,
  pair: OverlapPair,
  theory: Theory,
  start?: Graph,
): Triple<Derivation> {
  const both = composeTwice(bare(rules), bracketing, pair, unconstrained(theory));
  if (!both) throw new Error('The matches are not admissible.');
  const { inner, outer } = both;
  const least = inputOf(outer.composite);
  const [before, after] = analyse(outer, { ...identity(least), to: start ?? least });
  if (bracketing === 'left') {
    const [second, third] = analyse(inner, after.match);
    return { first: before, second, third };
  }
  const [first, second] = analyse(inner, before.match);
  return {
    first,
    second,
    third: rematched(after, before, synthesise(first, second, unconstrained(theory)).derivation),
  };
}

/** Three steps in a row, fused into one in the order that a bracketing gives. */
export function bracketed(
  steps: Triple<Derivation>,
  bracketing: Bracketing,
  theory: Theory,
): Record<keyof OverlapPair, Synthesis> {
  const fuse = ([later, earlier]: Derivation[]) => synthesise(earlier, later, unconstrained(theory));
  const inner = fuse(innerFactors(steps, bracketing));
  return { inner, outer: fuse(outerFactors(steps, bracketing, inner.derivation)) };
}

/** `step` follows `from`. Returns the same step after `to`, which differs from `from` only in how it numbers its result. */
function rematched(step: Derivation, from: Derivation, to: Derivation): Derivation {
  const renumbering = extendAcross(from, identity(from.match.to), to);
  return derive(step.rule, { from: step.match.from, to: resultOf(to), ...chain(step.match, renumbering) });
}
