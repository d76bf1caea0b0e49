import { Refusal } from '@api/client';
import type { EvaluateOptions } from '@api/evaluate';
import { valueReports } from '@api/reports/evaluate';
import type { OutputOptions } from '@api/reports/report';
import { openFile, type OpenFlags } from './openFile';
import { print } from './output';
import { onFile, reporterOn } from './report';

export type EvalFlags = EvaluateOptions & OpenFlags & OutputOptions;

export async function evaluate(path: string, sources: string[], options: EvalFlags): Promise<void> {
  const option = sources.find((source) => /^--[a-z][a-z-]+(=|$)/.test(source));
  if (option) throw new Refusal(`There is no option ${option}. See sqpo eval --help.`);

  const reports = valueReports(await openFile(path, options), sources, options, reporterOn(path));
  for (let report; (report = await onFile(path, () => reports.next().value));) await print(report);
}
