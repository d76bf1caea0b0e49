import { withDanglingPatterns } from '../rewriting/danglingPatterns';
import { forbidding, inputOf, observable, type Rule } from '../rewriting/rule';
import { ruleKey } from './ruleKey';
import type { TypedTheory } from '../theory';

/**
 * The key of the observable that counts a rule's admissible matches: its input, with its forbidden patterns, and in
 * DPO with those of its dangling condition.
 */
export const observableKey = (rule: Rule, theory: TypedTheory): string =>
  ruleKey(forbidding(observable(inputOf(rule)), withDanglingPatterns(rule, theory)), theory.constraints);
