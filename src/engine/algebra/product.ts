import { emptyGraph } from '../graph/graph';
import type { Meter } from '../meter';
import { compositeKey } from '../rewriting/fastComposition';
import { decodeRule, flatten, ruleKey } from '../rewriting/flatRule';
import { forEachAdmissibleOverlap } from '../rewriting/overlaps';
import { observable } from '../rewriting/rule';
import { multiply } from './coefficient';
import { SumBuilder, type Sum } from './sum';

/** The key of the empty rule, which is the unit of the product. */
export const UNIT = ruleKey(observable(emptyGraph(true)));

/** `second` ⊙ `first`: one composite for each admissible overlap of each pair of terms. */
export function product(second: Sum, first: Sum, directed: boolean, meter: Meter): Sum {
  const prepare = (key: string) => {
    const rule = decodeRule(key, directed);
    return { rule, flat: flatten(rule) };
  };
  const secondTerms = Array.from(second, ([key, coefficient]) => ({ ...prepare(key), coefficient }));
  const result = new SumBuilder(meter);
  for (const [key, coefficient] of first) {
    const earlier = prepare(key);
    for (const later of secondTerms) {
      const weight = multiply(later.coefficient, coefficient);
      forEachAdmissibleOverlap(later.rule, earlier.rule, meter, (overlap) => {
        result.addTerm(compositeKey(later.flat, overlap, earlier.flat), weight);
      });
    }
  }
  return result.sum;
}
