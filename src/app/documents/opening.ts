import { explain, Refusal } from '../../engine/refusal';
import { EMPTY_WORKSPACE, type Workspace } from '../../workspace/workspace';
import type { Example } from '../examples/example';
import { FIRST_EXAMPLE } from '../examples/rewriting';
import { runOnce } from '../jobs/runOnce';
import { currentWorkspace, useDocument } from '../store/document';
import { dismiss, notify } from '../store/notices';
import { isTab, translateView, useView, type View } from '../store/view';
import { useSaving } from './autosave';
import { exportWorkspace } from './exporting';
import { deleteRecord, lastSavedId, loadRecord } from './storage';

const newId = () => crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);

/** Whatever is opened gets a record of its own, so it never replaces the user's work. */
function show(workspace: Workspace, view: View<string>, id = newId(), edited = false): void {
  const left = useSaving.getState();
  const leftWorkspace = currentWorkspace();
  dismiss(({ kind }) => kind !== 'work');
  if (left.original === leftWorkspace) {
    deleteRecord(left.id).catch(() => undefined);
  } else if (left.id !== '' && left.status === 'not saved') {
    const action = { label: 'Export it', run: () => exportWorkspace(leftWorkspace) };
    notify({ kind: 'error', text: `“${leftWorkspace.title}” could not be stored in this browser.`, action });
  } else if (left.id !== '') {
    notify({ kind: 'news', text: `“${leftWorkspace.title}” is kept in the File menu.` });
  }

  useSaving.setState({ id, original: edited ? undefined : workspace });
  useDocument.setState({ workspace });
  useDocument.temporal.getState().clear();
  useView.setState(
    translateView(view, (name) => workspace.items.find((item) => item.name === name)?.key),
    true,
  );
}

/** A copy, so that no trace or choice from an earlier visit to the example applies to it. */
export const openExample = ({ workspace, view }: Example): void => show(structuredClone(workspace), view);
export const openEmpty = (): void => show(EMPTY_WORKSPACE, { tab: 'Edit', chosen: {} });

export async function openFile(file: File): Promise<void> {
  try {
    const { workspace, warnings } = await runOnce(`Opening ${file.name}`, (api) => api.open(file));
    show(workspace, { tab: useView.getState().tab, chosen: {} });
    if (warnings.length > 0)
      notify({
        kind: 'warning',
        text: `${file.name} is open, but may not be what you meant.`,
        details: warnings,
      });
  } catch (error) {
    notify({
      kind: 'error',
      text: `${file.name} was not opened, and your work is as it was.`,
      details: [explain(error)],
    });
  }
}

/** A record that cannot be read stays in storage as it is. */
export async function openStored(id: string): Promise<void> {
  try {
    const record = await loadRecord(id);
    if (!record) throw new Refusal('It is no longer stored.');
    const { workspace } = await runOnce(`Opening ${record.title}`, (api) =>
      api.open(new Blob([record.file])),
    );
    show(
      workspace,
      { ...record.view, tab: isTab(record.view.tab) ? record.view.tab : 'Edit' },
      id,
      record.edited,
    );
  } catch (error) {
    if (useSaving.getState().id === '') openExample(FIRST_EXAMPLE);
    notify({ kind: 'error', text: 'A saved workspace could not be opened.', details: [explain(error)] });
  }
}

/** Opens what was open last, or the first example on a first visit. */
export async function restoreDocument(): Promise<void> {
  const id = await lastSavedId().catch(() => undefined);
  if (id === undefined) openExample(FIRST_EXAMPLE);
  else await openStored(id);
}
