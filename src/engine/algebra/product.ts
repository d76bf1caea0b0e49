import { Composites } from '../fast/composites';
import { decode } from '../graph/canonical/key';
import { emptyGraph } from '../graph/graph';
import type { Meter } from '../meter';
import { neverMatches } from '../rewriting/conditions';
import { inputOf, observable, type Rule } from '../rewriting/rule';
import { canOccur } from '../rewriting/validity';
import { quotientsOf, variantsOf } from '../rewriting/variants';
import { decodeRule, ruleKey } from '../ruleKeys/ruleKey';
import { mergesParallels, type Theory } from '../theory';
import { multiply, type Coefficient } from './coefficient';
import { scale, SumBuilder, type Sum } from './sum';
import { TermCollector } from './termCollector';

/** The key of the empty rule, which is the unit of the product. */
export const UNIT = ruleKey(observable(emptyGraph(true)));

/** A rule that has its guards, as an element of the algebra. One with any matches is the sum of its quotients. */
export function ruleSum(rule: Rule, theory: Theory, meter: Meter): Sum {
  const sum = new SumBuilder(meter);
  for (const { rule: quotient } of quotientsOf(rule, theory, meter)) {
    if (canOccur(inputOf(quotient), theory) && !neverMatches(quotient, theory.constraints, meter))
      sum.addTerm(ruleKey(quotient, theory.constraints), 1n);
  }
  return sum.sum;
}

/** `second` ⊙ `first`: one composite for each admissible match of each pair of terms. */
export function product(second: Sum, first: Sum, theory: Theory, meter: Meter): Sum {
  const { directed } = theory;
  // A multiple of the unit only scales.
  const withoutUnit = (sum: Sum) => [...sum].filter(([key]) => key !== UNIT);
  const firstTerms = withoutUnit(first);
  if (firstTerms.length === 0) return scale(second, first.get(UNIT) ?? 0n, meter);
  const variants = (key: string) => {
    const rule = decodeRule(key, directed);
    return mergesParallels(theory) ? variantsOf(rule, theory, meter).map((variant) => variant.rule) : [rule];
  };
  const secondTerms = withoutUnit(second).flatMap(([key, coefficient]) =>
    variants(key).map((rule) => ({ rule, coefficient })),
  );
  const composites = new TermCollector(meter);
  for (const [key, coefficient] of secondTerms.length > 0 ? firstTerms : []) {
    for (const earlier of variants(key))
      for (const later of secondTerms) {
        new Composites(later.rule, earlier, theory, meter).forEachKeyGraph(
          composites.adder(multiply(later.coefficient, coefficient)),
        );
      }
  }
  const addScaled = (terms: Iterable<[string, Coefficient]>, units: Coefficient | undefined) => {
    if (units === undefined) return;
    for (const [key, coefficient] of terms) {
      composites.adder(multiply(units, coefficient))(decode(key, directed));
    }
  };
  addScaled(second, first.get(UNIT));
  addScaled(firstTerms, second.get(UNIT));
  return composites.finish();
}

export const commutatorOf = (one: Sum, other: Sum, theory: Theory, meter: Meter): Sum =>
  new SumBuilder(meter)
    .addSum(product(one, other, theory, meter))
    .addSum(product(other, one, theory, meter), -1n).sum;

/** A larger block would save little more, and has more overlaps to reject. */
const LARGEST_BLOCK = 256;

/**
 * A power, from the first up. Each product rebuilds all that came before, so for as long as squaring leaves a single
 * term, the factors are taken in such blocks. Longer sums are cheapest one factor at a time.
 */
export function powerOfSum(base: Sum, exponent: number, theory: Theory, meter: Meter): Sum {
  let [block, inBlock] = [base, 1];
  let [result, done] = [base, 1];
  while (result.size === 1 && 2 * done <= Math.min(exponent, LARGEST_BLOCK)) {
    [result, done] = [product(result, result, theory, meter), 2 * done];
    if (result.size === 1) [block, inBlock] = [result, done];
  }
  for (; done + inBlock <= exponent; done += inBlock) result = product(block, result, theory, meter);
  return done === exponent
    ? result
    : product(powerOfSum(base, exponent - done, theory, meter), result, theory, meter);
}
