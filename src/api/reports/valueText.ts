import { formatCoefficient } from '@engine/algebra/coefficient';
import type { Value } from '@engine/algebra/expression/evaluator';
import { parse } from '@engine/algebra/expression/parser';
import { print } from '@engine/algebra/expression/printer';
import { sumOfCoefficients } from '@engine/algebra/sum';
import { inDisplayOrder } from '@engine/algebra/termOrder';
import { graphText, ruleText } from '@workspace/export/figureText';
import { isDrawable } from '@workspace/figure/figure';
import type { Calculator } from '@workspace/notebook/calculator';
import { identityOf, termNamesOf } from '@workspace/notebook/identity';
import { bracketed, counted } from '@workspace/text/words';

const WIDEST_COLUMN = 24;

/** A value for people: a heading, then a line for each term. */
export function* asText(
  source: string,
  value: Value,
  calculator: Calculator,
  countOnly: boolean,
): Generator<string> {
  const heading = print(parse(source));
  if (value.kind === 'scalar' || (value.sum.size === 0 && !countOnly)) {
    yield `${heading} = ${formatCoefficient(value.kind === 'scalar' ? value.value : 0n)}\n`;
    return;
  }
  const { kind, sum } = value;
  const total = formatCoefficient(sumOfCoefficients(sum));
  yield `${heading}: ${counted(sum.size, 'term')}, coefficients adding up to ${total}\n`;
  if (countOnly) return;

  const terms = inDisplayOrder(sum).map(([key, coefficient]) => ({
    key,
    factor: bracketed(formatCoefficient(coefficient)),
  }));
  const width = terms.reduce((widest, { factor }) => Math.max(widest, factor.length), 0);
  const termNames = termNamesOf(calculator.workspace);
  for (const { key, factor } of terms) {
    const figure = calculator.figure(kind, key);
    const term =
      kind === 'rules'
        ? ruleText(figure, calculator.directed)
        : `|${graphText(figure, calculator.directed)}⟩`;
    const label =
      isDrawable(figure) &&
      termNames.get(
        identityOf(
          kind === 'rules' ? 'rule' : 'graph',
          figure,
          calculator.directed,
          calculator.workspace.typeGraph,
        ),
      );
    yield `  ${factor.padStart(Math.min(width, WIDEST_COLUMN))} × ${term}${label ? `  (${label})` : ''}\n`;
  }
}
