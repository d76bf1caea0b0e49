import { isOrdered, type Precedence } from '@engine/precedence';
import { plainName } from '../text/names';
import type { GrammarSpec, Item } from '../workspace';

/** The part of a grammar that says when its rules have their turn. */
export type RuleOrder = Pick<GrammarSpec, 'priorities' | 'stops'>;

export type RankedRule = Item & Precedence;

export const precedenceOf = ({ priorities, stops }: RuleOrder = {}, name: string): Required<Precedence> => ({
  priority: priorities?.get(name) ?? 0,
  stops: stops?.includes(name) ?? false,
});

/** The rules with their precedence, if any of them can hold back another. */
export function rankedRules(rules: readonly Item[], order?: RuleOrder): RankedRule[] | undefined {
  const ranked = rules.map((rule) => ({ ...rule, ...precedenceOf(order, rule.name) }));
  return isOrdered(ranked) ? ranked : undefined;
}

export const precedencesIn = (order: RuleOrder = {}): [name: string, Precedence][] =>
  [...new Set([...(order.priorities?.keys() ?? []), ...(order.stops ?? [])])].map((name) => [
    name,
    precedenceOf(order, name),
  ]);

/** A later entry replaces an earlier one. It says only what is not the default, so that a file does too. */
export function ruleOrder(entries: Iterable<readonly [name: string, Precedence]>): RuleOrder {
  const all = [...new Map(entries)];
  const priorities = new Map(all.flatMap(([name, { priority }]) => (priority ? [[name, priority]] : [])));
  const stops = all.flatMap(([name, precedence]) => (precedence.stops ? name : []));
  return {
    priorities: priorities.size > 0 ? priorities : undefined,
    stops: stops.length > 0 ? stops : undefined,
  };
}

type Named = Precedence & { readonly name: string };

/** Why a rule that has a match may take no step. */
export function whyHeldBack(rule: Named, by: Named): string {
  const [name, other] = [rule.name, by.name].map(plainName);
  if (rule.name === by.name) return `${name} takes no steps: a match of it stops the state.`;
  return by.stops
    ? `${name} has a match, but so has ${other}, which stops the state.`
    : `${name} has a match, but so has ${other}, whose priority is higher: ${by.priority} against ${rule.priority}.`;
}

/** What a model says in a workspace whose grammar orders its rules. */
export const MODEL_IGNORES_ORDER =
  'Priorities and stops hold only for the grammar. In the model each rule fires at its rate, wherever it has a match.';

/** What joins say of a grammar whose rules are ordered. */
export const UNDER_PRIORITIES = {
  confluence: 'unknown',
  verdict: 'Nothing is proved.',
  reason: ['Conflicts and joins ignore priorities and stops, which may rule out any of their steps.'],
} as const;
