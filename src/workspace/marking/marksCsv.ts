import { questionLabel } from '../answers/questions';
import type { ClassMarks } from './classMarks';
import { scoreOf, verdictOf, type Verdict } from './verdict';

/** Where a spreadsheet would see a formula begin. Some split a line at semicolons, whatever the quotes say. */
const FORMULA_START = /(^|[;\t\r\n])(?=[\s"]*[=+\-@＝＋－＠])/g;
const UNPRINTABLE = /[^\P{Cc}\t\r\n]/gu;

function field(value: string | number): string {
  if (typeof value === 'number') return String(value);
  const text = value.replace(UNPRINTABLE, ' ').replace(FORMULA_START, "$1'");
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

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
  return [header, ...rows].map((row) => `${row.map(field).join(',')}\n`).join('');
}
