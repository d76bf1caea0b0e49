import { Evaluation, type EvaluateOptions } from '@api/evaluate';
import { Refusal } from '@engine/refusal';
import { asJson } from '@workspace/export/valueJson';
import { noteOnValues } from '@workspace/notebook/lineQuestion';
import { COMMAND, onFile } from './client';
import { openFile, type OpenFlags } from './openFile';
import { print, warn, type OutputOptions } from './output';
import { asText } from './textOutput';

export type EvalFlags = EvaluateOptions & OpenFlags & OutputOptions;

export async function evaluate(path: string, sources: string[], options: EvalFlags): Promise<void> {
  const option = sources.find((source) => /^--[a-z][a-z-]+(=|$)/.test(source));
  if (option) throw new Refusal(`There is no option ${option}. See sqpo eval --help.`);

  const evaluation = new Evaluation(await openFile(path, options), options, COMMAND);
  const { calculator } = evaluation;
  const { json, count = false } = options;
  // A slip in the last expression should not wait for the first to be computed.
  const computations = await onFile(path, () => sources.map((source) => evaluation.prepare(source)));
  for (const [index, source] of sources.entries()) {
    const value = await onFile(path, computations[index]);
    const note = noteOnValues(calculator.workspace, source);
    if (note) warn(path, note);
    await print(json ? asJson(value, calculator, count) : asText(source, value, calculator, count));
  }
}
