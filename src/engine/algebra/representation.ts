import { canonicalKey } from '../graph/canonical/canonicalForm';
import { decode } from '../graph/canonical/key';
import { emptyGraph, type Graph } from '../graph/graph';
import { forEachMatch } from '../graph/matching';
import type { Mapping } from '../graph/morphism';
import type { Meter } from '../meter';
import { derive, resultOf } from '../rewriting/derivation';
import { inputOf, type Rule } from '../rewriting/rule';
import { multiply } from './coefficient';
import { countMatches } from './counting';
import { SumBuilder, type Sum } from './sum';

/** How a rule acts on a sum of graphs. */
export type Action = (rule: Rule, state: Sum, meter: Meter) => Sum;

/** The key of the graph that `rule` makes of `host` at a match. */
export function resultKey(rule: Rule, match: Mapping, host: Graph): string {
  return canonicalKey(resultOf(derive(rule, { from: inputOf(rule), to: host, ...match })));
}

/** The canonical representation ρ(rule): one result for each match in each graph of the state. */
export const represent: Action = (rule, state, meter) => {
  const input = inputOf(rule);
  const result = new SumBuilder(meter);
  for (const [key, coefficient] of state) {
    const host = decode(key, input.directed);
    forEachMatch(input, host, meter, (match) => {
      result.addTerm(resultKey(rule, match, host), coefficient);
    });
  }
  return result.sum;
};

const EMPTY_GRAPH = canonicalKey(emptyGraph(true));

/** A state whose coefficients add up to those of ρ(rule), found by counting matches without deriving. */
export const countResults: Action = (rule, state, meter) => {
  const input = inputOf(rule);
  const result = new SumBuilder(meter);
  for (const [key, coefficient] of state) {
    result.addTerm(
      EMPTY_GRAPH,
      multiply(coefficient, countMatches(input, decode(key, input.directed), meter)),
    );
  }
  return result.sum;
};
