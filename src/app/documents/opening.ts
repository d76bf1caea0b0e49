import { explain, Refusal } from '../../engine/refusal';
import { EMPTY_WORKSPACE, findItem, type Workspace } from '../../workspace/workspace';
import type { Example } from '../examples/example';
import { FIRST_EXAMPLE } from '../examples/rewriting';
import { exportWorkspace } from '../export/download';
import { runOnce } from '../jobs/runOnce';
import { isEmbedded } from '../sharing/address';
import { currentWorkspace, useDocument } from '../store/document';
import { dismiss, notify } from '../store/notices';
import { readView } from '../store/readView';
import { translateView, useView, type View } from '../store/view';
import { isKnownTo, namedView, useSaving } from './autosave';
import { downloadRecord, isRecord, lastSavedId, loadRecord, newId, replaceRecord } from './storage';

interface Source {
  readonly id?: string;
  /** The stored text that the workspace was read from. */
  readonly file?: string;
  readonly edited?: boolean;
  /** Whether the workspace that is left stays stored even if it is an untouched example. */
  readonly keepsLast?: boolean;
}

/** Whatever is opened gets a record of its own, so it never replaces the user's work. */
export function show(
  workspace: Workspace,
  view: View<string>,
  { id = newId(), file, edited, keepsLast }: Source = {},
): void {
  dismiss(({ kind }) => kind !== 'work');
  if (useSaving.getState().id !== id && !isEmbedded) leave(keepsLast);
  useSaving.setState({
    id,
    original: edited ? undefined : workspace,
    synced: file === undefined ? undefined : { workspace, file },
  });
  useDocument.setState({ workspace });
  useDocument.temporal.getState().clear();
  useView.setState(
    translateView(view, (name) => findItem(workspace, name)?.key),
    true,
  );
}

function leave(keeps = false): void {
  const saving = useSaving.getState();
  const workspace = currentWorkspace();
  if (saving.id === '') return;
  if (saving.original === workspace) {
    if (!keeps) replaceRecord(saving.id, undefined, isKnownTo(saving)).catch(() => undefined);
  } else if (saving.status === 'not saved') {
    const action = { label: 'Download it', run: () => exportWorkspace(workspace) };
    notify({ kind: 'error', text: `“${workspace.title}” could not be stored in this browser.`, action });
  } else if (!keeps && !useView.getState().learn)
    notify({ kind: 'news', text: `“${workspace.title}” is kept in the File menu.` });
}

/** A copy, so that no trace or choice from an earlier visit to the example applies to it. */
export const openExample = ({ workspace, view }: Example, source?: Source): void =>
  show(structuredClone(workspace), view, source);

export const openEmpty = (): void => show({ ...EMPTY_WORKSPACE }, { tab: 'Edit', chosen: {} });

/** A record that cannot be read stays in storage as it is. Returns whether it has opened. */
export async function openStored(
  id: string,
  { view, keepsLast }: { view?: View<string>; keepsLast?: boolean } = {},
): Promise<boolean> {
  const stored = await loadRecord(id).catch(() => undefined);
  if (stored === undefined) return false;
  try {
    if (!isRecord(stored)) throw new Refusal('It is damaged, or from a later release.');
    const { file, title, edited } = stored;
    const { workspace } = await runOnce(`Opening ${title}`, (api) => api.openText(file));
    show(workspace, view ?? readView(stored.view), { id, file, edited, keepsLast });
    return true;
  } catch (error) {
    if (useSaving.getState().id === '') openExample(FIRST_EXAMPLE);
    const action = { label: 'Download it', run: () => downloadRecord(stored) };
    notify({
      kind: 'error',
      text: 'A saved workspace could not be opened. It stays as it is.',
      details: [explain(error)],
      action,
    });
    return false;
  }
}

/** Opens what was open last, or the first example on a first visit. */
export async function restoreDocument(): Promise<void> {
  const id = await lastSavedId().catch(() => undefined);
  if (id !== undefined) await openStored(id);
  if (useSaving.getState().id === '') openExample(FIRST_EXAMPLE);
}

export async function catchUp(id: string): Promise<void> {
  if (await openStored(id, { view: namedView() }))
    notify({ kind: 'news', text: 'This workspace has caught up with another tab.' });
}
