import { partUsedBy, partUsedByModel } from '@workspace/notebook/notebook';
import { plainName, withPlainNames } from '@workspace/text/names';
import type { Workspace } from '@workspace/workspace';

/** The rates of the model, and the definitions and parameters that it uses. */
export function ratesOf(workspace: Workspace): ReadonlyMap<string, string> {
  const { initial, transitions = [] } = workspace.model ?? {};
  const used = partUsedBy(workspace, [initial, ...transitions.map(({ rate }) => rate)].join(' '));
  const { parameters } = partUsedByModel(workspace);
  const values = [...used.definitions, ...[...workspace.parameters].filter(([name]) => parameters.has(name))];
  const rates = new Map<string, string>();
  for (const { rule, rate = '' } of transitions) {
    const name = `rate of ${plainName(rule)}`;
    // A rule that is listed twice fires at the sum of its rates.
    rates.set(name, [rates.get(name) ?? [], withPlainNames(String(rate))].flat().join(' + '));
  }
  return new Map([
    ...rates,
    ...values.map(([name, value]) => [plainName(name), withPlainNames(String(value))] as const),
  ]);
}

export const ratesInWords = (rates: Iterable<readonly [string, string]>): string =>
  Array.from(rates, ([name, value]) => `${name} = ${value}`).join(', ');
