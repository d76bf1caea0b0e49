import type * as z from 'zod/mini';
import { namesUsedIn } from '@engine/algebra/expression/tokens';
import type { Semantics } from '@engine/theory';
import type { Hideable } from './lessonParts';
import type { lessonSchema } from './lessonSchema';
import { SLOTS } from './view';

/** A lesson as a file may have it. `identified` fills in what it leaves open. */
export type WrittenLesson = z.output<typeof lessonSchema>;
type WrittenExercise = NonNullable<WrittenLesson['exercises']>[number];

/** Its id lasts through every change, and no other exercise of its sheet has it. */
export type Exercise = WrittenExercise & { readonly id: string; readonly semantics: Semantics };
export type Page = NonNullable<WrittenLesson['steps']>[number];

/** Steps to follow in the real views, and then exercises. It holds no answer: those are computed. */
export type Lesson = Omit<WrittenLesson, 'exercises'> & { readonly exercises?: Exercise[] };

export type Show = NonNullable<Page['show']>;

/** Pages are counted through a lesson's steps and on through its exercises. */
export interface PagePlace {
  readonly lesson: number;
  readonly page: number;
}

export const pagesOf = ({ steps = [], exercises = [] }: Lesson): (Page | Exercise)[] => [
  ...steps,
  ...exercises,
];
export const isExercise = (page: Page | Exercise): page is Exercise => 'kind' in page;

export const exercisesOf = ({ lessons }: { readonly lessons: readonly Lesson[] }): Exercise[] =>
  lessons.flatMap(({ exercises = [] }) => exercises);

export const pageLabel = ({ steps = [] }: Lesson, page: number): string =>
  page < steps.length ? `Step ${page + 1}` : `Exercise ${page - steps.length + 1}`;

/** The rules and graphs that a page opens, in the order in which a view shows them. */
export function namesShownIn({ show = {} }: Page): string[] {
  const { square, editing, rule, graph, third, second, first, start, rules = [] } = show;
  return [
    ...new Set(
      [square, editing, rule, graph, third, second, first, start, ...rules].flatMap((name) => name ?? []),
    ),
  ];
}

/** The fields that hold a name, a list of names, or an expression over names. */
export const NAMING = new Set<string>([
  ...SLOTS,
  'square',
  'expression',
  'term',
  'from',
  'to',
  'answer',
  'notIn',
  'start',
  'rules',
  'goal',
  'generatingFunction',
  'distribution',
]);

/** A page's text, and its hint if it has one. */
export const textsOf = (page: Page | Exercise): string[] =>
  isExercise(page) && page.hint !== undefined ? [page.text, page.hint] : [page.text];

export function withTexts<L extends WrittenLesson>(lesson: L, change: (text: string) => string): L {
  const changed = (page: Page & { hint?: string }) => ({
    ...page,
    text: change(page.text),
    ...(page.hint !== undefined && { hint: change(page.hint) }),
  });
  const { steps, exercises } = lesson;
  return {
    ...lesson,
    ...(steps && { steps: steps.map(changed) }),
    ...(exercises && { exercises: exercises.map(changed) }),
  };
}

/** The names and expressions that an exercise asks about. */
export const sourcesAskedIn = (exercise: Exercise): string[] =>
  Object.entries(exercise)
    .flatMap(([key, value]): unknown => (NAMING.has(key) && key !== 'answer' ? value : []))
    .filter((source) => typeof source === 'string');

export const namesAskedIn = (exercise: Exercise): string[] => [
  ...new Set(sourcesAskedIn(exercise).flatMap(namesUsedIn)),
];

/** A page's own list replaces its lesson's. The state space would find the way to a goal for the student. */
export const hiddenOn = (page: Page | Exercise, lesson: Lesson): readonly Hideable[] => [
  ...(page.hide ?? lesson.hide ?? []),
  ...(isExercise(page) && page.kind === 'reach' ? (['states'] as const) : []),
];
