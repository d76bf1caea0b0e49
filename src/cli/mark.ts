import { readFile, stat } from 'node:fs/promises';
import { markResult, openSheet } from '@api/mark';
import { Refusal } from '@engine/refusal';
import type { FolderFile } from '@workspace/import/folder';
import { MOST_FILES_OF_CLASS, unreadableFile } from '@workspace/answers/gather';
import { byLesson, type Question } from '@workspace/answers/questions';
import { markClass, type ClassMarks } from '@workspace/marking/classMarks';
import { marksCsv } from '@workspace/marking/marksCsv';
import { countUnmarked, scoreOf, verdictOf, type Verdict } from '@workspace/marking/verdict';
import { COMMAND, onFile } from './client';
import { filesInFolder } from './filesInFolder';
import { faultOf, openFile } from './openFile';
import { jsonLine, print, warn, type OutputOptions } from './output';
import { table } from './table';

export interface MarkFlags extends OutputOptions {
  readonly csv?: boolean;
}

/** Students choose their names and those of their files, and must not steer the terminal by them. */
const printable = (text: string) => text.replace(/[\p{Cc}\p{Bidi_Control}]/gu, ' ');

export async function mark(sheetPath: string, paths: readonly string[], options: MarkFlags): Promise<void> {
  const sheet = await openFile(sheetPath);
  const files = (await Promise.all(paths.map(filesAt))).flat();
  const marks = await onFile(sheetPath, () => markClass(openSheet(sheet, COMMAND), files));
  const { marked, unread } = marks;

  if (options.json) await print(marked.map(markResult).map(jsonLine));
  else if (options.csv) await print([marksCsv(marks)]);
  else if (marked.length > 0) await print(report(marks));

  for (const { fileName, warnings } of marked)
    for (const warning of warnings) warn(printable(fileName), printable(warning));
  for (const { fileName, fault } of unread) console.error(printable(`sqpo: ${fileName}: ${fault}`));
  if (unread.length > 0 || marked.some(countUnmarked)) process.exitCode = 1;
}

/** A path that is at fault gives a file that says so when it is read. */
const inPlaceOf = (path: string, error: unknown) => unreadableFile(path, faultOf(error));

async function filesAt(path: string): Promise<FolderFile[]> {
  const refuse = (error: unknown) => Promise.reject(new Refusal(faultOf(error)));
  try {
    const stats = await stat(path);
    if (!stats.isDirectory()) return [{ path, size: stats.size, read: () => readFile(path).catch(refuse) }];
    const files = await filesInFolder(path, { mostFiles: MOST_FILES_OF_CLASS, inPlaceOf });
    if (files.length === 0) throw new Refusal('this folder is empty.');
    return files.map((file) => ({ ...file, read: () => file.read().catch(refuse) }));
  } catch (error) {
    return [inPlaceOf(path, error)];
  }
}

const WORDS: Record<Verdict, string> = { right: 'right', wrong: 'wrong', unanswered: '-', unmarked: '?' };

function report({ questions, marked }: ClassMarks): string[] {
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
