import { formatCount } from '@engine/limits';
import { limitInWords } from '@workspace/model/modelWords';
import type { Workspace } from '@workspace/workspace';
import { distributionRows } from '../distribution';
import { timeSeriesResult } from '../model';
import {
  conservedWriter,
  equationWriter,
  momentsResult,
  solveMoments,
  type MomentsOptions,
} from '../moments';
import { closedFormLines } from './closedForms';
import { distributionTable, generatingLines } from './generating';
import { jsonLine, type OutputOptions, type Reporter } from './report';
import { openReportedModel, timeSeriesTable, warnOfOverflow } from './timeSeries';

export function momentsReport(
  workspace: Workspace,
  options: MomentsOptions & OutputOptions,
  client: Reporter,
): string[] {
  const opened = openReportedModel(workspace, client);
  const report = solveMoments(opened, options);
  const { equations, observables } = report;
  for (const { name, closes, stoppedBy, mean, variance } of observables) {
    if (stoppedBy)
      client.warn(
        `the equations for the ${closes === 'mean' ? 'variance' : 'mean'} of ${name} do not close within ${limitInWords(stoppedBy)}${stoppedBy.of === 'elements' ? '' : ' (--max-patterns)'}. Try sqpo simulate.`,
      );
    else warnOfOverflow(client, name, [...mean, ...variance]);
  }

  if (options.json) return [jsonLine(momentsResult(opened, options, report))];

  const forVariances = equations.filter(({ isForVariance }) => isForVariance).length;
  const lines = [
    ...report.conserved.map(conservedWriter(opened)).map((text) => `${text} is conserved`),
    ...equations.filter(({ isForVariance }) => !isForVariance).map(equationWriter(opened)),
    ...(forVariances > 0
      ? [`and ${formatCount(forVariances)} more for the variances, which --json lists`]
      : []),
    ...report.forms.flatMap(closedFormLines),
    ...generatingLines(opened),
  ];
  const series = timeSeriesResult(opened.model, observables, options);
  const { distribution: name } = options;
  return [
    `${lines.join('\n')}\n\n`,
    timeSeriesTable(opened.model, series),
    ...(name === undefined
      ? []
      : ['\n', distributionTable(name, series.times, distributionRows(opened, name, options))]),
  ];
}
