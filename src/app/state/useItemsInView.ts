import type { Slot, Tab, View } from '@workspace/view';
import type { Item, Workspace } from '@workspace/workspace';
import { findSquare } from '@workspace/square';
import { useView } from './view';
import { itemIn } from './chosen';
import { useWorkspace } from './workspace';
import { chainIn } from './chain';

const SLOTS_OF: Record<Tab, readonly Slot[]> = {
  Edit: ['editing'],
  Apply: ['rule', 'graph'],
  Compose: ['third', 'second', 'first'],
  Algebra: [],
  Explore: [],
  Simulate: [],
};

export function slotsInView({ tab, chosen, square, typeGraph, chain }: View, workspace: Workspace): Slot[] {
  if (tab === 'Edit' && (findSquare(workspace, square) ?? (typeGraph && workspace.typeGraph))) return [];
  if (tab === 'Compose' && chainIn(workspace, chain)) return [];
  return SLOTS_OF[tab].filter((slot) => slot !== 'third' || chosen.third !== undefined);
}

/** The rules and graphs that the open tab shows. */
export function useItemsInView(): Item[] {
  const workspace = useWorkspace();
  const view = useView();
  return [
    ...new Set(
      slotsInView(view, workspace).flatMap((slot) => itemIn(workspace, slot, view.chosen[slot]) ?? []),
    ),
  ];
}
