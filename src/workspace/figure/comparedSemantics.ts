import type { Approach, Semantics } from '@engine/theory';
import { elementsOf, figureClones, matchesOf, type Figure } from './figure';

/** The semantics that define some rules, and may give other sums than SqPO. SPO differs only where a match identifies what is deleted. */
export function comparedWithSqpo(rules: readonly Figure[], approach: Pick<Approach, 'matches'>): Semantics[] {
  if (rules.some(figureClones)) return [];
  const mayIdentifyDeleted = (rule: Figure) =>
    matchesOf(rule, approach) === 'any' && elementsOf(rule).some(({ fate }) => fate === 'delete');
  return rules.some(mayIdentifyDeleted) ? ['spo', 'dpo'] : ['dpo'];
}
