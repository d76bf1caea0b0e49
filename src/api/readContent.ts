import { Refusal } from '@engine/refusal';
import { readWorkspaceFile, type Reading } from '@workspace/file/read';
import { FORMAT } from '@workspace/file/write';
import type { FolderFile } from '@workspace/import/folder';
import { hasChoices, TableFault, type TableOptions } from '@workspace/import/table/options';
import { capitalised } from '@workspace/text/words';
import type { Workspace } from '@workspace/workspace';

// For a client that reads files and lists folders.
export { checkFileSize } from '@workspace/file/bytes/text';
export { checkFileCount, isHidden } from '@workspace/import/folder';
export type { FolderFile, TableOptions, Workspace };

const HEAD_BYTES = 65_536;
const WORKSPACE_HEAD = new RegExp(String.raw`^\s*\{[^]*?"format"\s*:\s*"${FORMAT}"`);

const startsAsWorkspace = (bytes: Uint8Array) =>
  WORKSPACE_HEAD.test(new TextDecoder().decode(bytes.subarray(0, HEAD_BYTES)));

/** The bytes of a file, or the files of a folder. */
export type Content = Uint8Array<ArrayBuffer> | readonly FolderFile[];

export interface ReadOptions extends TableOptions {
  /** Whether to take what fits of a grammar that cannot be read whole. */
  readonly partial?: boolean;
}

/** How the caller's user gives the options for a table, and `partial`. */
export interface Advice {
  readonly table: string;
  readonly partial: string;
}

/** Reads any supported file. A plain workspace file does not wait for the readers of other formats to load. */
export async function readContent(
  content: Content,
  fileName: string,
  { partial, ...table }: ReadOptions,
  advice: Advice,
): Promise<Reading> {
  const isChosen = hasChoices(table);
  if (!isChosen && content instanceof Uint8Array && startsAsWorkspace(content))
    return readWorkspaceFile(content);

  const { importFile, importFolder } = await import('@workspace/import/importFile');
  try {
    const reading = await (content instanceof Uint8Array
      ? importFile(content, fileName, table)
      : importFolder(content, fileName, table));
    if (isChosen && !reading.table)
      throw new Refusal(
        `this is ${reading.foreignFormat ?? 'a workspace'}, so leave out the options for tables.`,
      );
    const { leftOut } = reading.workspace;
    if (reading.foreignFormat && leftOut && !partial)
      throw new Refusal(
        [
          'this grammar cannot be read whole.',
          ...leftOut.map((sentence) => `- ${capitalised(sentence)}`),
          `To take what fits, ${advice.partial}. The figures are then not those of the source.`,
        ].join('\n'),
      );
    return reading;
  } catch (error) {
    if (!(error instanceof TableFault) || isChosen) throw error;
    throw new Refusal(`${error.message} To read it another way, ${advice.table}.`);
  }
}
