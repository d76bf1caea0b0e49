import { canonicalKey } from '../graph/canonical/canonicalForm';
import { decode } from '../graph/canonical/key';
import { emptyGraph } from '../graph/graph';
import type { Meter } from '../meter';
import { Rewriter } from '../rewriting/rewriter';
import { inputOf, type Rule } from '../rewriting/rule';
import { countMatches } from './counting';
import { SumBuilder, type Sum } from './sum';

/** How a rule acts on a sum of graphs. */
export type Action = (rule: Rule, state: Sum, meter: Meter) => Sum;

/** The canonical representation ρ(rule): one result for each admissible match in each graph of the state. */
export const represent: Action = (rule, state, meter) => {
  const rewriter = new Rewriter(rule, meter);
  const result = new SumBuilder(meter);
  for (const [key, coefficient] of state) {
    const host = decode(key, inputOf(rule).directed);
    rewriter.forEachClass(host, (match, size) => {
      result.addTerm(rewriter.resultKey(host, match), coefficient, size);
    });
  }
  return result.sum;
};

const EMPTY_GRAPH = canonicalKey(emptyGraph(true));

/** A state whose coefficients add up to those of ρ(rule), found by counting matches without deriving. */
export const countResults: Action = (rule, state, meter) => {
  const rewriter = new Rewriter(rule, meter);
  const result = new SumBuilder(meter);
  for (const [key, coefficient] of state) {
    const host = decode(key, inputOf(rule).directed);
    let count = 0n;
    if (rewriter.admissibility.admitsAll) count = countMatches(inputOf(rule), host, meter);
    else rewriter.forEachClass(host, (_, size) => void (count += size));
    result.addTerm(EMPTY_GRAPH, coefficient, count);
  }
  return result.sum;
};
