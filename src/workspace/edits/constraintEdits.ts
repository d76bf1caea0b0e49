import type { Figure } from '../figure/figure';
import type { Item, Workspace } from '../workspace';
import { addItem } from './workspaceEdits';

/** Marks a graph or a rule as one that must never occur, or lifts that mark. */
export const setConstraint = (workspace: Workspace, key: number, isConstraint: boolean): Workspace => ({
  ...workspace,
  items: workspace.items.map((item) => (item.key === key ? { ...item, isConstraint } : item)),
});

export function addConstraint(workspace: Workspace, wish: string, figure: Figure): [Workspace, Item] {
  const [extended, graph] = addItem(workspace, 'graph', wish, figure);
  return [setConstraint(extended, graph.key, true), { ...graph, isConstraint: true }];
}
