import type { Figure } from '../figure/figure';
import type { Exercise } from '../lesson';
import type { NamedOverlap } from './namedOverlap';

/** The forms that an answer takes, each under its key in the answers file. */
export interface AnswerForms {
  readonly value: string;
  readonly graph: Figure;
  readonly rule: Figure;
  readonly overlap: NamedOverlap;
  /** The graph after each step. */
  readonly walk: readonly Figure[];
}

export type AnswerForm = keyof AnswerForms;

/** What a student gives for one exercise, in one of the forms. It names nothing in their copy of the sheet. */
export type Answer = Partial<AnswerForms>;

export const FORM_OF_KIND = {
  count: 'value',
  terms: 'value',
  coefficient: 'value',
  overlaps: 'value',
  result: 'graph',
  rule: 'rule',
  rejected: 'overlap',
  states: 'value',
  reach: 'walk',
  conflicts: 'value',
  corner: 'graph',
  kinds: 'value',
} as const satisfies Record<Exercise['kind'], AnswerForm>;
