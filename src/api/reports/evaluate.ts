import { asJson } from '@workspace/export/valueJson';
import { noteOnValues } from '@workspace/notebook/lineQuestion';
import type { Workspace } from '@workspace/workspace';
import { Evaluation, type EvaluateOptions } from '../evaluate';
import type { OutputOptions, Reporter } from './report';
import { asText } from './valueText';

/** A report for each expression, which is computed when it is asked for. */
export function* valueReports(
  workspace: Workspace,
  sources: readonly string[],
  options: EvaluateOptions & OutputOptions,
  client: Reporter,
): Generator<Iterable<string>, undefined> {
  const evaluation = new Evaluation(workspace, options, client);
  const { calculator } = evaluation;
  const { json, count = false } = options;
  // A slip in the last expression should not wait for the first to be computed.
  const computations = sources.map((source) => evaluation.prepare(source));
  for (const [index, source] of sources.entries()) {
    const value = computations[index]();
    const note = noteOnValues(calculator.workspace, source);
    if (note) client.warn(note);
    yield json ? asJson(value, calculator, count) : asText(source, value, calculator, count);
  }
}
