import { readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { explain, Refusal } from '@api/client';
import {
  checkFileSize,
  readContent,
  type Content,
  type ReadOptions,
  type TableOptions,
  type Workspace,
} from '@api/readContent';
import { filesInFolder } from './filesInFolder';
import { warn } from './output';

const SYSTEM_FAULTS: Partial<Record<string, string>> = {
  ENOENT: 'there is no such file. Check the path.',
  ELOOP: 'this link leads in a circle.',
  EACCES: 'there is no permission to read this file.',
};

export const faultOf = (error: unknown): string =>
  SYSTEM_FAULTS[(error as NodeJS.ErrnoException).code ?? ''] ?? explain(error);

async function contentAt(path: string): Promise<Content> {
  const stats = await stat(path);
  if (stats.isDirectory()) return filesInFolder(path);
  checkFileSize(stats.size);
  return readFile(path);
}

/** A command that has no `--partial` leaves it undefined. */
export type OpenFlags = Pick<ReadOptions, 'partial'>;

/** Reads any supported file or folder, and prints its warnings. Only `convert` has options for a `table`. */
export async function openFile(
  path: string,
  { partial }: OpenFlags = {},
  table?: TableOptions,
): Promise<Workspace> {
  const use = (flags: string, isOwn: boolean) => `use ${isOwn ? '' : 'sqpo convert with '}${flags}`;
  const advice = {
    table: use('--columns, --layout or --header', table !== undefined),
    partial: use('--partial', partial !== undefined),
  };
  try {
    const content = await contentAt(path);
    const { workspace, warnings } = await readContent(content, basename(path), { ...table, partial }, advice);
    for (const warning of new Set([...(workspace.leftOut ?? []), ...warnings])) warn(`${path}: ${warning}`);
    return workspace;
  } catch (error) {
    // Within a folder, the system names the file that is at fault.
    const { path: culprit = path } = error as NodeJS.ErrnoException;
    throw new Refusal(`${culprit}: ${faultOf(error)}`);
  }
}
