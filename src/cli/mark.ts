import { readFile, stat } from 'node:fs/promises';
import { Refusal } from '@api/client';
import { MOST_FILES_OF_CLASS, unreadableFile } from '@api/mark';
import type { FolderFile } from '@api/readContent';
import { marksReport, type MarksOutput } from '@api/reports/mark';
import { filesInFolder } from './filesInFolder';
import { faultOf, openFile } from './openFile';
import { print, warn } from './output';
import { onFile, reporterOn } from './report';

export async function mark(sheetPath: string, paths: readonly string[], options: MarksOutput): Promise<void> {
  const sheet = await openFile(sheetPath);
  const files = (await Promise.all(paths.map(filesAt))).flat();
  const report = await onFile(sheetPath, () => marksReport(sheet, files, options, reporterOn(sheetPath)));
  await print(report.pieces);
  for (const warning of report.warnings) warn(warning);
  for (const fault of report.faults) console.error(`sqpo: ${fault}`);
  if (!report.isWhole) process.exitCode = 1;
}

/** A path that is at fault gives a file that says so when it is read. */
const inPlaceOf = (path: string, error: unknown) => unreadableFile(path, faultOf(error));

async function filesAt(path: string): Promise<FolderFile[]> {
  const refuse = (error: unknown) => Promise.reject(new Refusal(faultOf(error)));
  try {
    const stats = await stat(path);
    if (!stats.isDirectory()) return [{ path, size: stats.size, read: () => readFile(path).catch(refuse) }];
    const files = await filesInFolder(path, { mostFiles: MOST_FILES_OF_CLASS, inPlaceOf });
    if (files.length === 0) throw new Refusal('this folder is empty.');
    return files.map((file) => ({ ...file, read: () => file.read().catch(refuse) }));
  } catch (error) {
    return [inPlaceOf(path, error)];
  }
}
