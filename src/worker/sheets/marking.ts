import { positioned } from '@drawing/layout/layout';
import { MAX_PICTURED_ELEMENTS } from '@drawing/pictures/drawing';
import type { Meter } from '@engine/meter';
import { elementCount, type Figure } from '@workspace/figure/figure';
import type { Answer } from '@workspace/answers/answer';
import type { Exercise } from '@workspace/lesson';
import { markClass, type ClassMarks } from '@workspace/marking/classMarks';
import { markerFor } from '@workspace/marking/mark';
import type { Marking } from '@workspace/marking/marking';
import { SheetMarker } from '@workspace/marking/sheetMarker';
import { typedNumber, whyUnread } from '@workspace/marking/typedNumber';
import type { Workspace } from '@workspace/workspace';
import { folderFileOf, type ChosenFile } from '../files/opening';

export const markAnswer = (exercise: Exercise, sheet: Workspace, answer: Answer, meter: Meter): Marking =>
  markerFor(exercise, sheet, meter)(answer);

/** For each typed answer, why it cannot be read, if it cannot. This says nothing of whether it is right. */
export const unreadAnswers = (
  values: readonly (string | undefined)[],
  parameters: Workspace['parameters'],
): (string | undefined)[] =>
  values.map((value) => {
    if (value === undefined) return undefined;
    const given = typedNumber(value, parameters);
    return typeof given === 'string' ? whyUnread(value, given, parameters) : undefined;
  });

/** A drawing that was written by hand may lack positions, or have poor ones. Of a walk only the end is shown. */
function laidOut(answer: Answer): Answer {
  const placed = (drawing: Figure) =>
    elementCount(drawing) <= MAX_PICTURED_ELEMENTS ? positioned(drawing) : drawing;
  const { graph, rule, walk } = answer;
  if (walk) return { walk: [...walk.slice(0, -1), ...walk.slice(-1).map(placed)] };
  return graph ? { graph: placed(graph) } : rule ? { rule: placed(rule) } : answer;
}

export async function markFiles(
  sheet: Workspace,
  files: readonly ChosenFile[],
  meter: Meter,
): Promise<ClassMarks> {
  const marks = await markClass(new SheetMarker(sheet, meter), files.map(folderFileOf));
  const marked = marks.marked.map((file) => ({
    ...file,
    marks: file.marks.map((mark) => mark && { ...mark, answer: laidOut(mark.answer) }),
  }));
  return { ...marks, marked };
}
