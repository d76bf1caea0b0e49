import { add, formatCoefficient, valueAt, type Coefficient } from '../../algebra/coefficient';
import { UNIT } from '../../algebra/product';
import { toNumber } from '../../algebra/rounding';
import type { Sum } from '../../algebra/sum';
import { range } from '../../arrays';
import { edgeCount, vertexCount } from '../../graph/graph';
import { hasConditions, inputOf } from '../../rewriting/rule';
import { decodeRule, ruleKey } from '../../ruleKeys/ruleKey';
import type { Model } from '../model';
import type { EquationDeriver } from './equations';
import { observableKey } from '../../ruleKeys/observableKey';

/** rate × (e^(jump × λ) − 1) × ∂(∂ − 1)…, with `degree` factors, where ∂ is the derivative by λ. */
export interface GeneratorTerm {
  readonly rate: Coefficient;
  readonly jump: number;
  readonly degree: number;
}

/**
 * The operator L in ∂M/∂t = L M, for M(t; λ) = ⟨exp(λ O)⟩ (Behr 2019, section 6). It needs [O, R] = jump × R of
 * each rule R, and that the input of each rule with a jump counts as a polynomial in O.
 */
export function generatingOperator(
  sum: Sum,
  deriver: EquationDeriver,
  model: Model,
): GeneratorTerm[] | undefined {
  const [observed] = sum.keys();
  if (sum.size !== 1 || sum.get(observed) !== 1n) return undefined;
  const commutators = deriver.commutators(observed);
  const terms = new Map<string, GeneratorTerm>();
  for (const [index, { rule, symbolicRate }] of model.transitions.entries()) {
    if (commutators[index].size === 0 || symbolicRate === 0n) continue;
    const multiple = commutators[index].get(ruleKey(rule, model.constraints));
    const degree = degreeIn(observed, observableKey(rule, model), model.directed);
    if (multiple === undefined || commutators[index].size > 1 || degree === undefined) return undefined;
    const jump = toNumber(valueAt(multiple));
    const termKey = `${jump} ${degree}`;
    terms.set(termKey, { jump, degree, rate: add(symbolicRate, terms.get(termKey)?.rate ?? 0n) });
  }
  return [...terms.values()];
}

/**
 * k bare vertices count as the falling factorial of one. The square of any other observable holds patterns in
 * which two copies touch, so it is a polynomial only of itself and of the empty graph.
 */
function degreeIn(observedKey: string, inputKey: string, directed: boolean): number | undefined {
  if (inputKey === UNIT) return 0;
  if (inputKey === observedKey) return 1;
  const rules = [observedKey, inputKey].map((key) => decodeRule(key, directed));
  if (rules.some(hasConditions)) return undefined;
  const [observed, input] = rules.map(inputOf);
  const isOneVertex = vertexCount(observed) === 1 && edgeCount(observed) === 0;
  const isBare =
    edgeCount(input) === 0 && input.vertexTypes.every((type) => type === observed.vertexTypes[0]);
  return isOneVertex && isBare ? vertexCount(input) : undefined;
}

/** Text in the syntax of expressions, with the given names for λ and ∂. */
export function formatOperator(
  terms: readonly GeneratorTerm[],
  variable: string,
  derivative: string,
): string {
  const texts = terms.map(({ rate, jump, degree }) => {
    const factor = formatCoefficient(rate);
    const multiple = Math.abs(jump) === 1 ? (jump < 0 ? '-' : '') : `${jump}*`;
    return [
      ...(rate === 1n ? [] : [factor.includes(' ') ? `(${factor})` : factor]),
      `(e^(${multiple}${variable}) - 1)`,
      ...range(degree).map((n) => (n === 0 ? derivative : `(${derivative} - ${n})`)),
    ].join('*');
  });
  return texts.join(' + ') || '0';
}
