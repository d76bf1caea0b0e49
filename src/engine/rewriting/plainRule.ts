import type { Graph } from '../graph/graph';
import {
  hasConditions,
  hasFlatCondition,
  isLinear,
  matchesSets,
  type Rule,
  type Span,
  type WholeRule,
} from './rule';

// The compiler's choice of routes. A fast route takes one of these types, which only the two tests here give.

declare const MATCHES_PLAINLY: unique symbol;
declare const IS_PLAIN: unique symbol;

/** Its matches are the injective ones at which no forbidden graph is found. They can be counted and kept in lists. */
export type PlainlyMatchedRule = Rule & { readonly [MATCHES_PLAINLY]: true };

/** Nor does it clone or merge. It can be laid over a graph or another rule. */
export type PlainRule = PlainlyMatchedRule & { readonly [IS_PLAIN]: true };

const onlyForbidsGraphs = (
  rule: WholeRule<keyof Span | 'condition', 'forbid' | 'matches', 'graph' | 'forbid' | 'guard' | 'origins'>,
): boolean => Object.keys(rule.condition).every((field) => field === 'forbid') && hasFlatCondition(rule);

export const matchesPlainly = (rule: Rule): rule is PlainlyMatchedRule => onlyForbidsGraphs(rule);

export const isPlain = (rule: Rule): rule is PlainRule => onlyForbidsGraphs(rule) && isLinear(rule);

/** It has injective matches, single types and no condition, but may clone and merge. Its steps can be written into buffers. */
export const isBareSpan = (rule: Rule): boolean =>
  !hasConditions(rule) && matchesPlainly(rule) && !matchesSets(rule);

export const forbiddenBy = (rule: PlainlyMatchedRule): Graph[] =>
  rule.condition.forbid.map(({ graph }) => graph);
