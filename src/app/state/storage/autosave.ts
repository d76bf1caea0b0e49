import { create } from 'zustand';
import { memoised } from '@engine/memo';
import type { Work } from '@workspace/answers/keptAnswers';
import { versionOf } from '@workspace/file/versions';
import { workspaceJson } from '@workspace/file/write';
import { translateView, type View } from '@workspace/view';
import type { Workspace } from '@workspace/workspace';
import { dismiss, notify, type Notice } from '@ui/notices';
import { commitTyping } from '@ui/input/typing';
import { useDrafts } from '../drafts';
import { areSameDrafts } from '@workspace/drafts';
import { currentWork } from '../work';
import { downloadWork } from '../downloads';
import { useView } from '../view';
import { amendWorkspace, currentWorkspace, useWorkspaceStore } from '../workspace';
import { watchJournal, type Content } from './journal';
import { askToPersist, copyTitle, watchForLoss, type StoredRecord } from './records';
import { randomId } from '@workspace/randomId';
import { rememberSession } from './session';
import { journalPendingWrites, replayWrites, THIS_TAB, writeRecord } from './writing';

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

const PAUSE_MS = 500;

const files = new WeakMap<Workspace, Pick<Content, 'version' | 'file'>>();
let latestSave = 0;
/** Whether there are changes for which no save has started. */
let isDue = false;
/** Opens what another tab has saved since. */
let catchUp: ((id: string) => void) | undefined;

const NOT_SAVED: Notice = {
  kind: 'warning',
  text: 'This workspace is not saved: the browser’s storage is full or blocked. Download it to keep your work.',
  action: { label: 'Download', run: () => downloadWork(currentWork()) },
};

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

/** Until it is edited, a workspace is saved as the text that it was read from. Other tabs would take any other for an edit. */
export function keepFileOf(workspace: Workspace, { version, file }: Content): void {
  files.set(workspace, { version, file });
}

function currentRecord(): StoredRecord {
  const workspace = currentWorkspace();
  return {
    ...memoised(files, workspace, () => ({
      version: versionOf(workspace),
      file: JSON.stringify(workspaceJson(workspace)),
    })),
    title: workspace.title,
    sheetId: workspace.sheetId,
    drafts: useDrafts.getState(),
    view: namedView(),
    // Always later than the last, so that it orders the writes of this tab.
    savedAt: Math.max(Date.now(), latestSave + 1),
    edited: !isUntouched(),
    writer: THIS_TAB,
  };
}

async function save(): Promise<void> {
  const workspace = currentWorkspace();
  const { id, copyId, synced } = useSaving.getState();
  const record = currentRecord();
  const { version, file, drafts, view, savedAt } = record;
  latestSave = savedAt;
  rememberSession({ id, copyId, view });
  const hasDrawn = useWorkspaceStore.temporal.getState().pastStates.length > 0;
  if (record.edited && (hasDrawn || !areSameDrafts(drafts, synced?.content.drafts))) askToPersist();
  const hasEdits = hasUnsavedEdits();
  const isStillOpen = () => useSaving.getState().copyId === copyId;
  try {
    const write = { id, record, base: synced?.content, isOpen: true };
    const storedAs = await writeRecord(hasEdits ? { ...write, copyId } : write);
    if (!isStillOpen()) return;
    dismiss((notice) => notice === NOT_SAVED);
    if (storedAs === id)
      useSaving.setState({
        synced: { workspace, content: { version, file, drafts } },
        ...(savedAt === latestSave && !isDue && { status: 'saved' }),
      });
    else if (storedAs !== undefined) continueAsCopy(storedAs);
    else if (!hasUnsavedEdits()) catchUp?.(id);
  } catch {
    if (isStillOpen()) {
      if (useSaving.getState().status !== 'not saved') notify(NOT_SAVED);
      useSaving.setState({ status: 'not saved' });
    } else if (hasEdits) warnOfUnstored({ workspace, drafts: drafts ?? {} });
  }
}

/** Both tabs have edited, so each keeps its own work. */
function continueAsCopy(id: string): void {
  commitTyping();
  useSaving.setState({ id, copyId: randomId(), original: undefined, synced: undefined });
  amendWorkspace((workspace) => ({ ...workspace, title: copyTitle(workspace.title) }));
  warnOfCopy();
}

export function warnOfCopy(): void {
  notify({
    kind: 'warning',
    text: 'Another tab has changed this workspace. Its work is untouched, and yours goes on here as a copy.',
  });
}

export function warnOfUnstored(work: Work): void {
  const action = { label: 'Download it', run: () => downloadWork(work) };
  notify({ kind: 'error', text: `“${work.workspace.title}” could not be stored in this browser.`, action });
}

function saveIfDue(): void {
  if (!isDue) return;
  isDue = false;
  void save();
}

const saveAfter = (wait: (then: () => void) => void) => (): void => {
  isDue = true;
  if (useSaving.getState().status === 'saved') useSaving.setState({ status: 'saving' });
  wait(saveIfDue);
};

/** One action may change several stores, and is saved once, whole. */
const saveSoon = saveAfter(queueMicrotask);
const saveAfterPause = saveAfter((then) => setTimeout(then, PAUSE_MS));

/** Stores all that is waiting, for when there may be room again, or another tab may have written. */
export const saveAgain = saveAfter((then) => void replayWrites().then(then));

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

/** Keeps the open workspace and view stored from now on. */
export function startAutosave(onOutdated: (id: string) => void): void {
  catchUp = onOutdated;
  useWorkspaceStore.subscribe(saveSoon);
  useView.subscribe(saveSoon);
  useDrafts.subscribe(saveAfterPause);
  saveAgain();

  watchJournal(() => void replayWrites());
  // While it is being cleared, storage refuses a new connection.
  watchForLoss(saveAfterPause);

  // A phone may end a hidden page without another event.
  document.addEventListener('visibilitychange', () => (document.hidden ? prepareToClose() : saveAgain()));
  addEventListener('pagehide', prepareToClose);
  addEventListener('beforeunload', (event) => {
    if (!prepareToClose()) event.preventDefault();
  });
}
