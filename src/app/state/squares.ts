import { isCancellation } from '@worker/client/cancellation';
import type { Ask } from '@worker/client/lease';
import { explain } from '@engine/refusal';
import { rename } from '@workspace/edits/workspaceEdits';
import { findSquare, type Square } from '@workspace/square';
import { addSquare, changeSquare, removeSquare } from '@workspace/squares/squareEdits';
import { plainName } from '@workspace/text/names';
import { notify } from '@ui/notices';
import { undo } from './history';
import { runOnce } from './jobs/runOnce';
import { notifyOfEdit } from './library';
import { useView } from './view';
import { currentWorkspace, editWorkspace, useWorkspaceStore } from './workspace';

/** The square that Edit shows, if it shows one. */
export function useOpenSquare(): Square | undefined {
  const name = useView((view) => view.square);
  return useWorkspaceStore(({ workspace }) => findSquare(workspace, name));
}

export const openSquare = ({ name }: Square): void => useView.setState({ tab: 'Edit', square: name });

const EMPTY_SQUARE: Square = { name: 'S_1', find: 'pushout', corners: {}, arrows: {} };

export function newSquare(wished = EMPTY_SQUARE): void {
  const [workspace, square] = addSquare(currentWorkspace(), wished);
  editWorkspace(() => workspace);
  openSquare(square);
}

/** Adds a square that the worker makes, and opens it. */
export function newSquareFrom(ask: Ask<Square>): void {
  runOnce('Opening the square', ask).then(
    newSquare,
    (error: unknown) => !isCancellation(error) && notify({ kind: 'news', text: explain(error) }),
  );
}

export const editSquare = ({ name }: Square, change: (square: Square) => Square): void =>
  editWorkspace((workspace) => changeSquare(workspace, name, change));

export function renameSquare({ name }: Square, to: string): void {
  editWorkspace((workspace) => rename(workspace, name, to));
  useView.setState(({ square }) => ({ square: square === name ? to : square }));
}

export function deleteSquare({ name }: Square): void {
  editWorkspace((workspace) => removeSquare(workspace, name));
  notifyOfEdit(`${plainName(name)} is deleted.`, 'Undo', undo);
}
