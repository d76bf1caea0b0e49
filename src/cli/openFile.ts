import { readFile, stat } from 'node:fs/promises';
import { explain, Refusal } from '../engine/refusal';
import { readWorkspaceFile, type Reading } from '../workspace/file/read';
import { checkFileSize } from '../workspace/file/text';
import type { Workspace } from '../workspace/workspace';
import { warn } from './output';

const SYSTEM_FAULTS: Partial<Record<string, string>> = {
  ENOENT: 'there is no such file. Check the path.',
  EISDIR: 'this is a folder. Name a file.',
  EACCES: 'there is no permission to read this file.',
};

/** Reads a workspace, and prints its warnings on standard error. */
export async function openFile(
  path: string,
  read: (bytes: Uint8Array<ArrayBuffer>) => Reading | Promise<Reading> = readWorkspaceFile,
): Promise<Workspace> {
  try {
    checkFileSize((await stat(path)).size);
    const { workspace, warnings } = await read(await readFile(path));
    for (const warning of warnings) warn(path, warning);
    return workspace;
  } catch (error) {
    throw new Refusal(
      `${path}: ${SYSTEM_FAULTS[(error as NodeJS.ErrnoException).code ?? ''] ?? explain(error)}`,
    );
  }
}
