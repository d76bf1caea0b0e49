import { questionLabel } from '../answers/questions';
import { csv } from '../text/csv';
import type { ClassMarks } from './classMarks';
import { scoreOf, verdictOf, type Verdict } from './verdict';

const CELLS: Record<Verdict, string | number> = { right: 1, wrong: 0, unanswered: '', unmarked: '?' };

/** A row for each file. */
export function marksCsv({ questions, marked }: ClassMarks): string {
  const header = ['student', 'right', 'total', ...questions.map(questionLabel), 'file', 'warnings'];
  const rows = marked.map((file) => [
    file.student,
    scoreOf(file) ?? CELLS.unmarked,
    questions.length,
    ...file.marks.map((mark) => CELLS[verdictOf(mark)]),
    file.fileName,
    file.warnings.join(' '),
  ]);
  return csv([header, ...rows]);
}
