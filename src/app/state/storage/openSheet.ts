import { withIdsAndDigests } from '@content/course/released';
import { hasAnswers, stillAsked, type Work } from '@workspace/answers/keptAnswers';
import { carriedOver, withKeptDrawings } from '@workspace/answers/resuming';
import { placeOfQuestion, questionsOf } from '@workspace/answers/questions';
import { lessonAt } from '@workspace/edits/lessonEdits';
import { isExercise, pagesOf, type PagePlace } from '@workspace/lesson';
import { workspaceJson } from '@workspace/file/write';
import { isSameData } from '@workspace/sameData';
import { sheetIn } from '@workspace/copies/given';
import { counted } from '@workspace/text/words';
import type { View } from '@workspace/view';
import type { Workspace } from '@workspace/workspace';
import { notify } from '@ui/notices';
import { useTransient } from '../transient/store';
import { commitAndSave } from './autosave';
import { copiesOf, type Copy } from './copies';
import { openWorkspace, type Source } from './opening';

const isCopyOf = ({ workspace }: Work, sheet: Workspace) =>
  isSameData(workspaceJson(sheetIn(workspace)), workspaceJson(sheet));

/** Whether a student's copy is of the same sheet before or after a correction, and would not lose all its answers. */
const isVersionOf = (copy: Work, sheet: Workspace) =>
  copy.workspace.forStudents &&
  sheet.forStudents &&
  sheetIn(copy.workspace).title === sheet.title &&
  (!hasAnswers(copy) || stillAsked(copy, sheet).length > 0);

/** Opens a sheet in the copy that this browser has of it already, if any, so that a student has just one. */
export async function openSheet(brought: Work, view: View<string>, source: Source): Promise<void> {
  const { workspace: sheet, drafts } = withIdsAndDigests(brought, []);
  commitAndSave();
  const copies = (sheet.given ? [] : await copiesOf(sheet)).filter(
    (copy) =>
      (isCopyOf(copy, sheet) || isVersionOf(copy, sheet)) &&
      Object.keys(drafts).every((name) => copy.drafts[name] === drafts[name]),
  );
  const copy = copies.find(hasAnswers) ?? copies.at(0);
  if (!copy)
    return openWorkspace(withKeptDrawings({ workspace: sheet, drafts }), view, { ...source, drafts });

  openCopy(copy, sheet, view);
  if (!hasAnswers(copy)) return;
  useTransient.setState({ stoppedAt: placeIn(sheet, copy) });
  const kept = stillAsked(copy, sheet).length;
  const lapsed = stillAsked(copy, sheetIn(copy.workspace)).length - kept;
  if (lapsed > 0)
    notify({
      kind: 'warning',
      text: `The sheet has been changed. It keeps ${counted(kept, 'answer')} of yours, and no longer asks what ${counted(lapsed, 'other was', 'others were')} given to.`,
    });
}

/** Opens a stored copy, brought up to date with its sheet. */
export function openCopy(copy: Copy, sheet: Workspace, view: View<string>, keepsLast?: boolean): void {
  const { workspace, drafts } = isCopyOf(copy, sheet) ? copy : carriedOver(copy, sheet);
  const { traces, walks } = copy.view;
  openWorkspace(workspace, { ...view, traces, walks }, { ...copy, drafts, keepsLast });
}

/** The page at which a copy was left, in another version of its sheet. */
export function placeIn(sheet: Workspace, { workspace, view }: Copy): PagePlace {
  const { lesson = 0, page = 0 } = view.learn ?? {};
  const left = pagesOf(lessonAt(workspace, lesson)).at(page);
  const question =
    left && isExercise(left) && questionsOf(sheet).find(({ exercise }) => exercise.id === left.id);
  if (question) return placeOfQuestion(question, sheet);
  return page < pagesOf(lessonAt(sheet, lesson)).length ? { lesson, page } : { lesson: 0, page: 0 };
}
