import type { Slot } from '@workspace/view';
import {
  actingRulesOf,
  allowedGraphsOf,
  constraintsOf,
  hostsOf,
  type Item,
  type Workspace,
} from '@workspace/workspace';
import { useView } from './view';
import { currentWorkspace, useWorkspaceStore } from './workspace';

/** A factor of a product may be a graph, which then stands for its observable. */
export function candidatesFor(workspace: Workspace, slot: Slot): Item[] {
  const [rules, graphs] = [actingRulesOf(workspace), allowedGraphsOf(workspace)];
  if (slot === 'rule') return rules;
  if (slot === 'graph') return graphs;
  return [...rules, ...graphs, ...(slot === 'editing' ? constraintsOf(workspace) : [])];
}

/** The chosen item, or a stand-in where none is chosen or it has been deleted. */
export function itemIn(workspace: Workspace, slot: Slot, key: number | undefined): Item | undefined {
  const candidates = candidatesFor(workspace, slot);
  return (
    candidates.find((item) => item.key === key) ??
    (slot === 'second' ? actingRulesOf(workspace).at(1) : undefined) ??
    (slot === 'graph' ? hostsOf(workspace).at(0) : undefined) ??
    candidates.at(0)
  );
}

export function useChosen(slot: Slot): Item | undefined {
  const key = useView((view) => view.chosen[slot]);
  return useWorkspaceStore(({ workspace }) => itemIn(workspace, slot, key));
}

export const chosenItem = (slot: Slot): Item | undefined =>
  itemIn(currentWorkspace(), slot, useView.getState().chosen[slot]);
