import { byLesson, type Question } from '@workspace/answers/questions';
import type { FolderFile } from '@workspace/import/folder';
import { markClass, type ClassMarks } from '@workspace/marking/classMarks';
import { marksCsv } from '@workspace/marking/marksCsv';
import { countUnmarked, scoreOf, verdictOf, type Verdict } from '@workspace/marking/verdict';
import type { Workspace } from '@workspace/workspace';
import type { Client } from '../client';
import { markResult, openSheet } from '../mark';
import { jsonLine, type OutputOptions } from './report';
import { table } from './table';

export interface MarksOutput extends OutputOptions {
  readonly csv?: boolean;
}

/** Students choose their names and those of their files, and must not steer the terminal by them. */
const printable = (text: string) => text.replace(/[\p{Cc}\p{Bidi_Control}]/gu, ' ');

/** The marks of a class. Each warning, and each fault of a file that has no row, starts with the name of its file. */
export async function marksReport(
  sheet: Workspace,
  files: readonly FolderFile[],
  { json, csv }: MarksOutput,
  client: Client,
) {
  const marks = await markClass(openSheet(sheet, client), files);
  const { marked, unread } = marks;
  return {
    pieces: json ? marked.map(markResult).map(jsonLine) : csv ? [marksCsv(marks)] : marksTable(marks),
    warnings: marked.flatMap(({ fileName, warnings }) =>
      warnings.map((warning) => printable(`${fileName}: ${warning}`)),
    ),
    faults: unread.map(({ fileName, fault }) => printable(`${fileName}: ${fault}`)),
    isWhole: unread.length === 0 && !marked.some(countUnmarked),
  };
}

const WORDS: Record<Verdict, string> = { right: 'right', wrong: 'wrong', unanswered: '-', unmarked: '?' };

function marksTable({ questions, marked }: ClassMarks): string[] {
  if (marked.length === 0) return [];
  const lessons = byLesson(questions).map(([first]) => first);
  const hasSeveral = lessons.length > 1;
  const heading = ({ lessonIndex, number }: Question) =>
    `${hasSeveral ? `${lessonIndex + 1}.` : ''}${number}`;
  return [
    ...lessons.map(
      ({ lesson, lessonIndex }) => `${hasSeveral ? `${lessonIndex + 1}. ` : ''}${printable(lesson)}\n`,
    ),
    '\n',
    table(
      [
        ['student', ...marked.map(({ student }) => printable(student))],
        ...questions.map((question, n) => [
          heading(question),
          ...marked.map(({ marks }) => WORDS[verdictOf(marks[n])]),
        ]),
        ['total', ...marked.map((file) => `${scoreOf(file) ?? WORDS.unmarked}/${questions.length}`)],
      ],
      1,
    ),
  ];
}
