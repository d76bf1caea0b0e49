import { emptyGraph } from '../graph/graph';
import type { Meter } from '../meter';
import { forEachComposite } from '../rewriting/fastComposition';
import { decodeRule, ruleKey } from '../rewriting/flatRule';
import { observable } from '../rewriting/rule';
import { multiply } from './coefficient';
import { SumBuilder, type Sum } from './sum';

/** The key of the empty rule, which is the unit of the product. */
export const UNIT = ruleKey(observable(emptyGraph(true)));

/** `second` ⊙ `first`: one composite for each admissible overlap of each pair of terms. */
export function product(second: Sum, first: Sum, directed: boolean, meter: Meter): Sum {
  const secondTerms = Array.from(second, ([key, coefficient]) => ({
    rule: decodeRule(key, directed),
    coefficient,
  }));
  const result = new SumBuilder(meter);
  for (const [firstKey, coefficient] of first) {
    const earlier = decodeRule(firstKey, directed);
    for (const later of secondTerms) {
      const weight = multiply(later.coefficient, coefficient);
      forEachComposite(later.rule, earlier, meter, (key) => {
        result.addTerm(key, weight);
      });
    }
  }
  return result.sum;
}
