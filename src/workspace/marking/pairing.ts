import type { Answer } from '../answers/answer';
import type { GivenAnswer, Submission } from '../answers/answersFile';
import { questionsOf, unchangedQuestions, type Question } from '../answers/questions';
import { quoted } from '../file/fileFault';
import { isPlaceId, placeId } from '../sheets/ids';
import type { Workspace } from '../workspace';

export interface PairedAnswer {
  readonly question: Question;
  readonly answer: Answer;
  /** Whether the exercise asked something else when it was answered. */
  readonly isOutdated: boolean;
}

export const placeOf = ({ lesson, number }: GivenAnswer | Question): string =>
  `exercise ${number} of ${quoted(lesson)}`;

const loosely = (title: string) => title.normalize().trim().replace(/\s+/g, ' ').toLowerCase();

/** Finds the exercise to which each answer was given, and says why where there is none. */
export function pairAnswers(
  { sheetId, sheetTitle, answers }: Submission,
  sheet: Workspace,
): { paired: PairedAnswer[]; warnings: string[] } {
  const questions = questionsOf(sheet);
  const unchanged = unchangedQuestions(answers, questions);
  const answered = new Set(unchanged);
  const isOwn = (sheetId ?? sheet.sheetId) === sheet.sheetId;

  const found = answers.map((given, index): PairedAnswer | string | undefined => {
    const { id, digest, answer } = given;
    const question = unchanged[index];
    if (question) return { question, answer, isOutdated: false };
    if (!isOwn) return undefined;
    const other =
      digest === undefined
        ? questionAt(given, questions)
        : questions.find((one) => one.exercise.id === id && !answered.has(one));
    if (other) return { question: other, answer, isOutdated: digest !== undefined };
    if (digest !== undefined)
      return `what was ${placeOf(given)} is no longer on the sheet, so its answer is not marked.`;
    return questions.some(({ lesson }) => loosely(lesson) === loosely(given.lesson))
      ? `the sheet has no ${placeOf(given)}, so its answer is not marked.`
      : `the sheet has no exercises under ${quoted(given.lesson)}, so the answers to them are not marked.`;
  });

  const paired = found.filter((one) => typeof one === 'object');
  const warnings = found.filter((one) => typeof one === 'string');
  const name = quoted(sheetTitle ?? sheetId ?? '');
  const fitting = paired.filter(({ isOutdated }) => !isOutdated).length;
  if (!isOwn)
    warnings.unshift(
      `these are answers to another sheet, ${name}.${fitting > 0 ? ' Only those to exercises that this one has too are marked.' : ''}`,
    );
  // Two files without ids are one sheet if they have one title.
  else if (sheetId !== undefined && answers.length > 0 && fitting === 0)
    warnings.unshift(`these are answers to another version of ${name}, or to another sheet of that title.`);
  return { paired, warnings };
}

/** An exercise that came without an id has its first place for one, and so is found wherever it has moved since. */
function questionAt({ lesson, number }: GivenAnswer, questions: readonly Question[]): Question | undefined {
  const hasPlaceIds = questions.some(({ exercise }) => isPlaceId(exercise.id));
  const firstPlace = (question: Question) =>
    hasPlaceIds ? question.exercise.id : placeId(question.lesson, question.number);
  return (
    questions.find((question) => firstPlace(question) === placeId(lesson, number)) ??
    questions.find((question) => loosely(firstPlace(question)) === placeId(loosely(lesson), number))
  );
}
