import { findSquare } from '@workspace/square';
import { EMPTY_TYPE_GRAPH, type TypeGraph } from '@workspace/typing/typeGraph';
import { undo } from './history';
import { notifyOfEdit } from './library';
import { useView } from './view';
import { editWorkspace, useWorkspaceStore } from './workspace';

/** The type graph, if Edit shows it. */
export function useOpenTypeGraph(): TypeGraph | undefined {
  const [isChosen, square] = [useView((view) => view.typeGraph), useView((view) => view.square)];
  return useWorkspaceStore(({ workspace }) =>
    isChosen && !findSquare(workspace, square) ? workspace.typeGraph : undefined,
  );
}

/** A new `chosen` tells the library's dialog that a choice has been made. */
export const openTypeGraph = (): void =>
  useView.setState(({ chosen }) => ({
    tab: 'Edit',
    chosen: { ...chosen },
    square: undefined,
    typeGraph: true,
  }));

export function newTypeGraph(): void {
  editWorkspace((workspace) => ({ ...workspace, typeGraph: EMPTY_TYPE_GRAPH }));
  openTypeGraph();
}

export function deleteTypeGraph(): void {
  editWorkspace((workspace) => ({ ...workspace, typeGraph: undefined }));
  notifyOfEdit('The type graph is deleted. Any type goes again, and none has subtypes.', 'Undo', undo);
}
