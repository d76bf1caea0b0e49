import { expect, test } from 'vitest';
import { COURSE } from '@content/course/course';
import { figure, workspace } from '@testing/notation';
import { keepingStarts } from '../sheets/drawings';
import { findingsInLesson, findingsInPage } from '../sheets/faults';
import { findItem } from '../workspace';
import {
  canTakeLessons,
  insertPage,
  removeLesson,
  removePage,
  resetStart,
  setPage,
  takeLessons,
} from './lessonEdits';
import { setFigure } from './workspaceEdits';

const library = workspace({ rules: { Cut: '-a' }, graphs: { G: '1>2 2>3', H: '1>1' } });
const first = { lesson: 0, page: 0 };
const result = { kind: 'result', text: 'Draw.', rule: 'Cut', graph: 'G', answer: '' };
const sheet = insertPage(library, first, result);

const exerciseIn = ({ lessons }) => lessons[0].exercises[0];
const figureIn = (within, name) => findItem(within, name).figure;
const startIn = (within) => figureIn(within, exerciseIn(within).answer);
const drawn = (within, name, text) =>
  keepingStarts(within, setFigure(within, findItem(within, name).key, figure(text)));
const findingsIn = (within) =>
  findingsInPage(exerciseIn(within), within.lessons[0], within).map(({ text }) => text);

test('the starting drawing follows the exercise, and goes with it', () => {
  expect(startIn(sheet)).toEqual(figureIn(library, 'G'));
  const onH = setPage(sheet, first, { ...exerciseIn(sheet), graph: 'H' });
  expect(startIn(onH)).toEqual(figureIn(library, 'H'));
  const asRule = setPage(onH, first, { kind: 'rule', text: 'Draw.', from: 'G', to: 'H', answer: '' });
  expect(asRule.items.slice(3)).toMatchObject([{ kind: 'rule', figure: { vertices: [], edges: [] } }]);
  expect(removePage(asRule, first).items).toEqual(library.items);
  expect(removeLesson(sheet, 0)).toEqual({ ...library, sheetId: sheet.sheetId });
});

test('the starting drawing follows its graph until somebody draws in it', () => {
  expect(startIn(drawn(sheet, 'G', '1>2'))).toEqual(figure('1>2'));
  const tried = drawn(sheet, 'Answer_1', 'x');
  expect(startIn(drawn(tried, 'G', '1>2'))).toEqual(figure('x'));
  expect(resetStart(tried, first)).toEqual(sheet);
  expect(figureIn(removePage(tried, first), 'Answer_1')).toEqual(figure('x'));
});

test.each([
  ['students will see', drawn(sheet, 'Answer_1', 'x')],
  [
    'has no graph Gone',
    { ...library, lessons: [{ title: 'T', exercises: [{ ...result, answer: 'Gone' }] }] },
  ],
  ['change a question', { ...library, lessons: [{ title: 'T', exercises: [{ ...result, answer: 'G' }] }] }],
  ['Another exercise', { ...sheet, lessons: [sheet.lessons[0], { ...sheet.lessons[0], title: 'Next' }] }],
])('a new starting drawing mends “%s”', (words, faulty) => {
  expect(findingsIn(faulty)).toEqual([expect.stringContaining(words)]);
  const mended = resetStart(faulty, first);
  expect(findingsIn(mended)).toEqual([]);
  expect(mended.items.slice(0, 3)).toEqual(library.items);
});

test('a view that shows the answer is pointed out', () => {
  const steps = [{ text: 'Look.', show: { tab: 'Apply', rule: 'Cut', graph: 'G' } }];
  const asking = (keys) =>
    findingsIn({
      ...library,
      lessons: [{ title: 'T', steps, exercises: [{ kind: 'count', text: '?', ...keys }] }],
    });
  expect(asking({ expression: '⟨| Cut |G⟩' })).toEqual([expect.stringContaining('step 1 stays on screen')]);
  expect(asking({ expression: '<| Cut |H>' })).toEqual([]);
  expect(asking({ expression: '<| Cut |G>', show: { tab: 'Edit' } })).toEqual([]);
});

test('a lesson that is copied twice has its own title, rules and words', () => {
  const twice = [COURSE[0], COURSE[0]].reduce(takeLessons, library);
  expect(twice.lessons.flatMap((lesson) => findingsInLesson(lesson, twice))).toEqual([]);
  expect(twice.lessons[1].exercises[0]).toMatchObject({
    expression: '<| Arrow2 |H3>',
    text: expect.stringContaining('$Arrow2$ in $H3$'),
  });
  expect(figureIn(twice, 'H3')).toEqual(figureIn(COURSE[0], 'H'));
  expect(canTakeLessons(library, COURSE[0])).toBe(true);
  expect(canTakeLessons({ ...library, directed: false }, COURSE[0])).toBe(false);
});
