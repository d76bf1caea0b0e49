import { FileFault, quoted } from '@workspace/file/fileFault';
import { checkFileSize } from '@workspace/file/bytes/text';
import { listed } from '@workspace/text/words';
import { isVisible, type FolderFile } from '../../folder';

/** A file within a grammar. In `moves/left.gpr`, the name is `moves.left`, as GROOVE has it. */
export interface GrammarFile extends FolderFile {
  readonly name: string;
  readonly extension: string;
}

export const isGrooveFile = (path: string): boolean => /\.(gpr|gst)$/i.test(path) && isVisible(path);

/** The innermost `.gps` folder on a path, with its slash. */
const gpsFolderOf = (path: string) => /^.*\.gps\//is.exec(path)?.[0];

/** Finds the one grammar among some files, of which one at least is GROOVE's, and says what its folder is called. */
export function grammarAmong(all: readonly FolderFile[]): { folder: string; files: GrammarFile[] } {
  const paths = all.map(({ path }) => path).filter(isGrooveFile);
  const settings = all.filter(({ path }) => /(^|\/)system\.properties$/.test(path) && isVisible(path));
  const folders = new Set([
    ...paths.flatMap((path) => gpsFolderOf(path) ?? []),
    ...settings.map(({ path }) => path.slice(0, path.lastIndexOf('/') + 1)),
  ]);
  if (folders.size > 1)
    throw new FileFault(
      '',
      `there are several grammars here: ${listed([...folders].sort().map((folder) => quoted(folder.slice(0, -1) || '.')))}. Open one of these folders.`,
    );
  const [root = commonFolder(paths)] = folders;
  const stray = paths.find((path) => !path.startsWith(root));
  if (stray)
    throw new FileFault(
      stray,
      `this is outside the grammar ${quoted(root)}. Move it in, or open that alone.`,
    );

  const files = all
    .filter(({ path }) => path.startsWith(root) && isVisible(path))
    .map((file): GrammarFile => {
      const path = file.path.slice(root.length);
      const [, stem, extension = ''] = /^(.*?)(?:\.(\w+))?$/s.exec(path) ?? [];
      return { ...file, path, name: stem.replaceAll('/', '.'), extension: extension.toLowerCase() };
    })
    .sort((a, b) => a.path.localeCompare(b.path, 'en', { numeric: true }));
  const repeated = files.find(({ path }, index) => path === files[index - 1]?.path);
  if (repeated) throw new FileFault(repeated.path, 'two files have this name. Open one grammar at a time.');
  checkFileSize(files.reduce((sum, { size }) => sum + size, 0));
  return { folder: root.split('/').at(-2) ?? '', files };
}

function commonFolder([first, ...others]: readonly string[]): string {
  const parentOf = (path: string) => path.replace(/[^/]*\/?$/, '');
  let folder = parentOf(first);
  while (!others.every((path) => path.startsWith(folder))) folder = parentOf(folder);
  return folder;
}
