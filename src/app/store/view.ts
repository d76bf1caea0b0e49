import { create } from 'zustand';
import { MAX_STATES } from '../../engine/limits';
import { SLOTS, TABS } from '../../workspace/lessons/lesson';
import { itemsOf, type Item, type Workspace } from '../../workspace/workspace';
import { currentWorkspace, useDocument } from './document';

export type Tab = (typeof TABS)[number];
export const isTab = (name: unknown): name is Tab => TABS.some((tab) => tab === name);

export type Slot = (typeof SLOTS)[number];

export const SIMULATE_PANELS = ['Live run', 'Equations', 'States', 'Hamiltonian'] as const;

export interface SimulateSettings {
  readonly until: number;
  readonly runs: number;
  readonly seed: number;
  readonly maxStates: number;
  readonly panel: (typeof SIMULATE_PANELS)[number];
}

export const SIMULATE_RANGES = {
  until: [1e-9, 1e9],
  runs: [1, 1e6],
  seed: [0, 2 ** 32 - 1],
  maxStates: [1, MAX_STATES],
} as const;

export interface View<Reference = number> {
  readonly tab: Tab;
  /** Items by their keys while the page runs, and by their names in storage and in examples. */
  readonly chosen: Partial<Record<Slot, Reference>>;
  /** Whether Apply and Compose show DPO beside SqPO. */
  readonly compares?: boolean;
  readonly simulate?: Partial<SimulateSettings>;
  /** While the Learn panel is open: the workspace's lesson that it shows, if any, and which page of it. */
  readonly learn?: { readonly lesson?: number; readonly page?: number };
  /** One line that says what to try. */
  readonly hint?: string;
}

export const useView = create<View>(() => ({ tab: 'Edit', chosen: {} }));

export function choose(chosen: View['chosen'], tab?: Tab): void {
  useView.setState((view) => ({ tab: tab ?? view.tab, chosen: { ...view.chosen, ...chosen } }));
}

/** A factor of a product may be a graph, which then stands for its observable. */
export function candidatesFor(workspace: Workspace, slot: Slot): Item[] {
  if (slot === 'rule' || slot === 'graph') return itemsOf(workspace, slot);
  return [...itemsOf(workspace, 'rule'), ...itemsOf(workspace, 'graph')];
}

/** The chosen item, or a stand-in where none is chosen or it has been deleted. */
export function itemIn(workspace: Workspace, slot: Slot, key: number | undefined): Item | undefined {
  const candidates = candidatesFor(workspace, slot);
  return (
    candidates.find((item) => item.key === key) ??
    (slot === 'second' ? itemsOf(workspace, 'rule').at(1) : undefined) ??
    candidates.at(0)
  );
}

export function useChosen(slot: Slot): Item | undefined {
  const key = useView((view) => view.chosen[slot]);
  return useDocument(({ workspace }) => itemIn(workspace, slot, key));
}

export const chosenItem = (slot: Slot): Item | undefined =>
  itemIn(currentWorkspace(), slot, useView.getState().chosen[slot]);

export function translateView<From, To>(
  view: View<From>,
  translate: (reference: From) => To | undefined,
): View<To> {
  const chosen: View<To>['chosen'] = {};
  for (const slot of SLOTS) {
    const reference = view.chosen[slot];
    if (reference !== undefined) chosen[slot] = translate(reference);
  }
  return { ...view, chosen };
}

/** A lecturer's sheet opens at its first lesson. */
export const withLessonOpen = (view: View<string>, { lessons }: Workspace): View<string> =>
  lessons.length > 0 && !view.learn ? { ...view, learn: { lesson: 0 } } : view;

export function toggleLearning(): void {
  useView.setState(({ learn }) => ({
    learn: learn ? undefined : { lesson: currentWorkspace().lessons.length > 0 ? 0 : undefined },
  }));
}

/** Counts how often a lesson has set a view up, which then starts afresh. */
export const useSetUps = create(() => 0);
