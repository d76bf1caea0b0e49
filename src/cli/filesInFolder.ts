import { readdir, readFile, realpath, stat } from 'node:fs/promises';
import { basename, join, resolve, sep } from 'node:path';
import { checkFileCount, isHidden, type FolderFile } from '@api/readContent';

interface Listing {
  readonly mostFiles?: number;
  /** What stands for an entry that cannot be reached, such as a dangling link. Without it, that is a fault of the whole. */
  readonly inPlaceOf?: (path: string, error: unknown) => FolderFile;
}

/** All files below a folder. Their paths start with its name. Links are followed, but to no folder twice and never upwards. */
export async function filesInFolder(
  root: string,
  { mostFiles, inPlaceOf }: Listing = {},
): Promise<FolderFile[]> {
  const files: FolderFile[] = [];
  const realRoot = await realpath(root, 'latin1');
  const seen = new Set([realRoot]);
  // A name that was unpacked from a code page is not UTF-8, and only its bytes lead back to the file.
  const entriesIn = async (onDisk: Buffer, path: string) =>
    (await readdir(onDisk, 'buffer'))
      .filter((name) => !isHidden(name.toString()))
      .map((name) => ({
        onDisk: Buffer.concat([onDisk, Buffer.from(sep), name]),
        path: `${path}/${name.toString()}`,
      }));

  /** Takes a file, or returns what a folder holds. */
  async function visit(onDisk: Buffer, path: string) {
    const stats = await stat(onDisk);
    if (stats.isFile()) files.push({ path, size: stats.size, read: () => readFile(onDisk) });
    if (!stats.isDirectory()) return [];
    const real = await realpath(onDisk, 'latin1');
    if (seen.has(real) || realRoot.startsWith(join(real, sep))) return [];
    seen.add(real);
    return entriesIn(onDisk, path);
  }

  const entries = await entriesIn(Buffer.from(root), basename(resolve(root)));
  for (const { onDisk, path } of entries) {
    checkFileCount(entries.length, mostFiles);
    try {
      for (const entry of await visit(onDisk, path)) entries.push(entry);
    } catch (error) {
      if (!inPlaceOf) throw error;
      files.push(inPlaceOf(path, error));
    }
  }
  return files;
}
