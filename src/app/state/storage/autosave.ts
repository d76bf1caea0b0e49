import { create } from 'zustand';
import { memoised } from '../../../engine/memo';
import { versionOf } from '../../../workspace/file/versions';
import { workspaceJson } from '../../../workspace/file/write';
import { translateView, type View } from '../../../workspace/view';
import type { Workspace } from '../../../workspace/workspace';
import { notify } from '../../ui/notices';
import { commitTyping } from '../../ui/typing';
import { areSameDrafts, useDrafts } from '../drafts';
import { useView } from '../view';
import { amendWorkspace, currentWorkspace, exportWorkspace, useWorkspaceStore } from '../workspace';
import { watchJournal, type Content } from './journal';
import { askToPersist, copyTitle, newId, type StoredRecord } from './records';
import { rememberSession } from './session';
import { journalPendingWrites, replayJournal, THIS_TAB, writeRecord } from './writing';

interface Saving {
  /** The stored record that the open workspace goes to. */
  readonly id: string;
  /** Where it goes if another tab has changed that record. It is new whenever a workspace is opened. */
  readonly copyId: string;
  /** The workspace as it came from an example or a file. Unless it has changed, its record is not worth keeping. */
  readonly original?: Workspace;
  /** What this tab has last read from the record, or written to it. */
  readonly synced?: { readonly workspace: Workspace; readonly content: Content };
  readonly status: 'saving' | 'saved' | 'not saved';
}

export const useSaving = create<Saving>(() => ({ id: '', copyId: '', status: 'saving' }));

const TYPING_PAUSE_MS = 500;

const texts = new WeakMap<Workspace, string>();
let latestSave = 0;
let warned = false;
/** The save that the latest changes are waiting for. */
let dueSave: (() => Promise<void>) | undefined;

export const namedView = (): View<string> =>
  translateView(useView.getState(), (key) => currentWorkspace().items.find((item) => item.key === key)?.name);

export const isUntouched = (): boolean =>
  currentWorkspace() === useSaving.getState().original && areSameDrafts(useDrafts.getState(), {});

function hasUnsavedEdits(): boolean {
  const { synced } = useSaving.getState();
  if (!synced) return !isUntouched();
  return (
    currentWorkspace() !== synced.workspace || !areSameDrafts(useDrafts.getState(), synced.content.drafts)
  );
}

function currentRecord(): StoredRecord {
  const workspace = currentWorkspace();
  return {
    version: versionOf(workspace),
    title: workspace.title,
    file: memoised(texts, workspace, () => JSON.stringify(workspaceJson(workspace))),
    drafts: useDrafts.getState(),
    view: namedView(),
    // Always later than the last, so that it orders the writes of this tab.
    savedAt: Math.max(Date.now(), latestSave + 1),
    edited: !isUntouched(),
    writer: THIS_TAB,
  };
}

async function save(catchUp: (id: string) => void): Promise<void> {
  const workspace = currentWorkspace();
  const { id, copyId, synced } = useSaving.getState();
  const record = currentRecord();
  const { file, drafts, view, savedAt } = record;
  latestSave = savedAt;
  useSaving.setState({ status: 'saving' });
  rememberSession({ id, copyId, view });
  if (record.edited && useWorkspaceStore.temporal.getState().pastStates.length > 0) askToPersist();
  try {
    const write = { id, record, base: synced?.content, isOpen: true };
    const storedAs = await writeRecord(hasUnsavedEdits() ? { ...write, copyId } : write);
    warned = false;
    if (useSaving.getState().copyId !== copyId) return;
    if (storedAs === id)
      useSaving.setState({
        synced: { workspace, content: { file, drafts } },
        ...(savedAt === latestSave && { status: 'saved' }),
      });
    else if (storedAs !== undefined) continueAsCopy(storedAs);
    else if (!hasUnsavedEdits()) catchUp(id);
  } catch {
    useSaving.setState({ status: 'not saved' });
    if (!warned) warnUnsaved();
    warned = true;
  }
}

/** Both tabs have edited, so each keeps its own work. */
function continueAsCopy(id: string): void {
  commitTyping();
  useSaving.setState({ id, copyId: newId(), original: undefined, synced: undefined });
  amendWorkspace((workspace) => ({ ...workspace, title: copyTitle(workspace.title) }));
  warnOfCopy();
}

export function warnOfCopy(): void {
  notify({
    kind: 'warning',
    text: 'Another tab has changed this workspace. Its work is untouched, and yours goes on here as a copy.',
  });
}

function warnUnsaved(): void {
  notify({
    kind: 'warning',
    text: 'This workspace is not saved: the browser’s storage is full or blocked. Download it to keep your work.',
    action: { label: 'Download', run: () => exportWorkspace(currentWorkspace()) },
  });
}

function saveIfDue(): void {
  const start = dueSave;
  dueSave = undefined;
  void start?.();
}

/** Commits what is being typed, and starts saving it. Returns whether all of it was accepted. */
export function commitAndSave(): boolean {
  const isAccepted = commitTyping();
  saveIfDue();
  return isAccepted;
}

/** Any call may be the last that the page gets. Returns whether nothing would then be lost. */
function prepareToClose(): boolean {
  const isAccepted = commitAndSave();
  const isJournalled = journalPendingWrites();
  const { id, copyId, status } = useSaving.getState();
  if (isUntouched()) rememberSession({ id, copyId, view: namedView(), untouched: currentRecord() });
  return isAccepted && isJournalled && (status !== 'not saved' || isUntouched());
}

/** Keeps the open workspace and view stored from now on. `catchUp` opens what another tab has saved since. */
export function startAutosave(catchUp: (id: string) => void): void {
  const saveAfter = (wait: (then: () => void) => void) => () => {
    dueSave = () => save(catchUp);
    wait(saveIfDue);
  };
  // One action may change several stores, and is saved once, whole.
  const saveSoon = saveAfter(queueMicrotask);
  useWorkspaceStore.subscribe(saveSoon);
  useView.subscribe(saveSoon);
  useDrafts.subscribe(saveAfter((then) => setTimeout(then, TYPING_PAUSE_MS)));
  saveSoon();

  void replayJournal().then((hasReplayed) => hasReplayed && saveSoon());
  watchJournal(() => void replayJournal());

  // A phone may end a hidden page without another event.
  document.addEventListener('visibilitychange', () =>
    document.hidden ? prepareToClose() : void replayJournal().then(saveSoon),
  );
  addEventListener('pagehide', prepareToClose);
  addEventListener('beforeunload', (event) => {
    if (!prepareToClose()) event.preventDefault();
  });
}
