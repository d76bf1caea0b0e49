import { Composites } from './composites';
import type { STOP } from '../graph/matching';
import type { Meter } from '../meter';
import { composeAdmissible } from '../rewriting/composition';
import {
  innerFactors,
  outerFactors,
  type Bracketing,
  type OverlapPair,
  type Triple,
} from '../rewriting/associativity';
import { copyMatch } from '../rewriting/ruleMatches';
import type { Theory } from '../theory';

/** Visits each pair of admissible matches of one bracketing, with the key of the triple composite. */
export function forEachPair(
  rules: Triple,
  bracketing: Bracketing,
  theory: Theory,
  meter: Meter,
  visit: (key: string, pair: OverlapPair) => typeof STOP | undefined,
): void {
  const [later, earlier] = innerFactors(rules, bracketing);
  new Composites(later, earlier, theory, meter).forEach((_, overlap) => {
    const inner = copyMatch(overlap);
    const { composite } = composeAdmissible(later, inner, earlier, theory);
    let outcome: typeof STOP | undefined;
    new Composites(...outerFactors(rules, bracketing, composite), theory, meter).forEach((key, outer) => {
      outcome = visit(key, { inner, outer: copyMatch(outer) });
      return outcome;
    });
    return outcome;
  });
}
