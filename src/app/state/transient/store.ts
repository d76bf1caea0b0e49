import { create } from 'zustand';
import type { EdgeOrigins } from '@engine/rewriting/edgeOrigins';
import type { DerivationScene } from '@worker/apply/application';
import type { ChosenFile, Moment } from '@worker/files/opening';
import type { Pairing } from '@worker/naming/pairing';
import type { ElementKey, Figure, Selection } from '@workspace/figure/figure';
import type { PagePlace } from '@workspace/lesson';
import type { Move } from '@workspace/sequence';
import type { Item } from '@workspace/workspace';
import type { NamedOverlap } from '@workspace/answers/namedOverlap';
import type { WithBasis } from './basis';
import { resetEditor } from './editor';
import type { TermFilter } from '@workspace/sums/termFilter';

/** An overlap that the user has opened, and the term that it gives, where that is known. */
export interface OverlapChoice {
  readonly overlap: Pairing;
  readonly termKey?: string;
  /** Whether a panel has started with it, and the user has not chosen it. */
  readonly isDefault?: boolean;
  /** Whether it was made on the board. */
  readonly isGlued?: boolean;
}

/** What the user has done on the board for gluing by hand. */
export interface Gluing {
  readonly pairs: ReadonlyMap<ElementKey, ElementKey>;
  readonly pending?: ElementKey;
  readonly edgeOrigins?: EdgeOrigins;
  readonly variants?: NamedOverlap['variants'];
}

export interface TraceStep extends Pick<Move, 'layout'> {
  readonly rule: Item;
  readonly match: Pairing;
  readonly result: Figure;
}

export type RuleAtMatch = Pick<TraceStep, 'rule' | 'match'>;

/** A step in Explore. */
export interface WalkStep extends TraceStep {
  readonly scene: DerivationScene;
  /** Where the result holds the pattern that was searched for. */
  readonly found?: Selection;
}

export interface StepOf {
  readonly traces: TraceStep;
  readonly walks: WalkStep;
}

export type SequenceKind = keyof StepOf;

/** The steps that some moves have come to. */
export interface Taken<Step> {
  readonly moves: readonly Move[];
  readonly steps: readonly Step[];
  /** Why there are fewer of them. */
  readonly obstacle?: string;
}

/** Those of the trace, and of the walk, that were last on screen. */
export type TakenByKind = { readonly [Kind in SequenceKind]?: WithBasis<Taken<StepOf[Kind]>> };

/** What the table of conflicts shows. */
export interface ConflictChoice {
  /** The keys of the open cell's rules: the row's, then the column's. */
  readonly pair?: readonly [number, number];
  /** The place of the open case in the cell's list. */
  readonly index: number;
  /** How far a common successor is looked for. */
  readonly maxSteps: number;
}

/** What outlasts a visit to another tab, or is set by one view for another. None of it is saved or undone. */
interface Transient extends TakenByKind {
  readonly overlap?: WithBasis<OverlapChoice | undefined>;
  /** The key of the result whose matches alone Apply lists. */
  readonly term?: WithBasis<string | undefined>;
  /** Each choice is a new object, so that choosing a match again starts it again. */
  readonly match?: WithBasis<{ readonly match: Pairing }>;
  /** The match with which Apply pairs the chosen one. */
  readonly held?: WithBasis<RuleAtMatch | undefined>;
  readonly gluing?: WithBasis<Gluing>;
  /** What the views have yet to take up of the link that opened them. */
  readonly linked?: Moment;
  readonly conflict?: ConflictChoice;
  /** By the expression of their sums. A graph goes by its key, so a filter follows its edits. */
  readonly filters?: ReadonlyMap<string, TermFilter<number>>;
  /** The key of the term whose tracelets Compose shows, with the expression of its chain. */
  readonly chainTerm?: WithBasis<{ readonly source: string; readonly key: string }>;
  /** Where a student has stopped in a sheet that has just opened at its start. */
  readonly stoppedAt?: PagePlace;
  /** Counts how often a lesson has set a view up, which then starts afresh. */
  readonly setUps: number;
  /** The files of answers that have been dropped on the sheet, once they have been read from storage. */
  readonly handedIn?: readonly ChosenFile[];
}

const INITIAL: Transient = { setUps: 0 };

export const useTransient = create<Transient>(() => INITIAL);

/** The one reset, whenever a workspace opens. If it replaces an earlier version of itself, only the choices go. */
export function resetTransient({ isReopened }: { isReopened: boolean }): void {
  const { setUps, handedIn } = useTransient.getState();
  useTransient.setState(isReopened ? { ...INITIAL, setUps, handedIn } : INITIAL, true);
  if (!isReopened) resetEditor();
}
