import { allForbiddenBy } from '../rewriting/danglingPatterns';
import { inputOf, observable, type Rule } from '../rewriting/rule';
import { ruleKey } from './ruleKey';
import type { TypedTheory } from '../theory';

/**
 * The key of the observable that counts a rule's admissible matches: its input, with its forbidden patterns, and in
 * DPO with those of its dangling condition.
 */
export const observableKey = (rule: Rule, theory: TypedTheory): string =>
  ruleKey(observable(inputOf(rule), allForbiddenBy(rule, theory)), theory.constraints);
