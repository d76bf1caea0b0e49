import type * as z from 'zod/mini';
import { namesUsedIn } from '../../engine/algebra/expression/tokens';
import type { lessonSchema } from './schema';
import { SLOTS } from '../view';

/** Steps to follow in the real views, and then exercises. It holds no answer: those are computed. */
export type Lesson = z.output<typeof lessonSchema>;
export type Exercise = NonNullable<Lesson['exercises']>[number];
export type Page = NonNullable<Lesson['steps']>[number];

export type Show = NonNullable<Page['show']>;

export const pagesOf = ({ steps = [], exercises = [] }: Lesson): (Page | Exercise)[] => [
  ...steps,
  ...exercises,
];
export const isExercise = (page: Page | Exercise): page is Exercise => 'kind' in page;

export const pageLabel = ({ steps = [] }: Lesson, page: number): string =>
  page < steps.length ? `Step ${page + 1}` : `Exercise ${page - steps.length + 1}`;

/** The rules and graphs that a page opens, in the order in which a view shows them. */
export function namesShownIn({ show = {} }: Page): string[] {
  const { editing, rule, graph, third, second, first, start, rules = [] } = show;
  return [
    ...new Set([editing, rule, graph, third, second, first, start, ...rules].flatMap((name) => name ?? [])),
  ];
}

/** The fields that hold a name, a list of names, or an expression over names. */
const NAMING = new Set<string>([
  ...SLOTS,
  'expression',
  'term',
  'from',
  'to',
  'answer',
  'notIn',
  'start',
  'rules',
  'goal',
]);

/** The fields that hold prose, with expressions between dollar signs. */
const PROSE = new Set(['text', 'hint']);

export function renameInLesson(lesson: Lesson, inSource: (source: string) => string): Lesson {
  const renamed = (key: string, value: unknown): unknown => {
    if (PROSE.has(key) && typeof value === 'string') return value.replace(/\$[^$]+\$/g, inSource);
    if (!NAMING.has(key)) return value;
    if (Array.isArray(value)) return value.map((name) => renamed(key, name));
    return typeof value === 'string' ? inSource(value) : value;
  };
  return JSON.parse(JSON.stringify(lesson, renamed)) as Lesson;
}

/** The names that an exercise asks about. */
export function namesAskedIn(exercise: Exercise): string[] {
  const sources = Object.entries(exercise)
    .flatMap(([key, value]): unknown => (NAMING.has(key) && key !== 'answer' ? value : []))
    .filter((source) => typeof source === 'string');
  return [...new Set(sources.flatMap(namesUsedIn))];
}
