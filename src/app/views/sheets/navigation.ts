import { COURSE } from '@content/course/course';
import { recordOfLesson } from '@content/course/released';
import { explain } from '@engine/refusal';
import { openTypeGraph } from '@state/typeGraph';
import { EMPTY_FIGURE, isEmpty } from '@workspace/figure/figure';
import { ignoreCancellation, isCancellation } from '@worker/client/cancellation';
import { withKeptDrawings } from '@workspace/answers/resuming';
import { grammarOf } from '@workspace/grammar/grammar';
import { panelAskedBy } from '@workspace/sheets/explorePanel';
import { isExercise, pagesOf, type Exercise, type Page, type Show } from '@workspace/lesson';
import { SIMULATE_PANELS, START_OF_SHEET, translateView } from '@workspace/view';
import { findItem } from '@workspace/workspace';
import { unbegun } from '@state/storage/releasedWork';
import { useDrafts } from '@state/drafts';
import { editGrammar } from '@state/grammar';
import { setSemantics } from '@state/semantics';
import { commitAndSave, useSaving } from '@state/storage/autosave';
import { readCopy } from '@state/storage/copies';
import { openStored, openWorkspace } from '@state/storage/opening';
import { openCopy } from '@state/storage/openSheet';
import { findRecord } from '@state/storage/reading';
import { isRecord } from '@state/storage/records';
import { forgetOverlap } from '@state/transient/composeChoice';
import { chooseConflict } from '@state/transient/conflictChoice';
import { useEditor } from '@state/transient/editor';
import { useTransient } from '@state/transient/store';
import { useVisit } from '@state/user/visit';
import { choose, showInExplore, useView } from '@state/view';
import { chosenItem } from '@state/chosen';
import { amending, amendWorkspace, currentWorkspace } from '@state/workspace';
import { notify } from '@ui/notices';

/** Which lesson of the course a stored record is, or -1. */
export const courseIndexOf = (id: string): number =>
  COURSE.findIndex(({ sheetId }) => recordOfLesson(sheetId) === id);

/** A lesson has a record of its own, which keeps what the student has done in it. */
export async function openLesson(index: number): Promise<void> {
  const lesson = COURSE[index];
  const [id, left] = [recordOfLesson(lesson.sheetId), useSaving.getState().id];
  const keepsLast = courseIndexOf(left) < 0;
  if (keepsLast) useVisit.setState({ ownWorkId: left });
  commitAndSave();
  const { stored } = await findRecord(id);
  try {
    if (isRecord(stored)) openCopy(await readCopy(id, stored), lesson, START_OF_SHEET, keepsLast);
    else openWorkspace(lesson, START_OF_SHEET, { id, keepsLast, drafts: unbegun(lesson).drafts });
    turnTo(0, 0);
  } catch (error) {
    if (!isCancellation(error))
      notify({ kind: 'error', text: 'The lesson was not opened.', details: [explain(error)] });
  }
}

export const backToWork = (id: string): Promise<void> =>
  openStored(id).then(() => useView.setState({ learn: undefined }), ignoreCancellation);

/** Turns to a page, and sets the views up for it. */
export function turnTo(lesson: number, page: number): void {
  if (useView.getState().learn?.page !== undefined) useTransient.setState({ stoppedAt: undefined });
  useView.setState({ learn: { lesson, page } });
  // The editor has put the starting drawings back.
  amendWorkspace((workspace) => withKeptDrawings({ workspace, drafts: useDrafts.getState() }));
  const shown = pagesOf(currentWorkspace().lessons[lesson]).at(page);
  if (shown) setUp(shown);
}

const showOf = (page: Page | Exercise): Show => ({ ...(isExercise(page) && viewFor(page)), ...page.show });

export const hasView = (page: Page | Exercise): boolean => Object.keys(showOf(page)).length > 0;

/** The views see to the rest of `show` themselves: the match, the term, the step and the panels of Compose. */
export function setUp(page: Page | Exercise): void {
  const show = showOf(page);
  const { tab, semantics = isExercise(page) ? page.semantics : undefined } = show;
  // What a page sets up is not the reader's doing, and so no step to undo.
  if (semantics)
    amending(() => setSemantics(semantics === 'compare' ? 'sqpo' : semantics, semantics === 'compare'));
  // A page starts from the view as it first appears, whatever the last page has left open.
  if (tab) restartViews(show);
  forgetOverlap();
  const keyOfName = (name: string) => findItem(currentWorkspace(), name)?.key;
  const { chosen } = translateView({ tab: 'Edit', chosen: show }, keyOfName);
  choose({ ...(tab === 'Compose' && { third: undefined }), ...chosen }, tab);
  if (show.square) useView.setState({ tab: tab ?? 'Edit', square: show.square });
  if (show.typeGraph) openTypeGraph();
  // With the last page's tool, a click that is meant to select would draw.
  if (tab === 'Edit' && !isEmpty(chosenItem('editing')?.figure ?? EMPTY_FIGURE))
    useEditor.setState({ tool: 'select' });
  amending(() => setUpGrammar(show));
  if (tab === 'Explore') {
    const { first, second } = chosen;
    showInExplore(panelAskedBy(show));
    chooseConflict({
      pair: first === undefined || second === undefined ? undefined : [first, second],
    });
  }
  if (tab) {
    const implied = (show.generatingFunction ?? show.distribution) ? 'Equations' : 'Live run';
    const panel = SIMULATE_PANELS.find((name) => name === show.panel) ?? implied;
    useView.setState(({ simulate }) => ({ simulate: { ...simulate, panel } }));
  }
}

/** Steps that the user has taken last from page to page, until one says where to stand. */
function restartViews({ match, step, start }: Show): void {
  useTransient.setState(({ setUps }) => ({
    setUps: setUps + 1,
    ...((match ?? step) && { match: undefined, term: undefined }),
  }));
  useView.setState({ ...((match ?? step) && { traces: [] }), ...(start && { walks: [] }) });
}

/** The grammar is part of the document, so it is left alone if it is as wanted. */
function setUpGrammar(show: Show): void {
  const now = grammarOf(currentWorkspace());
  const { start = now.start, rules = now.rules } = show;
  if (start !== now.start || rules.join() !== now.rules.join()) editGrammar({ start, rules });
}

/** Where an exercise is answered. A prediction needs no view, and one might give it away. */
function viewFor(exercise: Exercise): Show {
  if ('answer' in exercise) return { tab: 'Edit', editing: exercise.answer };
  if (exercise.kind === 'reach') return { tab: 'Explore', start: exercise.start, rules: exercise.rules };
  return exercise.kind === 'rejected'
    ? { tab: 'Compose', second: exercise.second, first: exercise.first }
    : {};
}
