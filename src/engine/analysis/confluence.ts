import { derive, wholeStep, withParallelsMerged } from '../rewriting/derivation';
import { isPlain } from '../rewriting/plainRule';
import { hasConditions, hasFlatCondition, matchesAny, matchesSets } from '../rewriting/rule';
import { mergesParallels, type Theory } from '../theory';
import type { Case, Interaction } from './cases';
import type { Grammar } from './grammar';
import type { Fork, Join, Joinability, Joiner } from './joining';
import { isOrdered } from '../precedence';

/** The two steps of a conflict. */
function forkOf({ step, affected, match }: Interaction, theory: Theory): Fork {
  const second = derive(affected, match);
  return [wholeStep(step), wholeStep(mergesParallels(theory) ? withParallelsMerged(second) : second)];
}

/** A case is joined in its example. One without any might never happen, so it stays open. */
export const joinOf = ({ example }: Case, joiner: Joiner, theory: Theory): Omit<Join, 'meeting'> =>
  example ? joiner.join(forkOf(example, theory)) : { joinability: 'open', isCutOff: false };

/** What keeps strict joins from proving anything: in a larger graph a join may be blocked, or give another result. */
export type Limitation =
  | 'a type graph'
  | 'constraints'
  | 'sets of types'
  | 'conditions'
  | 'merged edges'
  | 'forbidden patterns'
  | 'any matches'
  | 'cloning or merging';

export function limitationOf({ rules, ...theory }: Grammar): Limitation | undefined {
  if (theory.constraints.some(({ isTyping }) => isTyping)) return 'a type graph';
  if (theory.constraints.length > 0) return 'constraints';
  if (mergesParallels(theory)) return 'merged edges';
  if (rules.some(({ rule }) => matchesSets(rule))) return 'sets of types';
  if (!rules.every(({ rule }) => hasFlatCondition(rule))) return 'conditions';
  if (rules.some(({ rule }) => hasConditions(rule))) return 'forbidden patterns';
  if (rules.some(({ rule }) => matchesAny(rule))) return 'any matches';
  return rules.every(({ rule }) => isPlain(rule)) ? undefined : 'cloning or merging';
}

/** `local`: any two steps from any graph can be joined. `refuted`: two cannot. */
export type Confluence = 'local' | 'refuted' | 'unknown';

/** From how many of the cases can be joined how well. */
export function confluenceOf(
  grammar: Grammar,
  rows: readonly { joins: Record<Joinability, bigint> }[],
): Confluence {
  if (isOrdered(grammar.rules)) return 'unknown';
  if (rows.some(({ joins }) => joins.apart > 0)) return 'refuted';
  return rows.every(({ joins }) => joins.joinable + joins.open === 0n) && !limitationOf(grammar)
    ? 'local'
    : 'unknown';
}
