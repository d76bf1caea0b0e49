import type { Example } from '@content/examples/example';
import { FIRST_EXAMPLE } from '@content/examples/rewriting';
import { explain, Refusal } from '@engine/refusal';
import { isCancellation } from '@worker/client/cancellation';
import type { Drafts } from '@workspace/drafts';
import { translateView, type View } from '@workspace/view';
import { EMPTY_WORKSPACE, findItem, type Workspace } from '@workspace/workspace';
import { dismiss, notify } from '@ui/notices';
import { isEmbedded } from '../address';
import { currentWork } from '../work';
import { useDrafts } from '../drafts';
import { readView } from '../readView';
import { useVisit } from '../user/visit';
import { useView } from '../view';
import { amendWorkspace, currentWorkspace, useWorkspaceStore } from '../workspace';
import {
  commitAndSave,
  isUntouched,
  keepFileOf,
  namedView,
  useSaving,
  warnOfCopy,
  warnOfUnstored,
} from './autosave';
import { readCopy, type Copy } from './copies';
import { findRecord, freeTitle, lastSavedId, type Found } from './reading';
import { downloadRecord, isRecord } from './records';
import { randomId } from '@workspace/randomId';
import { recallSession, type Session } from './session';
import { discardRecord, replayWrites, takeOver } from './writing';
import { resetTransient } from '../transient/store';

export interface Source {
  readonly id?: string;
  readonly drafts?: Drafts;
  /** What was stored, if the workspace was read from a record. */
  readonly synced?: Copy['synced'];
  readonly edited?: boolean;
  /** Whether the workspace that is left stays stored even if it is an untouched example. */
  readonly keepsLast?: boolean;
}

/** Whatever is opened gets a record of its own, so it never replaces the user's work. */
export function openWorkspace(
  workspace: Workspace,
  view: View<string>,
  { id = randomId(), drafts = {}, synced, edited, keepsLast }: Source = {},
): void {
  commitAndSave();
  dismiss(({ kind }) => kind !== 'work');
  const isReopened = useSaving.getState().id === id;
  if (!isReopened && !isEmbedded) leave(keepsLast);
  resetTransient({ isReopened });
  useSaving.setState({
    id,
    copyId: randomId(),
    original: edited ? undefined : workspace,
    synced,
    status: 'saving',
  });
  if (synced) keepFileOf(synced.workspace, synced.content);
  useDrafts.setState(drafts, true);
  useWorkspaceStore.setState({ workspace });
  useWorkspaceStore.temporal.getState().clear();
  useView.setState(
    translateView(view, (name) => findItem(workspace, name)?.key),
    true,
  );
}

function leave(keeps = false): void {
  const saving = useSaving.getState();
  const workspace = currentWorkspace();
  if (saving.id === '') return;
  if (isUntouched()) {
    if (!keeps) discardRecord(saving.id, saving.synced?.content).catch(() => undefined);
  } else if (saving.status === 'not saved') warnOfUnstored(currentWork());
  else if (!keeps && !useView.getState().learn)
    notify({ kind: 'news', text: `“${workspace.title}” is kept in the File menu.` });
}

export const openExample = ({ workspace, view }: Example, source?: Source): void =>
  openWorkspace(workspace, view, source);

/** It opens at once, and gets a title of its own when storage has answered. */
export function openEmpty(): void {
  const id = randomId();
  openWorkspace(EMPTY_WORKSPACE, { tab: 'Edit', chosen: {} }, { id });
  void freeTitle(EMPTY_WORKSPACE.title, id).then((title) => {
    if (useSaving.getState().id !== id || currentWorkspace().title !== EMPTY_WORKSPACE.title) return;
    const wasUntouched = isUntouched();
    amendWorkspace((workspace) => ({ ...workspace, title }));
    if (wasUntouched) useSaving.setState({ original: currentWorkspace() });
  });
}

interface Opening {
  readonly view?: View<string>;
  readonly keepsLast?: boolean;
}

/** A record that cannot be read stays in storage as it is. Returns whether it has opened, unless the user cancels. */
export const openStored = async (id: string, opening?: Opening): Promise<boolean> =>
  openRecord(id, await findRecord(id), opening);

async function openRecord(
  id: string,
  { stored, waitsIn }: Found,
  { view, keepsLast }: Opening = {},
): Promise<boolean> {
  if (stored === undefined) return false;
  try {
    if (!isRecord(stored)) throw new Refusal('It is damaged, or from a later release.');
    const copy = await readCopy(id, stored);
    if (waitsIn) takeOver(waitsIn);
    openWorkspace(copy.workspace, view ?? copy.view, { ...copy, keepsLast });
    return true;
  } catch (error) {
    if (isCancellation(error)) throw error;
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

/** Opens what this tab had open, or else what was saved last, or the first example on a first visit. */
export async function restoreWorkspace(): Promise<void> {
  const isOpen = () => useSaving.getState().id !== '';
  await replayWrites();
  const session = recallSession();
  if (session) await resume(session);
  if (isOpen()) return;
  const id = await lastSavedId();
  if (id !== undefined) await openStored(id);
  else useVisit.setState({ isNewcomer: !session });
  if (!isOpen()) openExample(FIRST_EXAMPLE);
}

async function resume({ id, copyId, view, untouched }: Session): Promise<void> {
  const opening = { view: readView(view) };
  if (await openStored(copyId, opening)) return warnOfCopy();
  const found = await findRecord(id);
  await openRecord(id, { ...found, stored: found.stored ?? untouched }, opening);
}

export async function catchUp(id: string): Promise<void> {
  if (await openStored(id, { view: namedView() }))
    notify({ kind: 'news', text: 'This workspace has caught up with another tab.' });
}
