import { explain, Refusal } from '@engine/refusal';
import { FileFault } from '../file/fileFault';
import { checkFileSize, MAX_FILE_MEGABYTES } from '../file/bytes/text';
import { checkFileCount, isVisible, type FolderFile } from '../import/folder';
import { claimsToBeAnswers, fitsAnswers } from './answersFile';

export const MOST_FILES_OF_CLASS = 100_000;
/** A zip can be made to hold itself. */
const DEEPEST_ZIP = 4;

/**
 * A course platform gives a class's files as one zip, which may hold a student's own. One that cannot be opened
 * stays, to be named as unreadable. Paths are normalised, since macOS writes an accent apart from its letter.
 */
export async function withZipsOpened(files: readonly FolderFile[]): Promise<FolderFile[]> {
  const opened: FolderFile[] = [];
  let innerBytes = 0;
  const open = async (file: FolderFile, depth: number): Promise<void> => {
    const path = file.path.normalize();
    if (!/\.zip$/i.test(path)) return void opened.push({ ...file, path });
    try {
      checkFileSize(file.size);
      innerBytes = depth === 1 ? 0 : innerBytes + file.size;
      if (depth > DEEPEST_ZIP || innerBytes > MAX_FILE_MEGABYTES * 1e6)
        throw new FileFault('', 'this zip is past the limit for zips within zips. Unpack the outer one.');
      const inner = await filesIn(file);
      checkFileCount(opened.length + inner.length, MOST_FILES_OF_CLASS);
      for (const one of inner) await open(one, depth + 1);
    } catch (error) {
      opened.push(unreadableFile(path, explain(error)));
    }
  };
  for (const file of files) await open(file, 1);
  return opened;
}

export const unreadableFile = (path: string, fault: string): FolderFile => ({
  path,
  size: 0,
  read: () => Promise.reject(new Refusal(fault)),
});

async function filesIn(zip: FolderFile): Promise<FolderFile[]> {
  const { filesInZip } = await import('../import/zip');
  const files = (await filesInZip(await zip.read(), MOST_FILES_OF_CLASS)).filter(({ path }) =>
    isVisible(path),
  );
  if (files.length === 0) throw new FileFault('', 'this zip archive is empty.');
  return files.map((file) => ({ ...file, path: `${zip.path}/${file.path}` }));
}

/** A browser numbers a second download. */
const ANSWERS_NAME = /\.answers( ?\(\d+\))?\.json$/i;

/** Whether some files are a class's answers, which one good file among them shows. */
export async function holdAnswers(files: readonly FolderFile[]): Promise<boolean> {
  for (const { path, size, read } of await withZipsOpened(files))
    if (
      ANSWERS_NAME.test(path) ||
      (fitsAnswers(size) &&
        (await read()
          .then(claimsToBeAnswers)
          .catch(() => false)))
    )
      return true;
  return false;
}
