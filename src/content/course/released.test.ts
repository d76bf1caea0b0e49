import { expect, test } from 'vitest';
import { isSolved } from '@workspace/answers/keptAnswers';
import { keptAnswer } from '@workspace/answers/resuming';
import { questionsOf } from '@workspace/answers/questions';
import { elementCount } from '@workspace/figure/figure';
import { readWorkspace } from '@workspace/file/read';
import { changedGivens, sheetOf } from '@workspace/copies/given';
import { findItem } from '@workspace/workspace';
import { COURSE } from './course';
import solvedAtFirst from './fixtures/solved-1.json';
import stored from './fixtures/stored-work-2.json';
import { recordOfLesson, withIdsAndDigests } from './released';

const solvedIn = ({ workspace, drafts }) =>
  questionsOf(sheetOf(workspace)).map((question) => isSolved(question, drafts));
const answersIn = ({ workspace, drafts }) =>
  questionsOf(sheetOf(workspace)).map((question) => keptAnswer(question, drafts, true));

function migrated(id) {
  const { file, drafts } = stored.records[id];
  const lesson = COURSE.find(({ sheetId }) => recordOfLesson(sheetId) === id);
  return withIdsAndDigests(
    { workspace: readWorkspace(JSON.parse(file)).workspace, drafts },
    stored.progress,
    lesson,
  );
}

test('every exercise that the first release stored as solved is still so', () => {
  const ticks = COURSE.flatMap((workspace) =>
    solvedIn(withIdsAndDigests({ workspace, drafts: {} }, solvedAtFirst)),
  );
  expect(ticks.filter(Boolean)).toHaveLength(solvedAtFirst.length);
});

test('each lesson that was stored by its number is found, and no two share a record', () => {
  const records = new Set(COURSE.map(({ sheetId }) => recordOfLesson(sheetId)));
  expect(records.size).toBe(COURSE.length);
  for (let number = 1; number <= 14; number++) expect(records).toContain(`lesson-${number}`);
});

test('a stored sheet keeps its answers and ticks', () => {
  const work = migrated('sheet');
  expect(solvedIn(work)).toEqual([true, true, ...Array(5).fill(false)]);
  expect(answersIn(work)).toMatchObject([
    { value: '3' },
    { graph: { vertices: [{ id: '2' }, { id: '3' }] } },
    undefined,
    undefined,
    { value: '9' },
    undefined,
    undefined,
  ]);
  expect(withIdsAndDigests(work, [])).toEqual(work);
});

test('a stored lesson of the course gets today’s pages, and a graph that was changed in it stays beside the lesson’s', () => {
  const work = migrated('lesson-1');
  expect(work.workspace.lessons).toBe(COURSE[0].lessons);
  expect([answersIn(work), solvedIn(work)]).toEqual([
    [{ value: '5' }, undefined],
    [true, false],
  ]);
  expect(changedGivens(COURSE[0].lessons[0].exercises[0], work.workspace)).toBeUndefined();
  const [given, changed] = ['H', 'H2'].map((name) => elementCount(findItem(work.workspace, name).figure));
  expect(changed).toBeLessThan(given);
});

test('answers and ticks that were stored by their words outlast the escaping of those', () => {
  const text = '1. Is *this* $\\mu$, or $1 + 1$?';
  const { workspace } = readWorkspace({
    format: 'sqpo-playground',
    version: 1,
    lessons: [{ title: 'L', exercises: [{ kind: 'count', text, expression: '2' }] }],
  });
  const drafts = { 'L, exercise 1: 1. Is *this* …, or …?': '2' };
  const work = withIdsAndDigests({ workspace, drafts }, [`L: ${text}`]);
  expect([answersIn(work), solvedIn(work)]).toEqual([[{ value: '2' }], [true]]);
});
