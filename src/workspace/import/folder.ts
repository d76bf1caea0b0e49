import { formatCount } from '@engine/limits';
import { FileFault } from '../file/fileFault';

/** A file of a folder or a zip. It is read only if it is needed. */
export interface FolderFile {
  /** With `/` between its parts. */
  readonly path: string;
  readonly size: number;
  readonly read: () => Promise<Uint8Array>;
}

const MAX_FOLDER_FILES = 10_000;

/** Call while listing a folder, so that a whole disk is never gone through. */
export function checkFileCount(count: number, most = MAX_FOLDER_FILES): void {
  if (count > most)
    throw new FileFault(
      '',
      `there are more than the limit of ${formatCount(most)} files. Choose only the folder that you mean.`,
    );
}

/** What version control, macOS and Windows put beside the user's files. */
export const isHidden = (name: string): boolean => /^(\.[^.]|__MACOSX$|Thumbs\.db$|desktop\.ini$)/.test(name);

export const isVisible = (path: string): boolean => !path.split('/').some(isHidden);

/** A fault names the file that it is in. */
export const inFile = (path: string, error: unknown): unknown =>
  error instanceof FileFault ? new FileFault(path, error.message) : error;
