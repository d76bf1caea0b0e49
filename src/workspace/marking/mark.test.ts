import { expect, test } from 'vitest';
import { COURSE } from '@content/course/course';
import { meter, workspace } from '@testing/notation';
import { rename } from '../edits/workspaceEdits';
import { readWorkspace, readWorkspaceFile } from '../file/read';
import { writeWorkspace } from '../file/write';
import { findItem } from '../workspace';
import { markerFor } from './mark';

function marked(exercise, contents, value = '') {
  const sheet = workspace(contents);
  const drawn = findItem(sheet, exercise.answer);
  return markerFor(
    { text: '', semantics: 'sqpo', ...exercise },
    sheet,
    meter,
  )(drawn ? { [drawn.kind]: drawn.figure } : { value });
}
const cut = { rules: { Cut: '-a' }, graphs: { G: '1@0,0 2@1,0 3@2,0 4@3,0 1>2 2>3 3>4' } };

test.each([
  ['1 2 3 4 2>3 3>4', 'still has the deleted vertex 1'],
  ['1>2 2>3 3>4', 'still has an edge at the deleted vertex 1'],
  ['x>y z', 'has 1 edge too few'],
  ['x>y z>y', 'points the wrong way'],
  ['x>y x>y z', 'joins them differently'],
  ['x:A x>y y>z', 'wrong type'],
])('the drawing %s is wrong for a reason', (Answer, reason) => {
  const exercise = { kind: 'result', rule: 'Cut', graph: 'G', match: { a: '1' }, answer: 'Answer' };
  const withAnswer = (drawn) => ({ ...cut, graphs: { ...cut.graphs, Answer: drawn } });
  expect(marked(exercise, withAnswer(Answer))).toEqual({
    isRight: false,
    reason: expect.stringContaining(reason),
  });
  expect(marked(exercise, withAnswer('z>y y>x')).isRight).toBe(true);
});

test.each([
  [{ kind: 'count', expression: '<| Cut |G>' }, '8/2', '2', 'half'],
  [{ kind: 'count', expression: '<| Cut |G>' }, '4', '<| Cut |G>', 'Give a number'],
  [{ kind: 'count', expression: '<| Cut |G>', semantics: 'dpo' }, '0', '4', 'answer for SqPO'],
  [{ kind: 'terms', expression: 'Cut |G>' }, '2', '4', 'sum of the coefficients'],
  [{ kind: 'coefficient', expression: '1 - 3 Cut', term: 'Cut' }, '-3', '3', 'sign'],
])('a number is worked out, and a slip is named: %#', (exercise, answer, slip, reason) => {
  expect(marked(exercise, cut, answer).isRight).toBe(true);
  expect(marked(exercise, cut, slip)).toMatchObject({
    isRight: false,
    reason: expect.stringContaining(reason),
  });
});

test('a rate may be typed as it is typeset', () => {
  const contents = { ...cut, parameters: { nu_plus: 3, mu: 2 } };
  expect(
    marked({ kind: 'count', expression: '<| (nu_plus + mu) * Cut |G>' }, contents, '4ν₊ + 4μ').isRight,
  ).toBe(true);
});

test.each([
  ['2 a - b - 2 c', '2 a - b - 2 c', true],
  ['2 a - b - 2 c', '2 (a - c) - b', true],
  ['2 a - b - 2 c', '1', true],
  ['2 a - b - 2 c', '2 a - 3 b', false],
  ['2 a - b - 2 c', '2 a - 3', false],
  ['<| Cut |G>', '2 a', false],
  ['<| Cut / (a + b) |G>', '8 / (2 b + 2 a)', true],
  ['<| Cut / (a + b) |G>', '4 / (a + c)', false],
  ['a + b', '(a^2 - b^2) / (a - b)', true],
  ['a + zero', 'a', false],
  ['<| (b * Cut)^a |G>', '12 b^a', true],
  ['<| (b * Cut)^a |G>', '12 c^a', false],
  ['2 a', '2^a', false],
])('for %s the formula %s is %s', (expression, value, isRight) => {
  const contents = { ...cut, parameters: { a: 2, b: 1, c: 1, zero: 0 } };
  const exercises = [
    { kind: 'count', expression },
    { kind: 'coefficient', expression: `Cut^2 + (${expression}) * Cut`, term: 'Cut' },
  ];
  for (const exercise of exercises) expect(marked(exercise, contents, value).isRight).toBe(isRight);
});

test('the lessons survive a file, and follow a renaming', () => {
  for (const lesson of COURSE) {
    const { workspace: read, warnings } = readWorkspaceFile(Buffer.from(writeWorkspace(lesson)));
    expect([read.lessons, warnings]).toEqual([lesson.lessons, []]);
  }
  const [{ exercises, steps }] = rename(COURSE[0], 'Arrow', 'Find').lessons;
  expect([exercises[0].expression, steps[1].show.rule]).toEqual(['<| Find |H>', 'Find']);
});

test.each([
  [{ kind: 'essay', text: '' }, 'lessons[0], exercises[0]: "kind" must be "count"'],
  [{ kind: ' Count', text: '' }, 'exercises[0]: "expression" is missing'],
])('a faulty exercise is refused with its place: %#', (exercise, message) => {
  expect(() =>
    readWorkspace({
      format: 'sqpo-playground',
      version: 1,
      lessons: [{ title: 'T', exercises: [exercise] }],
    }),
  ).toThrow(message);
});
