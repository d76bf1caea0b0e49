import { useStore } from 'zustand';
import { notify } from '@ui/notices';
import { changeToShow } from './changeToShow';
import { useView } from './view';
import { useWorkspaceStore } from './workspace';

const { temporal } = useWorkspaceStore;

/** Goes one step through the history, and shows what that has changed. */
function go(way: 'undo' | 'redo'): void {
  const from = useWorkspaceStore.getState();
  temporal.getState()[way]();
  const to = useWorkspaceStore.getState();
  if (from.toggle !== to.toggle) return (way === 'undo' ? from : to).toggle?.();
  const change = changeToShow(from.workspace, to.workspace, useView.getState());
  if (change?.view) useView.setState(change.view);
  if (change?.text)
    notify({ kind: 'news', text: `${way === 'undo' ? 'Undone' : 'Redone'}: ${change.text}.` });
}

export const undo = (): void => go('undo');
export const redo = (): void => go('redo');
export const useCanUndo = (): boolean => useStore(temporal, ({ pastStates }) => pastStates.length > 0);
export const useCanRedo = (): boolean => useStore(temporal, ({ futureStates }) => futureStates.length > 0);
