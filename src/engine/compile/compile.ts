import { canonicalKey } from '../graph/canonical/canonicalForm';
import type { Graph } from '../graph/graph';
import { copyMapping, STOP, type Host } from '../graph/matching';
import type { Mapping } from '../graph/morphism';
import type { Meter } from '../meter';
import { matchesAny, type Rule } from '../rewriting/rule';
import type { Theory } from '../theory';
import { AnyMatchRule } from './anyMatchRule';
import type { CompiledRule } from './compiledRule';
import { InjectiveRule } from './injectiveRule';

export type { CompiledRule };

/** The one way from what a rule says to all that applies it. The rule has its guards. */
export const compile = (rule: Rule, theory: Theory, meter: Meter): CompiledRule =>
  new (matchesAny(rule) ? AnyMatchRule : InjectiveRule)(rule, theory, meter);

export const resultKey = (rule: CompiledRule, host: Graph, match: Mapping): string =>
  canonicalKey(rule.resultAt(host, match));

export function firstMatch(rule: CompiledRule, host: Host): Mapping | undefined {
  let first: Mapping | undefined;
  rule.forEachMatch(host, (match) => {
    first = copyMapping(match);
    return STOP;
  });
  return first;
}
