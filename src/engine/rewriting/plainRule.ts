import { isLinear, type Rule, type Span, type WholeRule } from './rule';

// The compiler's choice of routes. A fast route takes one of these types, which only the two tests here give.

declare const MATCHES_PLAINLY: unique symbol;
declare const IS_LINEAR: unique symbol;

/** Its matches are the injective ones at which no forbidden graph is found, so they can be counted and kept in lists. */
export type PlainlyMatchedRule = Rule & { readonly [MATCHES_PLAINLY]: true };

/** It neither clones nor merges either, so it can be laid over a graph or another rule. */
export type PlainRule = PlainlyMatchedRule & { readonly [IS_LINEAR]: true };

export const matchesPlainly = (
  rule: WholeRule<keyof Span | 'condition', 'forbid' | 'matches', 'graph' | 'guard'>,
): rule is PlainlyMatchedRule => Object.keys(rule.condition).every((field) => field === 'forbid');

export const isPlain = (rule: Rule): rule is PlainRule => matchesPlainly(rule) && isLinear(rule);
