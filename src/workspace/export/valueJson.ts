import { formatCoefficient } from '@engine/algebra/coefficient';
import type { Value } from '@engine/algebra/expression/evaluator';
import { sumOfCoefficients, type Sum } from '@engine/algebra/sum';
import { inDisplayOrder } from '@engine/algebra/termOrder';
import { graphJson, ruleJson } from '../file/write';
import type { Calculator } from '../notebook/calculator';

function* termsJson<Body>(sum: Sum, bodyOf: (key: string) => Body) {
  for (const [key, coefficient] of inDisplayOrder(sum))
    yield { coefficient: formatCoefficient(coefficient), ...bodyOf(key) };
}

/** The terms are made one by one, as they are read. */
function lazyJson(value: Value, calculator: Calculator, countOnly: boolean) {
  if (value.kind === 'scalar') return { kind: value.kind, value: formatCoefficient(value.value) };
  const { kind, sum } = value;
  if (countOnly) return { kind, count: sum.size, sum: formatCoefficient(sumOfCoefficients(sum)) };
  return kind === 'rules'
    ? { kind, terms: termsJson(sum, (key) => ({ rule: ruleJson(calculator.figure(kind, key)) })) }
    : { kind, terms: termsJson(sum, (key) => ({ graph: graphJson(calculator.figure(kind, key)) })) };
}

/** A value as plain data. */
export function valueJson(value: Value, calculator: Calculator, countOnly: boolean) {
  const json = lazyJson(value, calculator, countOnly);
  if (!json.terms) return json;
  // The branches differ in their types.
  return json.kind === 'rules' ? { ...json, terms: [...json.terms] } : { ...json, terms: [...json.terms] };
}

/** The same as one line of JSON, in pieces, since a million terms do not fit in one string. */
export function* asJson(value: Value, calculator: Calculator, countOnly: boolean): Generator<string> {
  const json = lazyJson(value, calculator, countOnly);
  if (!json.terms) {
    yield `${JSON.stringify(json)}\n`;
    return;
  }
  yield `{"kind":"${json.kind}","terms":[`;
  let separator = '';
  for (const term of json.terms) {
    yield separator + JSON.stringify(term);
    separator = ',';
  }
  yield ']}\n';
}
