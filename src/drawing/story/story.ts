import type { DisplayFigure } from '@workspace/figure/display';
import type { KeyPairs, Selection, Side } from '@workspace/figure/figure';
import type { Highlights } from '@workspace/figure/highlights';
import type { StepCaption } from '@workspace/text/sentence';
import type { ItemKind } from '@workspace/workspace';

/** A story says how things stand after each step. The movement in between follows from that. */
export interface StoryStep extends StepCaption {
  /** The upper row, in the order in which they act. */
  readonly rules: readonly StoryPicture[];
  /** The lower row, in the order of time. */
  readonly graphs: readonly StoryPicture[];
  /** The rule on the way from each of those to the next. */
  readonly arrows: readonly string[];
  /** The ids of those of the lower row that a phone and a strip show. Without it they show all. */
  readonly about?: readonly string[];
  /** Whether a strip shows all of them nonetheless. */
  readonly isWholeInStrip?: boolean;
  /** Where the elements that the sentence names are highlighted. */
  readonly lit: readonly PanelId[];
  /** A panel that none of these leads to goes on from the panel with its own id. */
  readonly moves?: readonly Move[];
  /** Threads join the highlighted vertices of these two. */
  readonly threads?: readonly [PanelId, PanelId];
  /** Under the lower row, the innermost first. */
  readonly brackets?: readonly Bracket[];
}

export interface StoryPicture {
  readonly id: string;
  readonly kind: ItemKind;
  readonly title: string;
  /** Left out while it is awaited. The graphs of a story share their coordinates, so an element keeps its place. */
  readonly figure?: DisplayFigure;
  /** What is gone, and still shown faintly. */
  readonly faint?: Selection;
  /** What it highlights whatever the sentence names. */
  readonly highlights?: Highlights;
  /** Set on a graph with coordinates of its own, which for now stands where the graph with this id will. */
  readonly inPlaceOf?: string;
}

/** A panel is a graph on its plate: a picture of a graph, whose id it has, or one side of a rule's. */
export type PanelId = string;

export const sidePanel = (rule: string, side: Side, pattern?: number): PanelId =>
  pattern ? `${rule} pattern ${pattern}` : `${rule} ${side}`;

/** A panel of the step before, or a copy of it, travels to one of this step. */
export interface Move {
  readonly from: PanelId;
  readonly to: PanelId;
  /** Without them, each element goes to the one with its key. */
  readonly pairs?: KeyPairs;
}

export interface Bracket {
  /** Ids of the lower row. */
  readonly from: string;
  readonly to: string;
  readonly text: string;
}
