import type { Meter } from '../meter';
import { observableKey } from '../ruleKeys/observableKey';
import { decodeRule } from '../ruleKeys/ruleKey';
import type { TypedTheory } from '../theory';
import { SumBuilder, type Sum } from './sum';

/** Under ⟨| a rule equals the observable that counts its admissible matches (Behr 2019, section 5). */
export function jumpClosure(rules: Sum, theory: TypedTheory, meter: Meter): Sum {
  const observables = new SumBuilder(meter);
  for (const [key, coefficient] of rules)
    observables.addTerm(observableKey(decodeRule(key, theory.directed), theory), coefficient);
  return observables.sum;
}
