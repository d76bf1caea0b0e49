import { drawingFor, answerDraft, answerName, tickDraft, type Work } from '@workspace/answers/keptAnswers';
import { withKeptDrawings } from '@workspace/answers/resuming';
import { questionsOf, type Question } from '@workspace/answers/questions';
import { readDrafts } from '@workspace/drafts';
import { toOlderText } from '@workspace/prose/olderText';
import { isDrawn } from '@workspace/sheets/drawings';
import { corrected } from '@workspace/copies/given';
import type { Workspace } from '@workspace/workspace';

// Before sheets had ids, a browser knew a lesson of the course by its number, and an exercise by its words.

const NUMBERED_LESSONS = [
  ...['matches', 'rules', 'deletion', 'cloning', 'overlaps', 'multiplicities', 'concurrency'],
  ...['representation', 'observables', 'model', 'patterns', 'cloning-products', 'states', 'conflicts'],
].map((id) => `course/${id}`);

/** The record in which a browser keeps a lesson of the course. */
export function recordOfLesson(sheetId: string): string {
  const index = NUMBERED_LESSONS.indexOf(sheetId);
  return index < 0 ? sheetId : `lesson-${index + 1}`;
}

/** The words that an exercise of the course has had, where they have changed since. */
const FORMER_WORDS = new Map([
  [
    'Rules and pushouts, exercise 1',
    'Change the graph on the canvas into what $Split$ makes of $Pair$ at a ↦ 1, b ↦ 2.\n\nWith **Edge**, drag from a vertex to another or into empty space. The Delete key removes what is selected.',
  ],
  [
    'Deletion in unknown context, exercise 1',
    'Change the graph on the canvas into what $Cut$ makes of $Star$ at a ↦ 2, under SqPO.',
  ],
]);

const titleOf = ({ lessonIndex }: Question, { lessons }: Workspace) => lessons[lessonIndex].title;

/** As they were written then, before reading escaped them. */
const wordsOf = ({ exercise: { text } }: Question) => toOlderText(text) ?? text;

/** The names under which an exercise may have been stored as solved. */
const solvedNamesOf = (question: Question, sheet: Workspace): string[] =>
  [wordsOf(question), FORMER_WORDS.get(question.exercise.id) ?? []]
    .flat()
    .map((words) => `${titleOf(question, sheet)}: ${words}`);

const draftNameOf = (question: Question, sheet: Workspace) =>
  `${titleOf(question, sheet)}, exercise ${question.number}: ${wordsOf(question).replace(/\$[^$]+\$/g, '…')}`;

/**
 * What such a browser has stored of a sheet, with its answers and ticks under ids and digests. `present` is the lesson
 * of the course that it is a copy of, if any, which then decides what each exercise asks.
 */
export function withIdsAndDigests(stored: Work, solved: readonly string[], present?: Workspace): Work {
  const { workspace } = stored;
  const sheet = present ?? workspace;
  const drafts = { ...stored.drafts };
  const drawn: string[] = [];
  for (const question of questionsOf(sheet)) {
    const former = questionsOf(workspace).find(({ exercise }) => exercise.id === question.exercise.id);
    const name = former && draftNameOf(former, workspace);
    if (former && name !== undefined && name in drafts) {
      // Of a drawing, the draft said only that the library held it.
      const drawing = drawingFor(former, workspace);
      if (drawing) Object.assign(drafts, answerDraft(question, drawing));
      else if (!isDrawn(former.exercise)) drafts[answerName(question)] = drafts[name];
      drafts[name] = undefined;
    }
    const names = [...solvedNamesOf(question, sheet), ...(former ? solvedNamesOf(former, workspace) : [])];
    if (names.some((words) => solved.includes(words))) Object.assign(drafts, tickDraft(question, drafts));
    if (former && isDrawn(former.exercise) && answerName(question) in drafts)
      drawn.push(former.exercise.answer);
  }
  const work = {
    workspace: present ? corrected(workspace, present, drawn) : workspace,
    drafts: readDrafts(drafts),
  };
  return { ...work, workspace: withKeptDrawings(work) };
}
