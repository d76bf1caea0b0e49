import { MAX_STATES } from '@engine/limits';
import type { Sequence } from './sequence';

/** The places where a view holds an item of the library. */
export const SLOTS = ['editing', 'rule', 'graph', 'first', 'second', 'third'] as const;

export const TABS = ['Edit', 'Apply', 'Compose', 'Algebra', 'Explore', 'Simulate'] as const;

export type Tab = (typeof TABS)[number];

export const isTab = (name: unknown): name is Tab => TABS.some((tab) => tab === name);

export type Slot = (typeof SLOTS)[number];

export const SIMULATE_PANELS = ['Live run', 'Equations', 'States', 'Hamiltonian'] as const;

export const EXPLORE_PANELS = ['states', 'conflicts', 'dependencies'] as const;

export type ExplorePanel = (typeof EXPLORE_PANELS)[number];

export interface SimulateSettings {
  readonly until: number;
  readonly runs: number;
  readonly seed: number;
  readonly maxStates: number;
  readonly panel: (typeof SIMULATE_PANELS)[number];
  readonly isLogarithmic: boolean;
}

export const SIMULATE_RANGES = {
  until: [1e-9, 1e9],
  runs: [1, 1e6],
  seed: [0, 2 ** 32 - 1],
  maxStates: [1, MAX_STATES],
} as const;

/** A factor of a chain: an item of the library, or a named sum of the notebook. */
export type ChainFactor<Reference = number> = { readonly item: Reference } | { readonly sum: string };

export interface View<Reference = number> {
  readonly tab: Tab;
  /** Items by their keys while the page runs, and by their names in storage and in examples. */
  readonly chosen: Partial<Record<Slot, Reference>>;
  /** The factors that Compose shows in place of its two or three rules, in written order. */
  readonly chain?: readonly ChainFactor<Reference>[];
  /** The name of the square that Edit shows, in place of a rule or a graph. */
  readonly square?: string;
  /** Whether Edit shows the type graph, unless it shows a square. */
  readonly typeGraph?: boolean;
  /** Whether Apply and Compose show the semantics side by side. */
  readonly compares?: boolean;
  /** Whether rules read left to right, if a link has said so. Otherwise the user's setting holds. */
  readonly mirrored?: boolean;
  /** What Explore shows. Without it, the states. */
  readonly explore?: ExplorePanel;
  readonly simulate?: Partial<SimulateSettings>;
  /** While the Learn panel is open: the workspace's lesson that it shows, if any, which page, and whether in the editor. */
  readonly learn?: { readonly lesson?: number; readonly page?: number; readonly isWriting?: boolean };
  /** The steps taken in Apply, and in Explore: at most one sequence from each graph. */
  readonly traces?: readonly Sequence<Reference>[];
  readonly walks?: readonly Sequence<Reference>[];
  /** One line that says what to try. */
  readonly hint?: string;
}

/** A lesson without a page turns to its first, which sets the views up. */
export const START_OF_SHEET: View<string> = { tab: 'Edit', chosen: {}, learn: { lesson: 0 } };

export function translateView<From, To>(
  view: View<From>,
  translate: (reference: From) => To | undefined,
): View<To> {
  const chosen: View<To>['chosen'] = {};
  for (const slot of SLOTS) {
    const reference = view.chosen[slot];
    if (reference !== undefined) chosen[slot] = translate(reference);
  }
  const [traces, walks] = [view.traces, view.walks].map((sequences) =>
    sequences?.flatMap((sequence) => {
      const graph = translate(sequence.graph);
      const moves = sequence.moves.map((move) => ({
        ...move,
        rule: move.rule === undefined ? undefined : translate(move.rule),
      }));
      return graph === undefined ? [] : { ...sequence, graph, moves };
    }),
  );
  const chain = view.chain?.flatMap((factor): ChainFactor<To> | [] => {
    if ('sum' in factor) return factor;
    const item = translate(factor.item);
    return item === undefined ? [] : { item };
  });
  return { ...view, chosen, chain, traces, walks };
}
