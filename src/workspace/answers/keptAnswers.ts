import * as z from 'zod/mini';
import { readDrafts, type Drafts } from '../drafts';
import { setFigure } from '../edits/workspaceEdits';
import { digestOf } from '../copies/digest';
import { isDrawn } from '../sheets/drawings';
import { corrected, editedAsStudent, sheetOf } from '../copies/given';
import { findItem, type Workspace } from '../workspace';
import { FORM_OF_KIND, type Answer } from './answer';
import { answerJson, FORM_SCHEMAS, readAnswer } from './forms';
import { askedIn, questionsOf, unchangedQuestions, type Question } from './questions';

// While a student works, each answer is a draft. Its name holds the exercise's id and digest, so that it never
// passes to another exercise, nor to another version of its own.

/** A copy of a sheet, with what has been answered in it. */
export interface Work {
  readonly workspace: Workspace;
  readonly drafts: Drafts;
}

export const answerName = ({ exercise, digest }: Question): string => `answer ${digest} ${exercise.id}`;
const tickName = ({ exercise, digest }: Question) => `solved ${digest} ${exercise.id}`;

/** A value is kept as it was typed, and any other answer as a file has it. */
export const answerDraft = (question: Question, answer: Answer): Drafts => ({
  [answerName(question)]: answer.value ?? JSON.stringify(answerJson(answer)),
});

const answerSchema = z.object(FORM_SCHEMAS);

/** The student's answer as it stands, whether it is right, wrong or unchecked. One that storage has damaged is none. */
export function keptAnswer(question: Question, drafts: Drafts, directed: boolean): Answer | undefined {
  const draft = drafts[answerName(question)] ?? '';
  if (draft.trim() === '') return undefined;
  if (FORM_OF_KIND[question.exercise.kind] === 'value') return { value: draft };
  try {
    return readAnswer(answerSchema.parse(JSON.parse(draft)), '', directed);
  } catch {
    return undefined;
  }
}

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

/** Puts each kept drawing into the item in which it is drawn. */
export const withKeptDrawings = ({ workspace, drafts }: Work): Workspace =>
  questionsOf(sheetOf(workspace)).reduce((soFar, question) => {
    const item = isDrawn(question.exercise) && findItem(workspace, question.exercise.answer);
    const drawing = drawingFor(question, workspace);
    const isThere =
      drawing && answerDraft(question, drawing)[answerName(question)] === drafts[answerName(question)];
    const figure = item && !isThere && keptAnswer(question, drafts, workspace.directed)?.[item.kind];
    return figure ? editedAsStudent(soFar, (ready) => setFigure(ready, item.key, figure)) : soFar;
  }, workspace);

/** The exercises that were answered in `work` and that `sheet` still asks, each as it was and as it is. */
export function stillAsked({ workspace, drafts }: Work, sheet: Workspace): [Question, Question][] {
  const former = questionsOf(sheetOf(workspace));
  return unchangedQuestions(former.map(askedIn), questionsOf(sheet)).flatMap((question, n) =>
    question && (answerName(former[n]) in drafts || tickName(former[n]) in drafts)
      ? [[former[n], question]]
      : [],
  );
}

/** Goes on with some work in another version of its sheet. The drafts for exercises that have changed lie unused. */
export function carriedOver(work: Work, sheet: Workspace): Work {
  const pairs = stillAsked(work, sheet);
  const moved = pairs.flatMap(([former, present]) =>
    [answerName, tickName].map((nameOf) => [nameOf(former), nameOf(present)]),
  );
  const drafts = readDrafts({
    ...work.drafts,
    ...Object.fromEntries(moved.map(([from]) => [from, undefined])),
    ...Object.fromEntries(moved.map(([from, to]) => [to, work.drafts[from]])),
  });
  const drawn = pairs.flatMap(([{ exercise }]) => (isDrawn(exercise) ? exercise.answer : []));
  return {
    workspace: withKeptDrawings({ workspace: corrected(work.workspace, sheet, drawn), drafts }),
    drafts,
  };
}
