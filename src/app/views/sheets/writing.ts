import { COURSE } from '@content/course/course';
import { canTakeLessons, takeLessons } from '@workspace/edits/lessonEdits';
import { pagesOf } from '@workspace/lesson';
import { randomId } from '@workspace/randomId';
import { authored } from '@workspace/copies/given';
import type { Workspace } from '@workspace/workspace';
import { useSaving } from '@state/storage/autosave';
import { openWorkspace } from '@state/storage/opening';
import { useView } from '@state/view';
import { amendWorkspace, currentWorkspace, editWorkspace } from '@state/workspace';
import { notify } from '@ui/notices';
import { courseIndexOf } from './navigation';

/** Opens the editor at a lesson, and perhaps at one of its pages. The views stay as they are. */
export function writeAt(lesson: number, page?: number): void {
  useView.setState({ learn: { lesson, page, isWriting: true } });
  amendWorkspace(authored);
}

/** The course is never changed: writing in one of its lessons starts from a copy. */
export function startWriting(): void {
  const inCourse = courseIndexOf(useSaving.getState().id);
  const { lesson = 0, page } = useView.getState().learn ?? {};
  if (inCourse < 0) writeAt(lesson, page);
  else openAsSheet(COURSE[inCourse]);
}

/** Adds a lesson of the course to the sheet, or opens it as a new one if it would mean something else here. */
export function copyFromCourse(index: number): void {
  const [workspace, copied] = [currentWorkspace(), COURSE[index]];
  if (!canTakeLessons(workspace, copied)) {
    openAsSheet(copied);
    const text = `The copy is a sheet of its own, since “${workspace.title}” has other constraints, edges, a model or a grammar. That is kept in the File menu.`;
    return void notify({ kind: 'news', text });
  }
  editWorkspace((sheet) => takeLessons(sheet, copied));
  writeAt(workspace.lessons.length);
}

function openAsSheet(copied: Workspace): void {
  const [lesson] = copied.lessons;
  const tab = pagesOf(lesson).at(0)?.show?.tab ?? 'Edit';
  const view = { tab, chosen: {}, learn: { lesson: 0, isWriting: true } };
  const sheet = { ...copied, title: `Sheet: ${lesson.title}`, sheetId: randomId(), forStudents: undefined };
  openWorkspace(sheet, view, { edited: true, keepsLast: true });
}
