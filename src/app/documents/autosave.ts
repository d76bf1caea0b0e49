import { useEffect } from 'react';
import { create } from 'zustand';
import { workspaceJson } from '../../workspace/file/write';
import type { Workspace } from '../../workspace/workspace';
import { currentWorkspace, useDocument } from '../store/document';
import { notify } from '../store/notices';
import { translateView, useView } from '../store/view';
import { exportWorkspace } from './exporting';
import { saveRecord } from './storage';

interface Saving {
  /** The stored record that the open workspace goes to. */
  readonly id: string;
  /** The workspace as it came from an example or a file. Unless it has changed, its record is not worth keeping. */
  readonly original?: Workspace;
  readonly status: 'saving' | 'saved' | 'not saved';
}

export const useSaving = create<Saving>(() => ({ id: '', status: 'saving' }));

const texts = new WeakMap<Workspace, string>();
let latestSave = 0;
let warned = false;

/** Saves at once, with no delay in which a reload could lose an edit. The browser keeps the writes in order. */
async function save(): Promise<void> {
  const workspace = currentWorkspace();
  const { id, original } = useSaving.getState();
  const file = texts.get(workspace) ?? JSON.stringify(workspaceJson(workspace));
  texts.set(workspace, file);
  const view = translateView(
    useView.getState(),
    (key) => workspace.items.find((item) => item.key === key)?.name,
  );

  const thisSave = ++latestSave;
  useSaving.setState({ status: 'saving' });
  try {
    await saveRecord(id, {
      version: 1,
      title: workspace.title,
      file,
      view,
      savedAt: Date.now(),
      edited: workspace !== original,
    });
    if (thisSave === latestSave) useSaving.setState({ status: 'saved' });
    warned = false;
  } catch {
    useSaving.setState({ status: 'not saved' });
    if (!warned) warnUnsaved();
    warned = true;
  }
}

function warnUnsaved(): void {
  notify({
    kind: 'warning',
    text: 'The browser will not store this workspace. Export it to keep your work.',
    action: { label: 'Export', run: () => exportWorkspace(currentWorkspace()) },
  });
}

/** Keeps the open workspace and view stored. Returns the id of their record. */
export function useAutosave(): string {
  useEffect(() => {
    // One action may change several stores, and is saved once, whole.
    let queued = false;
    const queue = () => {
      if (queued) return;
      queued = true;
      queueMicrotask(() => {
        queued = false;
        void save();
      });
    };
    const subscriptions = [useDocument.subscribe(queue), useView.subscribe(queue)];
    queue();
    return () => subscriptions.forEach((unsubscribe) => unsubscribe());
  }, []);
  return useSaving((saving) => saving.id);
}
