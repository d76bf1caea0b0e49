import { memoised } from '@engine/memo';
import type { Exercise, Page, PagePlace } from '../lesson';
import { exerciseDigest } from '../copies/digest';
import { distinctTitles } from '../sheets/ids';
import type { Workspace } from '../workspace';

/** An exercise with its place in the sheet, and the digest of what decides its answer. */
export interface Question {
  /** The lesson's title. Where several lessons have one title, the later ones are numbered. */
  readonly lesson: string;
  /** Counted from 1 in each lesson. */
  readonly number: number;
  readonly exercise: Exercise;
  readonly digest: string;
  readonly lessonIndex: number;
}

const known = new WeakMap<Workspace, readonly Question[]>();

export const questionsOf = (sheet: Workspace): readonly Question[] =>
  memoised(known, sheet, () =>
    distinctTitles(sheet.lessons).flatMap((lesson, lessonIndex) =>
      (sheet.lessons[lessonIndex].exercises ?? []).map((exercise, index) => {
        return { lesson, number: index + 1, exercise, digest: exerciseDigest(exercise, sheet), lessonIndex };
      }),
    ),
  );

/** What an answer was given to. */
export interface Asked {
  readonly id?: string;
  readonly digest?: string;
}

export const askedIn = ({ exercise, digest }: Question): Required<Asked> => ({ id: exercise.id, digest });

/**
 * For each of `asked`, the question that still asks just that. The digest alone will do where the id does not, as
 * in a file without ids that has been reordered by hand.
 */
export function unchangedQuestions(
  asked: readonly Asked[],
  questions: readonly Question[],
): (Question | undefined)[] {
  const byId = new Map(questions.map((question) => [question.exercise.id, question]));
  const same = asked.map(({ id = '', digest }) =>
    byId.get(id)?.digest === digest ? byId.get(id) : undefined,
  );
  const taken = new Set(same);
  return asked.map(({ digest }, index) => {
    const question = same[index] ?? questions.find((free) => free.digest === digest && !taken.has(free));
    taken.add(question);
    return question;
  });
}

export const questionLabel = ({ lesson, number }: Pick<Question, 'lesson' | 'number'>): string =>
  `${lesson}, exercise ${number}`;

/** The questions of each lesson that has any. */
export const byLesson = (questions: readonly Question[]): Question[][] =>
  questions
    .filter(({ number }) => number === 1)
    .map((first) => questions.filter(({ lesson }) => lesson === first.lesson));

export const placeOfQuestion = ({ lessonIndex, number }: Question, { lessons }: Workspace): PagePlace => ({
  lesson: lessonIndex,
  page: (lessons[lessonIndex].steps?.length ?? 0) + number - 1,
});

export const questionFor = (page: Page | undefined, sheet: Workspace): Question | undefined =>
  questionsOf(sheet).find(({ exercise }) => exercise === page);
