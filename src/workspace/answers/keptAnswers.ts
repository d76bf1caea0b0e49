import type { Drafts } from '../drafts';
import { digestOf } from '../copies/digest';
import { isDrawn } from '../sheets/drawings';
import { sheetOf } from '../copies/given';
import { findItem, type Workspace } from '../workspace';
import { FORM_OF_KIND, type Answer } from './answer';
import { answerJson } from './forms';
import { askedIn, questionsOf, unchangedQuestions, type Question } from './questions';

// While a student works, each answer is a draft. Its name holds the exercise's id and digest, so that it never
// passes to another exercise, nor to another version of its own.

/** A copy of a sheet, with what has been answered in it. */
export interface Work {
  readonly workspace: Workspace;
  readonly drafts: Drafts;
}

export const answerName = ({ exercise, digest }: Question): string => `answer ${digest} ${exercise.id}`;
export const tickName = ({ exercise, digest }: Question): string => `solved ${digest} ${exercise.id}`;

/** A value is kept as it was typed, and any other answer as a file has it. */
export const answerDraft = (question: Question, answer: Answer): Drafts => ({
  [answerName(question)]: answer.value ?? JSON.stringify(answerJson(answer)),
});

/** Tells answers apart. Moving a vertex changes none. */
export const answerDigest = (question: Question, drafts: Drafts): string =>
  digestOf((drafts[answerName(question)] ?? '').replace(/,"x":[^,]+,"y":[^}]+/g, ''));

/** A tick is for one answer, and so is gone while that is changed. */
export const tickDraft = (question: Question, drafts: Drafts): Drafts => ({
  [tickName(question)]: answerDigest(question, drafts),
});

export const isSolved = (question: Question, drafts: Drafts): boolean =>
  drafts[tickName(question)] === answerDigest(question, drafts);

export const hasAnswers = ({ workspace, drafts }: Work): boolean =>
  questionsOf(sheetOf(workspace)).some(
    (question) => answerName(question) in drafts || tickName(question) in drafts,
  );

/** What an exercise's item holds now, as an answer. */
export function drawingFor({ exercise }: Question, workspace: Workspace): Answer | undefined {
  const item = isDrawn(exercise) ? findItem(workspace, exercise.answer) : undefined;
  return item?.kind === FORM_OF_KIND[exercise.kind] ? { [item.kind]: item.figure } : undefined;
}

/** The exercises that were answered in `work` and that `sheet` still asks, each as it was and as it is. */
export function stillAsked({ workspace, drafts }: Work, sheet: Workspace): [Question, Question][] {
  const former = questionsOf(sheetOf(workspace));
  return unchangedQuestions(former.map(askedIn), questionsOf(sheet)).flatMap((question, n) =>
    question && (answerName(former[n]) in drafts || tickName(former[n]) in drafts)
      ? [[former[n], question]]
      : [],
  );
}
