import { memoised } from '@engine/memo';

/** What a file's path says of whose it is. */
export interface Origin {
  /** The part in which it differs from the paths beside it. */
  readonly name: string;
  /** The student's own folder or zip, if they have one. */
  readonly folder?: string;
}

/** A folder with more files is a group's, unless most folders beside it have one. */
const MOST_FILES_OF_STUDENT = 3;

/** Course platforms give each student a folder, or put their name among the words of a file's name. */
export function originsOf(paths: readonly string[]): Map<string, Origin> {
  const origins = new Map<string, Origin>();
  const levels = [{ above: '', below: [...new Set(paths)] }];
  for (const { above, below } of levels) {
    const folders = new Map<string, string[]>();
    for (const path of below)
      if (path.includes('/')) memoised(folders, firstFolderOf(path), () => []).push(path);
    const singles = [...folders.values()].filter(({ length }) => length === 1).length;
    const groups = new Set<string>();
    for (const [folder, { length }] of folders)
      if (length === below.length || (length > MOST_FILES_OF_STUDENT && 2 * singles <= folders.size))
        groups.add(folder);
    for (const [folder, inside] of folders)
      if (groups.has(folder))
        levels.push({ above: above + folder, below: inside.map((path) => path.slice(folder.length)) });

    const own = below.filter((path) => !groups.has(firstFolderOf(path)));
    differingParts(own.map((path) => firstFolderOf(path) || path)).forEach((part, n) => {
      const [path, folder] = [own[n], firstFolderOf(own[n])];
      const name = (folders.get(folder)?.length ?? 0) > 1 ? `${part}/${path.slice(folder.length)}` : part;
      origins.set(above + path, { name, ...(folder && { folder: above + folder }) });
    });
  }
  return origins;
}

/** With its slash. Empty if there is none. */
const firstFolderOf = (path: string) => path.slice(0, path.indexOf('/') + 1);

/** Each path without the words that all begin with, and those that all end with. */
function differingParts(paths: readonly string[]): string[] {
  if (paths.length < 2) return [...paths];
  const all = paths.map((path) => path.split(/(?<=[/_])/));
  const fewest = all.reduce((least, { length }) => Math.min(least, length), Infinity);
  const isShared = (index: number) => all.every((words) => words.at(index) === all[0].at(index));
  let [start, end] = [0, 0];
  while (start < fewest - 1 && isShared(start)) start++;
  while (start + end < fewest - 1 && isShared(-1 - end)) end++;
  return all.map((words) =>
    words
      .slice(start, words.length - end)
      .join('')
      .replace(/(?<=.)[/_]+$/, ''),
  );
}
