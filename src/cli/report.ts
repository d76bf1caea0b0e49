import { explain, Refusal } from '@api/client';
import type { Workspace } from '@api/readContent';
import type { Reporter } from '@api/reports/report';
import { openFile, type OpenFlags } from './openFile';
import { clearProgress, print, showProgress, warn } from './output';

export const reporterOn = (path: string): Reporter => ({
  optionName: (name) => `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`,
  onProgress: showProgress,
  warn: (warning) => warn(`${path}: ${warning}`),
});

/** Does some work on a file, which any fault then names. */
export async function onFile<T>(path: string, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw new Refusal(`${path}: ${explain(error)}`);
  } finally {
    clearProgress();
  }
}

/** Opens a file, and prints what `report` makes of it. */
export async function printReport<Options extends object>(
  path: string,
  options: Options & OpenFlags,
  report: (workspace: Workspace, options: Options, client: Reporter) => string[] | Promise<string[]>,
): Promise<void> {
  const workspace = await openFile(path, options);
  await print(await onFile(path, () => report(workspace, options, reporterOn(path))));
}
