import { formatNumber } from '@engine/limits';
import type { FormReport, ObservableForms } from '@workspace/model/formReport';
import { withNamedRoots } from '@workspace/text/namedRoots';
import { listed } from '@workspace/text/words';

export const closedFormLines = ({ name, mean, variance }: ObservableForms): string[] =>
  mean ? ['', ...formLines(`⟨${name}⟩`, mean), ...(variance ? formLines(`Var(${name})`, variance) : [])] : [];

function formLines(subject: string, { formula, solution, leftOut, limit }: FormReport): string[] {
  if (solution === undefined) return [`${subject} has no formula: ${leftOut}`];
  return [
    formula
      ? `${subject}(t) = ${formulaText(formula)}`
      : `${subject} has no formula in the parameters: ${leftOut}`,
    ...(solution === formula?.text ? [] : [`${subject}(t) = ${solution}, at these rates`]),
    limit
      ? `${subject} → ${limit.formula ? `${limit.formula} = ` : ''}${formatNumber(limit.value, 7)}`
      : `${subject} has no limit`,
  ];
}

function formulaText(formula: NonNullable<FormReport['formula']>): string {
  const { text, where } = withNamedRoots(formula.text);
  const clause = (word: string, equalities: typeof formula.assumptions) =>
    equalities.length > 0
      ? `, ${word} ${listed(equalities.map(([name, value]) => `${name} = ${value}`))}`
      : '';
  return text + clause('where', where) + clause('while', formula.assumptions);
}
