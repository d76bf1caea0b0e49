import { useMemo } from 'react';
import { temporal } from 'zundo';
import { create } from 'zustand';
import { useShallow } from 'zustand/shallow';
import { Refusal } from '@engine/refusal';
import { approachOf } from '@engine/theory';
import { notify } from '@ui/notices';
import { addItem } from '@workspace/edits/workspaceEdits';
import type { Figure } from '@workspace/figure/figure';
import type { RuleOrder } from '@workspace/grammar/precedence';
import { meaningOfTypeGraph } from '@workspace/typing/typeGraph';
import {
  constraintsOf,
  EMPTY_WORKSPACE,
  type FigureTheory,
  type Item,
  type ItemKind,
  type Workspace,
} from '@workspace/workspace';
import { isSameData } from '@workspace/sameData';
import { authored, editedAsAuthor, editedAsStudent } from '@workspace/copies/given';
import { keepingTypeOrder } from '@workspace/typeOrder';
import { useView } from './view';

const UNDO_DEPTH = 500;

interface Undoable {
  readonly workspace: Workspace;
  /**
   * The latest step that changed something outside the workspace. Each call takes it back, or makes it again. The key
   * is always there, since Undo merges an earlier state into this one.
   */
  readonly toggle: (() => void) | undefined;
}

/** The open workspace, with its undo history. */
export const useWorkspaceStore = create<Undoable>()(
  temporal((): Undoable => ({ workspace: EMPTY_WORKSPACE, toggle: undefined }), {
    limit: UNDO_DEPTH,
    equality: (a, b) => a.workspace === b.workspace && a.toggle === b.toggle,
  }),
);

export const currentWorkspace = (): Workspace => useWorkspaceStore.getState().workspace;
export const useWorkspace = (): Workspace => useWorkspaceStore((state) => state.workspace);
export const useDirected = (): boolean => useWorkspaceStore((state) => state.workspace.directed);

/** It stays the same object until one of its parts changes. */
export function useTheory(): FigureTheory {
  const directed = useDirected();
  const approach = useWorkspaceStore(useShallow(({ workspace }) => approachOf(workspace)));
  const constraints = useWorkspaceStore(useShallow(({ workspace }) => constraintsOf(workspace)));
  const typeGraph = useWorkspaceStore(({ workspace }) => meaningOfTypeGraph(workspace.typeGraph));
  return useMemo(
    () => ({ directed, ...approach, constraints, typeGraph }),
    [directed, approach, constraints, typeGraph],
  );
}

function commit(after: Workspace): void {
  const before = currentWorkspace();
  if (!isSameData(before, after)) useWorkspaceStore.setState({ workspace: keepingTypeOrder(before, after) });
}

/** One step of the undo history. A change to the same is none, and so leaves Redo its steps. */
export function editWorkspace(change: (workspace: Workspace) => Workspace): void {
  const before = currentWorkspace();
  const { lesson, isWriting } = useView.getState().learn ?? {};
  const isAnswering = before.forStudents ?? (lesson !== undefined && !isWriting);
  commit((isAnswering ? editedAsStudent : editedAsAuthor)(before, change));
}

/** An edit that may be refused, which is then said. Returns whether it was made. */
export function tryEdit(change: (workspace: Workspace) => Workspace): boolean {
  try {
    editWorkspace(change);
    return true;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    notify({ kind: 'error', text: error.message });
    return false;
  }
}

/** An author's change to the sheet itself, even while they are trying it. */
export const editSheet = (change: (sheet: Workspace) => Workspace): void =>
  commit(editedAsAuthor(authored(currentWorkspace()), change));

/** Makes edits that belong to the last step, as the rest of a drag does. */
export function amending(edit: () => void): void {
  const { pause, resume } = useWorkspaceStore.temporal.getState();
  pause();
  edit();
  resume();
}

export const amendWorkspace = (change: (workspace: Workspace) => Workspace): void =>
  amending(() => editWorkspace(change));

export function createItem(kind: ItemKind, name: string, figure: Figure): Item {
  const [workspace, item] = addItem(currentWorkspace(), kind, name, figure);
  editWorkspace(() => workspace);
  return item;
}

export const retitle = (title: string): void =>
  editWorkspace((workspace) => ({ ...workspace, title: title || EMPTY_WORKSPACE.title }));

export const useRuleOrder = (): RuleOrder =>
  useWorkspaceStore(
    useShallow(({ workspace: { grammar } }) => ({ priorities: grammar?.priorities, stops: grammar?.stops })),
  );
