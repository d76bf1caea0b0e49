import { answerDraft, answerName, drawingFor, type Work } from '@workspace/answers/keptAnswers';
import { questionsOf, type Question } from '@workspace/answers/questions';
import { itemDigest } from '@workspace/copies/digest';
import { isAtStart, isDrawn } from '@workspace/sheets/drawings';
import { sheetOf } from '@workspace/copies/given';
import { findItem, type Workspace } from '@workspace/workspace';
import { keepDrafts, useDrafts } from './drafts';
import { useView } from './view';
import { currentWorkspace, useWorkspace, useWorkspaceStore } from './workspace';

export const currentWork = (): Work => ({ workspace: currentWorkspace(), drafts: useDrafts.getState() });
export const useWork = (): Work => ({ workspace: useWorkspace(), drafts: useDrafts() });

/** The sheet as it was given, which decides every answer. */
export const useSheet = (): Workspace => sheetOf(useWorkspace());

/** Takes what an exercise's item holds now for its answer. */
export function keepDrawing(question: Question): void {
  const drawing = drawingFor(question, currentWorkspace());
  if (drawing) keepDrafts(answerDraft(question, drawing));
}

function isDrawnAnew(question: Question, now: Workspace, before: Workspace): boolean {
  const { exercise } = question;
  if (!isDrawn(exercise)) return false;
  const [item, earlier] = [now, before].map((workspace) => findItem(workspace, exercise.answer));
  if (!item || !earlier || item.figure === earlier.figure) return false;
  if (answerName(question) in useDrafts.getState()) return true;
  // Nobody has answered by moving a vertex, or by editing the graph that a starting drawing follows.
  return itemDigest(item) !== itemDigest(earlier) && (now.given !== undefined || !isAtStart(exercise, now));
}

/** From now on, a drawing counts as an answer once it is edited. `opening` changes whenever a workspace is opened. */
export function watchDrawings(opening: () => string): void {
  let watched = opening();
  useWorkspaceStore.subscribe(({ workspace: now }, { workspace: before }) => {
    if (opening() === watched && !useView.getState().learn?.isWriting)
      for (const question of questionsOf(sheetOf(now)))
        if (isDrawnAnew(question, now, before)) keepDrawing(question);
    watched = opening();
  });
}
