import type { Coefficient } from '@engine/algebra/coefficient';
import { Refusal } from '@engine/refusal';
import type { Figure } from '../figure/figure';
import { asStart } from '../figure/start';
import { findItem, type Workspace } from '../workspace';
import type { Answer } from '../answers/answer';
import type { Exercise } from '../lesson';
import { asFactor } from '../factors';

export type ExerciseOf<Kind extends Exercise['kind']> = Extract<Exercise, { kind: Kind }>;

export interface Marking {
  /** Null if it would be too much work to tell. */
  readonly isRight: boolean | null;
  readonly reason: string;
  /** The answer is wrong only in that it could not be read, and the reason quotes it. */
  readonly isUnread?: boolean;
}

/** The right number, and the numbers that well-known mistakes lead to. */
export interface Solution {
  readonly value: Coefficient;
  readonly commonMistakes: readonly (readonly [value: Coefficient, reason: string])[];
  readonly whyTooHigh?: string;
}

/** Marks any number of answers to one exercise. No answer can make it run for long. */
export type Marker = (answer: Answer) => Marking;

export const right = (reason = ''): Marking => ({ isRight: true, reason });
export const wrong = (reason: string): Marking => ({ isRight: false, reason });
export const unmarked = (reason: string): Marking => ({ isRight: null, reason });

/** An exercise names its rules and graphs, which a student may have deleted. */
export function figureFor(workspace: Workspace, name: string): Figure {
  const item = findItem(workspace, name);
  if (!item) throw missing(name);
  return item.kind === 'graph' ? asStart(item.figure, workspace) : item.figure;
}

export function factorFor(workspace: Workspace, name: string): Figure {
  const item = findItem(workspace, name);
  if (!item) throw missing(name);
  return asFactor(item);
}

export const missing = (name: string): Refusal =>
  new Refusal(
    `This exercise needs ${name}, which is not in the library. Undo its deletion, or draw it again.`,
  );
