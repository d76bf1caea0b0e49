import { renameIn } from '@engine/algebra/expression/tokens';
import { range } from '@engine/arrays';
import { formatNumber } from '@engine/limits';
import { GeneratingDeriver } from '@engine/stochastic/generating/derivation';
import { reportGenerating } from '@workspace/model/generatingReport';
import { withValue } from '@workspace/model/modelWords';
import { plainName } from '@workspace/text/names';
import { listed } from '@workspace/text/words';
import type { OpenModel } from '../model';
import { table } from './table';

/** For each observable whose generating function has an equation: that, and its solution and limit if it has them. */
export function generatingLines({ model, meter }: OpenModel): string[] {
  const deriver = new GeneratingDeriver(model, meter);
  return model.observables.flatMap((observable) => {
    const { letters, equations } = reportGenerating(deriver.derive(observable, model), model);
    const { variable, time, count, abbreviation } = letters;
    const letter = plainName(variable);
    const plain = (text: string) =>
      renameIn(text.replaceAll(`partial_${variable}`, `∂${letter}`), variable, letter);
    return equations.flatMap(({ operator, starts, solution }) => {
      const counts = starts.map((start) =>
        start.probability === '1' ? start.count : `${start.count} with probability ${start.probability}`,
      );
      const from = `from ${count} = ${counts.join(', ')}`;
      const equation = `∂M/∂${time} = (${plain(operator)}) M, for M = ⟨exp(${letter} ${observable.name})⟩ ${from}`;
      if (!solution) return ['', equation];
      const { formula, abbreviated, assumptions, limit } = solution;
      const parameters = limit.parameters.map(
        (parameter) => `${parameter.name} ${withValue(parameter).join(' = ')}`,
      );
      const clauses = (main: string, word: string, parts: readonly string[]) =>
        parts.length > 0 ? `${main}, ${word} ${listed(parts, Infinity)}` : main;
      const solved = clauses(
        `M = ${plain(formula)}`,
        'where',
        abbreviated ? [`${abbreviation} = ${abbreviated}`] : [],
      );
      return [
        '',
        equation,
        clauses(
          solved,
          'while',
          assumptions.map((sides) => sides.join(' = ')),
        ),
        clauses(`${observable.name} ${limit.words}`, 'with', parameters),
      ];
    });
  });
}

/** A row for each value, and a column for each time. */
export function distributionTable(name: string, times: readonly number[], rows: readonly number[][]): string {
  const values = range(rows.reduce((most, { length }) => Math.max(most, length), 0));
  return table([
    [name, ...values.map(String)],
    ...rows.map((row, point) => [
      `t = ${formatNumber(times[point], 7)}`,
      ...values.map((value) => (row.at(value) ?? 0).toFixed(7)),
    ]),
  ]);
}
