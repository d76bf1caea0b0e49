import type { Item } from '@workspace/workspace';

/** What the user wants of a file. With `ask`, as on a paste, they have not said. */
export interface Intent {
  readonly action: 'open' | 'add' | 'ask' | 'mark';
  /** The empty rule or graph for which the file was picked. */
  readonly fills?: Item;
}

export const FILE_INPUT_ID = 'open-file';

let intent: Intent | undefined;

/** Shows the browser's picker, for files or for a folder. */
export function pickFile(wanted: Intent, what: 'files' | 'folder' = 'files'): void {
  intent = wanted;
  const input = document.getElementById(FILE_INPUT_ID);
  if (!(input instanceof HTMLInputElement)) return;
  input.webkitdirectory = what === 'folder';
  input.click();
}

/** Why the picker was shown. It holds for one answer. */
export function takeIntent(): Intent {
  const taken = intent ?? { action: 'open' };
  intent = undefined;
  return taken;
}
