import { compile, firstMatch } from '../compile/compile';
import { canonicalKey } from '../graph/canonical/canonicalForm';
import { decode } from '../graph/canonical/key';
import { asHost } from '../graph/matching';
import { MAX_RESULT_BYTES } from '../limits';
import type { Meter } from '../meter';
import { Refusal } from '../refusal';
import type { Rule } from '../rewriting/rule';
import type { TypedTheory } from '../theory';
import { ranksOf, type Precedence } from '../precedence';

/** Rules that act together. They have their guards. */
export interface Grammar extends TypedTheory {
  readonly rules: readonly (Precedence & { readonly name: string; readonly rule: Rule })[];
}

/** The rules that take steps, each free to do so at any time. That is how conflicts and joins take them. */
export const unordered = (grammar: Grammar): Grammar => ({
  ...grammar,
  rules: grammar.rules.flatMap(({ name, rule, stops }) => (stops ? [] : { name, rule })),
});

/** The steps of one rule from one state to another. */
export interface Successor {
  /** The index of the rule. */
  readonly rule: number;
  readonly key: string;
  /** Each admissible match is a transition, symmetric ones included. */
  readonly matches: number;
}

export type Successors = (key: string) => readonly Successor[];

const tooManySteps = () =>
  new Refusal(
    `The results of the steps from one state take more than the limit of ${MAX_RESULT_BYTES / 1e6} MB. Start from a smaller graph.`,
  );

/** Gives the successors of any state, in the order of the rules. */
export function successorsIn(grammar: Grammar, meter: Meter): Successors {
  const rules = grammar.rules.map(({ rule }) => compile(rule, grammar, meter));
  const ranks = ranksOf(grammar.rules);
  return (state) => {
    const host = asHost(decode(state, grammar.directed));
    const successors: Successor[] = [];
    let bytes = 0;
    const takeSteps = (rule: number) => {
      const byKey = new Map<string, { rule: number; key: string; matches: number }>();
      rules[rule].forEachResult(host, (result, size) => {
        const key = canonicalKey(result);
        const matches = size === undefined ? 1 : Number(size);
        const known = byKey.get(key);
        if (known) return void (known.matches += matches);
        if ((bytes += key.length) > MAX_RESULT_BYTES) throw tooManySteps();
        const successor = { rule, key, matches };
        byKey.set(key, successor);
        successors.push(successor);
      });
    };
    for (const rank of ranks) {
      if (!grammar.rules[rank[0]].stops) rank.forEach(takeSteps);
      else if (rank.some((rule) => firstMatch(rules[rule], host))) break;
      if (successors.length > 0) break;
    }
    return successors;
  };
}
