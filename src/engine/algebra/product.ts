import { Composites } from '../fast/composites';
import { emptyGraph } from '../graph/graph';
import type { Meter } from '../meter';
import { neverMatches } from '../rewriting/conditions';
import { inputOf, isLinear, observable, type Rule } from '../rewriting/rule';
import { canOccur } from '../rewriting/validity';
import { quotientsOf, variantsOf } from '../rewriting/variants';
import { compactGraphOf, decodeCompact } from '../ruleKeys/compactGraph';
import { ruleKey } from '../ruleKeys/ruleKey';
import { mergesParallels, type Theory } from '../theory';
import { multiply, type Coefficient } from './coefficient';
import { compactOf, withFullKeys } from './compactSum';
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
  const withoutUnit = (sum: Sum) => [...compactOf(sum)].filter(([key]) => key !== UNIT);
  const unitsIn = (sum: Sum) => compactOf(sum).get(UNIT);
  const firstTerms = withoutUnit(first);
  if (firstTerms.length === 0) return scale(second, unitsIn(first) ?? 0n, meter);
  if (withoutUnit(second).length === 0) return scale(first, unitsIn(second) ?? 0n, meter);

  const composites = new TermCollector(meter);
  let nonlinear = 0;
  /** Adds what a term gives with the other factor's unit, and returns the rules that it is composed as. */
  const variants = (key: string, coefficient: Coefficient, units: Coefficient | undefined): Rule[] => {
    const rule = decodeCompact(key, directed);
    if (units !== undefined) composites.adder(multiply(units, coefficient))(compactGraphOf(rule));
    if (key === UNIT) return [];
    const rules = mergesParallels(theory)
      ? variantsOf(rule, theory, meter).map((variant) => variant.rule)
      : [rule];
    if (!isLinear(rule) || !rules.every(isLinear)) nonlinear++;
    return rules;
  };

  const secondTerms = [...compactOf(second)].flatMap(([key, coefficient]) =>
    variants(key, coefficient, unitsIn(first)).map((rule) => ({ rule, coefficient })),
  );
  for (const [key, coefficient] of firstTerms) {
    for (const earlier of variants(key, coefficient, unitsIn(second)))
      for (const later of secondTerms) {
        new Composites(later.rule, earlier, theory, meter).forEachCompactGraph(
          composites.adder(multiply(later.coefficient, coefficient)),
        );
      }
  }
  return nonlinear === 0 ? composites.finish() : withFullKeys(composites.finish(), directed);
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
