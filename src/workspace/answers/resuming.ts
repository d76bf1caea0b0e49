import * as z from 'zod/mini';
import { readDrafts, type Drafts } from '../drafts';
import { setFigure } from '../edits/workspaceEdits';
import { isDrawn } from '../sheets/drawings';
import { corrected, editedAsStudent, sheetOf } from '../copies/given';
import { findItem, type Workspace } from '../workspace';
import { FORM_OF_KIND, type Answer } from './answer';
import { FORM_SCHEMAS } from './formSchemas';
import { questionsOf, type Question } from './questions';
import { answerDraft, answerName, drawingFor, stillAsked, tickName, type Work } from './keptAnswers';
import { readAnswer } from './readAnswer';

// Takes kept answers up again. That needs their schemas, for which the first sum does not wait.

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
