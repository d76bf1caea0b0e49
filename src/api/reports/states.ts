import { formatNumber } from '@engine/limits';
import { MOST_MISSING } from '@engine/stochastic/states/masterEquation';
import { counted } from '@workspace/text/words';
import type { Workspace } from '@workspace/workspace';
import { statesResult, type StatesOptions } from '../states';
import { cutOffAt } from './cutOff';
import { jsonLine, type OutputOptions, type Reporter } from './report';
import { openReportedModel, timeSeriesTable, warnOfOverflow } from './timeSeries';

export function statesReport(
  workspace: Workspace,
  options: StatesOptions & OutputOptions,
  client: Reporter,
): string[] {
  const opened = openReportedModel(workspace, client);
  const result = statesResult(opened, options);
  const { states: size, escaped } = result;
  const leftAt = escaped?.findIndex((probability) => probability >= MOST_MISSING) ?? -1;
  if (escaped) {
    const verdict =
      leftAt < 0
        ? 'which the figures neglect'
        : `so the figures are unknown from time ${formatNumber(result.times[leftAt])} on`;
    client.warn(
      `${cutOffAt(size, options.maxStates)}. The chain has left it with probability ${formatNumber(escaped[escaped.length - 1])} by the end, ${verdict}.`,
    );
  }
  for (const [name, { mean, variance }] of Object.entries(result.observables))
    warnOfOverflow(
      client,
      name,
      [mean, variance].flatMap((figures) => (leftAt < 0 ? figures : figures.slice(0, leftAt))),
    );
  if (options.json) return [jsonLine(result)];
  return escaped
    ? [`The first ${counted(size, 'state')}\n\n`, timeSeriesTable(opened.model, result, ['escaped', escaped])]
    : [
        `${counted(size, 'state')}, which is all of them up to isomorphism\n\n`,
        timeSeriesTable(opened.model, result),
      ];
}
