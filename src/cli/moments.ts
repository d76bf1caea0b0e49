import { distributionRows } from '@api/distribution';
import { timeSeriesResult } from '@api/model';
import {
  conservedWriter,
  equationWriter,
  momentsResult,
  solveMoments,
  type MomentsOptions,
} from '@api/moments';
import { formatCount } from '@engine/limits';
import { limitInWords } from '@workspace/model/modelWords';
import { closedFormLines } from './closedForms';
import { distributionTable, generatingLines } from './generating';
import { jsonLine, warn, type OutputOptions } from './output';
import { timeSeriesTable, warnOfOverflow } from './timeSeries';
import { withModel } from './withModel';

export type MomentsFlags = MomentsOptions & OutputOptions;

export function moments(path: string, options: MomentsFlags): Promise<void> {
  return withModel(path, (opened) => {
    const report = solveMoments(opened, options);
    const { equations, observables } = report;
    for (const { name, closes, stoppedBy, mean, variance } of observables) {
      if (stoppedBy)
        warn(
          path,
          `the equations for the ${closes === 'mean' ? 'variance' : 'mean'} of ${name} do not close within ${limitInWords(stoppedBy)}${stoppedBy.of === 'motifs' ? ' (--max-patterns)' : ''}. Try sqpo simulate.`,
        );
      else warnOfOverflow(path, name, [...mean, ...variance]);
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
  });
}
