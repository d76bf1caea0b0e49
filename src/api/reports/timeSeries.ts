import { formatNumber } from '@engine/limits';
import type { Model, TimeSeries } from '@engine/stochastic/model';
import { hasOrderedRules } from '@workspace/grammar/grammar';
import { MODEL_IGNORES_ORDER } from '@workspace/grammar/precedence';
import type { Workspace } from '@workspace/workspace';
import { openModel, type OpenModel } from '../model';
import type { TimeSeriesResult } from '../public';
import type { Reporter } from './report';
import { table } from './table';

export function openReportedModel(workspace: Workspace, client: Reporter): OpenModel {
  const opened = openModel(workspace, client);
  if (hasOrderedRules(workspace)) client.warn(MODEL_IGNORES_ORDER);
  return opened;
}

export function warnOfOverflow(client: Reporter, name: string, figures: TimeSeries['mean']): void {
  if (figures.includes(null))
    client.warn(`the moments of ${name} grow too large to hold, or rounding leaves too few of their digits.`);
}

type Column = readonly [heading: string, values: readonly (number | null)[]];

/** A row for each time. */
export function timeSeriesTable({ observables }: Model, result: TimeSeriesResult, ...more: Column[]): string {
  const columns: Column[] = [
    ['time', result.times],
    ...observables.flatMap(({ name }): Column[] => [
      [`mean ${name}`, result.observables[name].mean],
      [`variance ${name}`, result.observables[name].variance],
    ]),
    ...more,
  ];
  const text = (value: number | null) => (value === null ? 'unknown' : formatNumber(value, 7));
  return table(columns.map(([heading, values]) => [heading, ...values.map(text)]));
}
