import { formatCoefficient } from '@engine/algebra/coefficient';
import { inDisplayOrder } from '@engine/algebra/termOrder';
import { Meter } from '@engine/meter';
import { plainTheory } from '@engine/theory';
import { figure } from '@workspace/figure/shorthand';
import { Translator } from '@workspace/figure/translation';
import { Calculator } from '@workspace/notebook/calculator';
import { identified } from '@workspace/sheets/ids';
import { EMPTY_WORKSPACE } from '@workspace/workspace';

export { figure };

export const meter = new Meter();

/** Knows the types A, B and C, which is all that tests use. */
export const translator = (directed = true) => new Translator(plainTheory(directed), [figure('a:A b:B c:C')]);
export const graph = (text, directed = true) => translator(directed).graph(figure(text));
export const rule = (text, directed = true) => translator(directed).rule(figure(text));

export function workspace({
  rules = {},
  graphs = {},
  parameters = {},
  definitions = {},
  constraints = [],
  ...rest
}) {
  const items = (kind, table) =>
    Object.entries(table).map(([name, text]) => ({
      kind,
      name,
      figure: typeof text === 'string' ? figure(text) : text,
      ...(constraints.includes(name) && { isConstraint: true }),
    }));
  return identified({
    ...EMPTY_WORKSPACE,
    items: [...items('graph', graphs), ...items('rule', rules)].map((item, key) => ({ ...item, key })),
    parameters: new Map(Object.entries(parameters)),
    definitions: new Map(Object.entries(definitions)),
    ...rest,
  });
}

export const calculatorOf = (contents) => new Calculator(workspace(contents), meter);

export function calculator(contents) {
  const inner = calculatorOf(contents);
  return (source) => inner.evaluate(inner.check(source));
}

/** A scalar's text, or those of a sum's coefficients in display order. */
export function coefficients(value) {
  if (value.kind === 'scalar') return formatCoefficient(value.value);
  return inDisplayOrder(value.sum).map(([, coefficient]) => formatCoefficient(coefficient));
}
