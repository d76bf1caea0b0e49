import fc from 'fast-check';
import { expect, test } from 'vitest';
import { COURSE } from '@content/course/course';
import { graphFigures, ruleFigures, settings } from '@testing/arbitraries';
import { meter, workspace } from '@testing/notation';
import { often } from '@testing/properties';
import { insertPage } from '@workspace/edits/lessonEdits';
import { findingsInPage } from '@workspace/sheets/faults';
import { pagesOf } from '@workspace/lesson';
import { markerFor } from '@workspace/marking/mark';
import { review } from './solution';

const library = {
  rules: { D: '-a', X: '+a', Keep: 'a', Unlink: 'a b -a>b', Clone: 'a b~a' },
  graphs: { Path: '1>2 2>3', Same: 'x>y y>z', Point: '1', Loop: '1>1', Rest: '1>2 3' },
};
const reviewed = (exercise, more = {}) =>
  review(
    { text: '', semantics: 'sqpo', answer: 'Mine', ...exercise },
    workspace({ ...library, ...more }),
    meter,
  );

test.each([
  [{ kind: 'terms', expression: 'D^2 * X^2' }, '3'],
  [{ kind: 'coefficient', expression: 'D^2 * X^2', term: 'X * D' }, '4'],
  [{ kind: 'count', expression: '<| D |Path> / 2' }, '3/2'],
  [{ kind: 'count', expression: '<| D |Path>', semantics: 'dpo' }, '0'],
  [{ kind: 'overlaps', second: 'Unlink', first: 'X', which: 'rejected' }, '2'],
  [{ kind: 'rejected', second: 'Unlink', first: 'X' }, expect.stringContaining('Any of 2 overlaps')],
])('the answer is worked out: %#', (exercise, text) => {
  expect(reviewed(exercise)).toEqual({ solution: { text }, findings: [] });
});

test.each([
  [{ kind: 'terms', expression: ' ' }, 'Choose the expression'],
  [{ kind: 'terms', expression: 'D * Y' }, 'Y'],
  [{ kind: 'coefficient', expression: 'D * X', term: 'D * X' }, 'not a single term'],
  [{ kind: 'result', rule: 'Unlink', graph: 'Point' }, 'no admissible match'],
  [{ kind: 'result', rule: 'Unlink', graph: 'Path', match: { a: '3' } }, 'no such match'],
  [{ kind: 'result', rule: 'Keep', graph: 'Path' }, 'nothing to draw'],
  [{ kind: 'result', rule: 'Path', graph: 'Path' }, 'Path is not a rule'],
  [{ kind: 'result', rule: 'Clone', graph: 'Path', semantics: 'dpo' }, 'DPO'],
  [{ kind: 'result', rule: 'Unlink', graph: 'Path', answer: 'Rest' }, 'already a right answer'],
  [{ kind: 'rule', from: 'Path', to: 'Same' }, 'the empty rule'],
  [{ kind: 'rule', from: 'Path', to: 'Rest', answer: 'Unlink' }, 'already a right answer'],
  [{ kind: 'rule', from: 'Point', to: 'Path' }, 'No step can lead to it', { constraints: ['Same'] }],
  [
    { kind: 'rule', from: 'Point', to: 'Path' },
    'Path does not fit the type graph',
    { typeGraph: { vertices: [{ type: '' }], edges: [] } },
  ],
  [{ kind: 'rejected', second: 'D', first: 'X' }, 'Every overlap'],
])('a fault is named: %#', (exercise, words, more = {}) => {
  expect(reviewed(exercise, more).findings).toMatchObject([
    { kind: 'fault', text: expect.stringContaining(words) },
  ]);
});

test.each([
  [{ kind: 'result', rule: 'Unlink', graph: 'Path' }, 'Rest'],
  [{ kind: 'rule', from: 'Path', to: 'Rest' }, 'Unlink'],
])('an answer that lies in the library is pointed out: %#', (exercise, name) => {
  expect(reviewed(exercise).findings).toMatchObject([{ kind: 'doubt', text: expect.stringContaining(name) }]);
});

test('a pictured solution is marked right, and the starting drawing wrong', () => {
  const exercises = fc.constantFrom(
    { kind: 'result', rule: 'p', graph: 'G' },
    { kind: 'rule', from: 'G', to: 'H' },
  );
  fc.assert(
    fc.property(
      exercises,
      settings,
      ruleFigures(2, 2),
      graphFigures(),
      graphFigures(),
      (asked, theory, p, G, H) => {
        const contents = workspace({ ...theory, rules: { p }, graphs: { G, H } });
        const sheet = insertPage(
          contents,
          { lesson: 0, page: 0 },
          { ...asked, text: '', semantics: theory.semantics, answer: '' },
        );
        const [exercise] = sheet.lessons[0].exercises;
        const { solution } = review(exercise, sheet, meter);
        fc.pre(solution !== undefined);
        often(0.25, 'a rule to draw', asked.kind === 'rule');
        const isRight = ({ kind, figure }) => markerFor(exercise, sheet, meter)({ [kind]: figure }).isRight;
        expect(new Set(solution.pictures.map(isRight))).toEqual(new Set([true]));
        expect(isRight(sheet.items.at(-1))).toBe(false);
      },
    ),
  );
});

test.each(COURSE)('“$title” has no fault', (sheet) => {
  const [lesson] = sheet.lessons;
  const findings = [
    ...pagesOf(lesson).flatMap((page) => findingsInPage(page, lesson, sheet)),
    ...lesson.exercises.flatMap((exercise) => review(exercise, sheet, meter).findings),
  ];
  expect(findings.filter(({ kind }) => kind === 'fault')).toEqual([]);
});
