import { compile } from '../compile/compile';
import { canonicalKey } from '../graph/canonical/canonicalForm';
import { decode } from '../graph/canonical/key';
import { emptyGraph } from '../graph/graph';
import { asHost } from '../graph/matching';
import type { Meter } from '../meter';
import type { Rule } from '../rewriting/rule';
import { SumBuilder, type Sum } from './sum';
import { TermCollector } from './termCollector';
import type { Theory } from '../theory';

/** How a rule acts on a sum of graphs. */
export type Action = (rule: Rule, state: Sum, theory: Theory, meter: Meter) => Sum;

/** The canonical representation ρ(rule): one result for each admissible match in each graph of the state. */
export const represent: Action = (rule, state, theory, meter) => {
  const compiled = compile(rule, theory, meter);
  const result = new TermCollector(meter);
  for (const [key, coefficient] of state) {
    const host = asHost(decode(key, theory.directed));
    compiled.forEachResult(host, result.adder(coefficient));
  }
  return result.finish();
};

const EMPTY_GRAPH = canonicalKey(emptyGraph(true));

/** A state whose coefficients add up to those of ρ(rule), found by counting matches without deriving. */
export const countResults: Action = (rule, state, theory, meter) => {
  const result = new SumBuilder(meter);
  const compiled = compile(rule, theory, meter);
  for (const [key, coefficient] of state)
    result.addTerm(EMPTY_GRAPH, coefficient, compiled.count(decode(key, theory.directed)));
  return result.sum;
};
