import { derive, wholeStep, withParallelsMerged } from '../rewriting/derivation';
import { isPlain } from '../rewriting/plainRule';
import { hasConditions, matchesAny } from '../rewriting/rule';
import { mergesParallels, type Theory } from '../theory';
import type { Case } from './conflicts';
import type { Grammar } from './grammar';
import type { Fork, Joinability } from './joining';
import { isOrdered } from '../precedence';

/** The two steps of a conflict. */
export function forkOf({ step, affected, match }: Case, theory: Theory): Fork {
  const second = derive(affected, match);
  return [wholeStep(step), wholeStep(mergesParallels(theory) ? withParallelsMerged(second) : second)];
}

/** What keeps strict joins from proving anything: in a larger graph a join may be blocked, or give another result. */
export type Limitation =
  'constraints' | 'merged edges' | 'forbidden patterns' | 'any matches' | 'cloning or merging';

export function limitationOf({ rules, ...theory }: Grammar): Limitation | undefined {
  if (theory.constraints.length > 0) return 'constraints';
  if (mergesParallels(theory)) return 'merged edges';
  if (rules.some(({ rule }) => hasConditions(rule))) return 'forbidden patterns';
  if (rules.some(({ rule }) => matchesAny(rule))) return 'any matches';
  return rules.every(({ rule }) => isPlain(rule)) ? undefined : 'cloning or merging';
}

/** `local`: any two steps from any graph can be joined. `refuted`: two cannot. */
export type Confluence = 'local' | 'refuted' | 'unknown';

/** From how many of the cases can be joined how well. */
export function confluenceOf(
  grammar: Grammar,
  rows: readonly { joins: Record<Joinability, number> }[],
): Confluence {
  if (isOrdered(grammar.rules)) return 'unknown';
  if (rows.some(({ joins }) => joins.apart > 0)) return 'refuted';
  return rows.every(({ joins }) => joins.joinable + joins.open === 0) && !limitationOf(grammar)
    ? 'local'
    : 'unknown';
}
