import { explain } from '@engine/refusal';
import type { FolderFile } from '../import/folder';
import { checkAnswersSize } from '../answers/answersFile';
import { withZipsOpened } from '../answers/gather';
import type { Question } from '../answers/questions';
import type { MarkedFile, SheetMarker } from './sheetMarker';
import { withStudentsToldApart } from './students';

export interface ClassMarks {
  readonly questions: readonly Question[];
  /** In the order in which the files were given. */
  readonly marked: readonly MarkedFile[];
  readonly unread: readonly { readonly fileName: string; readonly fault: string }[];
}

/** A file that cannot be read does not stop the others. */
export async function markClass(marker: SheetMarker, files: readonly FolderFile[]): Promise<ClassMarks> {
  const marked: MarkedFile[] = [];
  const unread: ClassMarks['unread'][number][] = [];
  for (const { path, size, read } of await withZipsOpened(files)) {
    try {
      checkAnswersSize(size);
      marked.push(marker.markFile(await read(), path));
    } catch (error) {
      unread.push({ fileName: path, fault: explain(error) });
    }
  }
  return { questions: marker.questions, marked: withStudentsToldApart(marked), unread };
}
