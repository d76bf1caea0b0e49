import { create } from 'zustand';
import { remembered } from '../../engine/memory';
import { workspaceJson } from '../../workspace/file/write';
import type { Workspace } from '../../workspace/workspace';
import { exportWorkspace } from '../export/download';
import { amendWorkspace, currentWorkspace, useDocument } from '../store/document';
import { notify } from '../store/notices';
import { translateView, useView, type View } from '../store/view';
import { isRecord, newId, replaceRecord } from './storage';

interface Saving {
  /** The stored record that the open workspace goes to. */
  readonly id: string;
  /** The workspace as it came from an example or a file. Unless it has changed, its record is not worth keeping. */
  readonly original?: Workspace;
  /** What this tab has last read from the record, or written to it. */
  readonly synced?: { readonly workspace: Workspace; readonly file: string };
  readonly status: 'saving' | 'saved' | 'not saved';
}

export const useSaving = create<Saving>(() => ({ id: '', status: 'saving' }));

const THIS_TAB = newId();
const texts = new WeakMap<Workspace, string>();
let latestSave = 0;
let warned = false;

/** Whether a record holds nothing that this tab has not seen. */
export const isKnownTo =
  ({ synced }: Saving) =>
  (stored: unknown): boolean =>
    isRecord(stored) && (stored.writer === THIS_TAB || stored.file === synced?.file);

export const namedView = (): View<string> =>
  translateView(useView.getState(), (key) => currentWorkspace().items.find((item) => item.key === key)?.name);

/** Saves at once, with no delay in which a reload could lose an edit. The browser keeps the writes in order. */
async function save(catchUp: (id: string) => void): Promise<void> {
  const workspace = currentWorkspace();
  const saving = useSaving.getState();
  const { id, original } = saving;
  const file = remembered(texts, workspace, () => JSON.stringify(workspaceJson(workspace)));
  const record = {
    title: workspace.title,
    file,
    view: namedView(),
    savedAt: Date.now(),
    edited: workspace !== original,
  };
  const thisSave = ++latestSave;
  useSaving.setState({ status: 'saving' });
  try {
    const isWritten = await replaceRecord(id, { version: 1, ...record, writer: THIS_TAB }, isKnownTo(saving));
    warned = false;
    if (useSaving.getState().id !== id) return;
    if (isWritten)
      useSaving.setState({
        synced: { workspace, file },
        ...(thisSave === latestSave && { status: 'saved' }),
      });
    else if (currentWorkspace() === saving.synced?.workspace) catchUp(id);
    else branchOff();
  } catch {
    useSaving.setState({ status: 'not saved' });
    if (!warned) warnUnsaved();
    warned = true;
  }
}

/** Both tabs have edited, so each keeps its own work. */
function branchOff(): void {
  const { title } = currentWorkspace();
  useSaving.setState({ id: newId(), original: undefined, synced: undefined });
  amendWorkspace((workspace) => ({ ...workspace, title: `${title} (copy)` }));
  notify({
    kind: 'warning',
    text: `Another tab has changed “${title}”. Its work is untouched, and yours goes on here as a copy.`,
  });
}

function warnUnsaved(): void {
  notify({
    kind: 'warning',
    text: 'This workspace is not saved: the browser’s storage is full or blocked. Download it to keep your work.',
    action: { label: 'Download', run: () => exportWorkspace(currentWorkspace()) },
  });
}

/** Keeps the open workspace and view stored from now on. `catchUp` opens what another tab has saved since. */
export function startAutosave(catchUp: (id: string) => void): void {
  // One action may change several stores, and is saved once, whole.
  let queued = false;
  const queue = () => {
    if (queued) return;
    queued = true;
    queueMicrotask(() => {
      queued = false;
      void save(catchUp);
    });
  };
  useDocument.subscribe(queue);
  useView.subscribe(queue);
  queue();

  document.addEventListener('visibilitychange', () => {
    // Leaving a field commits what has been typed into it.
    if (document.hidden && document.activeElement?.matches('input, textarea'))
      (document.activeElement as HTMLElement).blur();
    queue();
  });
  addEventListener('beforeunload', (event) => {
    const { status, original } = useSaving.getState();
    if (status === 'not saved' && original !== currentWorkspace()) event.preventDefault();
  });
}
