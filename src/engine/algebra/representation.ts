import { Rewriter } from '../fast/rewriter';
import { canonicalKey } from '../graph/canonical/canonicalForm';
import { decode } from '../graph/canonical/key';
import { emptyGraph, type Graph } from '../graph/graph';
import { asHost } from '../graph/matching';
import type { Meter } from '../meter';
import { Admissibility } from '../rewriting/admissibility';
import { inputOf, type Rule } from '../rewriting/rule';
import { countMatches } from './counting';
import { SumBuilder, type Sum } from './sum';
import { TermCollector } from './termCollector';
import type { Semantics } from '../theory';

/** How a rule acts on a sum of graphs. */
export type Action = (rule: Rule, state: Sum, semantics: Semantics, meter: Meter) => Sum;

/** The canonical representation ρ(rule): one result for each admissible match in each graph of the state. */
export const represent: Action = (rule, state, semantics, meter) => {
  const rewriter = new Rewriter(rule, semantics, meter);
  const result = new TermCollector(meter);
  for (const [key, coefficient] of state) {
    const host = asHost(decode(key, inputOf(rule).directed));
    rewriter.forEachResult(host, result.adder(coefficient));
  }
  return result.finish();
};

const EMPTY_GRAPH = canonicalKey(emptyGraph(true));

/** The number of admissible matches. */
export function countAdmissible(rule: Rule, host: Graph, semantics: Semantics, meter: Meter): bigint {
  if (new Admissibility(rule, semantics, meter).admitsAll) return countMatches(inputOf(rule), host, meter);
  let count = 0n;
  new Rewriter(rule, semantics, meter).forEachClass(asHost(host), (_, size = 1n) => void (count += size));
  return count;
}

/** A state whose coefficients add up to those of ρ(rule), found by counting matches without deriving. */
export const countResults: Action = (rule, state, semantics, meter) => {
  const result = new SumBuilder(meter);
  for (const [key, coefficient] of state) {
    result.addTerm(
      EMPTY_GRAPH,
      coefficient,
      countAdmissible(rule, decode(key, inputOf(rule).directed), semantics, meter),
    );
  }
  return result.sum;
};
