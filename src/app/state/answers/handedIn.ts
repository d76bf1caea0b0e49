import type { ChosenFile } from '@worker/files/opening';
import { notify } from '@ui/notices';
import { isUntouched, useSaving } from '../storage/autosave';
import { loadHandedIn, storeHandedIn } from '../storage/handedInFiles';
import { useTransient } from '../transient/store';
import { showDialog } from '../user/visit';
import { amendWorkspace, currentWorkspace } from '../workspace';

/** Adds files to the table of marks, and shows it. `name` is what to call them. */
export async function markFiles(files: readonly ChosenFile[], name: string): Promise<void> {
  if (currentWorkspace().lessons.some(({ exercises = [] }) => exercises.length > 0)) {
    await recallHandedIn();
    setHandedIn([...(useTransient.getState().handedIn ?? []), ...files]);
    showDialog('Marks');
  } else
    notify({
      kind: 'error',
      text: `The answers in ${name} were not marked: this workspace has no exercises.`,
      details: [
        'Open your own copy of the sheet first, from its file or its link. Then drop the answers on it.',
      ],
    });
}

/** Reads the open workspace's files from storage, unless that has been done. */
export async function recallHandedIn(): Promise<void> {
  if (useTransient.getState().handedIn) return;
  const { id } = useSaving.getState();
  const stored = await loadHandedIn(id);
  if (useSaving.getState().id === id) useTransient.setState(({ handedIn = stored }) => ({ handedIn }));
}

export function setHandedIn(files: readonly ChosenFile[]): void {
  useTransient.setState({ handedIn: files });
  // A sheet that is just as it was opened would not stay stored.
  if (isUntouched()) amendWorkspace((workspace) => ({ ...workspace }));
  storeHandedIn(useSaving.getState().id, files).catch(() => {
    if (files.length > 0)
      notify({
        kind: 'warning',
        text: 'The table of marks is not saved: the browser’s storage is full or blocked. Download the CSV to keep it.',
      });
  });
}
