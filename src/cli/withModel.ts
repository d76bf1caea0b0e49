import { openModel, type OpenModel } from '@api/model';
import { COMMAND, onFile } from './client';
import { openFile } from './openFile';
import { print } from './output';

/** Prints what `work` makes of a file's model. */
export async function withModel(
  path: string,
  work: (opened: OpenModel) => string[] | Promise<string[]>,
): Promise<void> {
  const workspace = await openFile(path);
  await print(await onFile(path, () => work(openModel(workspace, COMMAND))));
}
