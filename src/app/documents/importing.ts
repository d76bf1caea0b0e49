import { create } from 'zustand';
import { explain } from '../../engine/refusal';
import type { Reading } from '../../workspace/file/read';
import type { Import } from '../../workspace/import/importFile';
import { itemsOf } from '../../workspace/workspace';
import { addWorkspace } from '../../workspace/workspaceEdits';
import { runOnce } from '../jobs/runOnce';
import { currentWorkspace, editWorkspace } from '../store/document';
import { notify } from '../store/notices';
import { choose, useView, withLessonOpen } from '../store/view';
import { show } from './opening';

/** What has been read, while the user chooses where it goes. */
export const useArrival = create<{ arrival?: Import & { readonly name: string } }>(() => ({}));

/** An import may have been pasted, so it is kept even if it is never edited. */
export function openAsNew({ workspace, foreignFormat }: Import): void {
  const tab =
    itemsOf(workspace, 'rule').length > 0 || workspace.cells.length > 0 ? useView.getState().tab : 'Edit';
  show(workspace, withLessonOpen({ tab, chosen: {} }, workspace), { edited: foreignFormat !== undefined });
}

export function addToOpen({ workspace: other }: Reading): void {
  const count = currentWorkspace().items.length;
  editWorkspace((workspace) => addWorkspace(workspace, other));
  const first = currentWorkspace().items.at(count);
  if (first) choose({ editing: first.key, [first.kind]: first.key });
}

/** A workspace file opens at once, unless `asks`. For any other the user says where it goes. */
export async function takeIn(blob: Blob, name: string, asks: boolean): Promise<void> {
  try {
    const arrival = await runOnce(`Opening ${name}`, (api) => api.openBlob(blob, name));
    if (asks || arrival.foreignFormat) return useArrival.setState({ arrival: { ...arrival, name } });
    openAsNew(arrival);
    if (arrival.warnings.length > 0)
      notify({
        kind: 'warning',
        text: `${name} is open, but may not be what you meant.`,
        details: arrival.warnings,
      });
  } catch (error) {
    notify({
      kind: 'error',
      text: `${name} was not opened, and your work is as it was.`,
      details: [explain(error)],
    });
  }
}
