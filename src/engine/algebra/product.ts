import { emptyGraph } from '../graph/graph';
import type { Meter } from '../meter';
import { Composites } from '../rewriting/composites';
import { observable } from '../rewriting/rule';
import { decodeRule, ruleKey } from '../rewriting/ruleKey';
import type { Setting } from '../setting';
import { multiply } from './coefficient';
import { SumBuilder, type Sum } from './sum';

/** The key of the empty rule, which is the unit of the product. */
export const UNIT = ruleKey(observable(emptyGraph(true)));

/** `second` ⊙ `first`: one composite for each admissible overlap of each pair of terms. */
export function product(second: Sum, first: Sum, setting: Setting, meter: Meter): Sum {
  const secondTerms = Array.from(second, ([key, coefficient]) => ({
    key,
    rule: decodeRule(key, setting),
    coefficient,
  }));
  const result = new SumBuilder(meter);
  for (const [firstKey, coefficient] of first) {
    const earlier = decodeRule(firstKey, setting);
    for (const later of secondTerms) {
      const weight = multiply(later.coefficient, coefficient);
      // A multiple of the unit only scales, and so serves rules that have no product too.
      if (firstKey === UNIT || later.key === UNIT)
        result.addTerm(firstKey === UNIT ? later.key : firstKey, weight);
      else
        new Composites(later.rule, earlier, meter).forEachClass((key, _, size) => {
          result.addTerm(key, weight, size);
        });
    }
  }
  return result.sum;
}
