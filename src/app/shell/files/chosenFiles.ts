import type { ChosenFile } from '@worker/files/opening';
import { checkFileCount, isHidden } from '@workspace/import/folder';

/** One file, or a folder's files, or several files. */
export interface Choice {
  /** What to call it. */
  readonly name: string;
  readonly content: Blob | (() => Promise<ChosenFile[]>);
}

export function choiceOfFiles(files: readonly File[]): Choice | undefined {
  if (files.length === 0) return undefined;
  const [folder] = files[0].webkitRelativePath.split('/');
  if (files.length === 1 && !folder) return { name: files[0].name, content: files[0] };
  const chosen = files.map((blob) => ({ path: blob.webkitRelativePath || blob.name, blob }));
  return { name: folder || `${files.length} files`, content: () => Promise.resolve(chosen) };
}

/** Call within the event, after which the browser hides what was dropped. */
export function choiceOfDrop({ items, files }: DataTransfer): Choice | undefined {
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some(isFolder)) return choiceOfFiles([...files]);
  const name = entries.length === 1 ? entries[0].name : `${entries.length} files`;
  return { name, content: () => filesBelow(entries) };
}

const isFolder = (entry: FileSystemEntry): entry is FileSystemDirectoryEntry => entry.isDirectory;

async function filesBelow(dropped: readonly FileSystemEntry[]): Promise<ChosenFile[]> {
  const [entries, files] = [[...dropped], new Array<ChosenFile>()];
  for (const entry of entries) {
    checkFileCount(entries.length);
    if (isFolder(entry)) entries.push(...(await entriesIn(entry)).filter(({ name }) => !isHidden(name)));
    else {
      const blob = await new Promise<File>((...settle) => (entry as FileSystemFileEntry).file(...settle));
      files.push({ path: entry.fullPath.slice(1), blob });
    }
  }
  return files;
}

/** A reader gives a folder's entries a batch at a time, and then an empty one. */
async function entriesIn(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const [reader, entries] = [folder.createReader(), new Array<FileSystemEntry>()];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((...settle) => reader.readEntries(...settle));
    if (batch.length === 0) return entries;
    checkFileCount(entries.push(...batch));
  }
}
