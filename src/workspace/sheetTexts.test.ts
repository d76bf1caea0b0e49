import { expect, test } from 'vitest';
import { workspace } from '@testing/notation';
import { questionsOf } from './answers/questions';
import { studentCopyOf } from './copies/studentCopy';
import { removePage } from './edits/lessonEdits';
import { rename } from './edits/workspaceEdits';
import { readWorkspace } from './file/read';
import { withDrafts, workspaceJson } from './file/write';
import { pagesOf, textsOf } from './lesson';
import { linesOf } from './notebook/notebook';
import { findingsInPage } from './sheets/faults';
import { findItem } from './workspace';

const sheetWith = (text, hint = '') =>
  workspace({
    rules: { Cut: '-a' },
    graphs: { G: '1 2' },
    definitions: { Twice: '2 Cut', n: '3' },
    lessons: [
      { title: 'L', steps: [{ text }], exercises: [{ kind: 'terms', expression: 'Cut', text, hint }] },
    ],
  });
const textsIn = ({ lessons }) => pagesOf(lessons[0]).flatMap(textsOf);
const reread = (file) => readWorkspace(structuredClone(file)).workspace;

const [OLDER, ESCAPED] = ['- a *b* $\\mu$ [[input]]', '\\- a \\*b\\* ``\\mu`` [[input\\]]'];
const fileOf = (version) => ({ ...workspaceJson(sheetWith(OLDER, OLDER)), version });

test.each([1, 2, '1'])('the texts of version %j are escaped, and written back as they were', (version) => {
  const sheet = reread(fileOf(version));
  expect(textsIn(sheet)).toEqual([ESCAPED, ESCAPED, ESCAPED]);
  expect(workspaceJson(sheet)).toEqual(fileOf(1));
});

test('an older sheet that comes to need version 3 keeps its look and its digests', () => {
  const sheet = reread(fileOf(1));
  for (const file of [withDrafts(workspaceJson(sheet), { a: 'b' }), workspaceJson(studentCopyOf(sheet))])
    expect([file.version, textsIn(reread(file))]).toEqual([3, textsIn(sheet)]);
  expect(questionsOf(sheet)[0].digest).toBe(questionsOf(sheetWith(OLDER, OLDER))[0].digest);
});

test.each(['*a*', '- a', '$\\mu$', '\\(x\\)', '![](Cut)', '[[input]]', '**$Cut$**'])(
  '%s brings version 3',
  (text) => {
    for (const sheet of [sheetWith(text), sheetWith('Plain.', text)]) {
      const file = workspaceJson(sheet);
      expect([file.version, textsIn(reread(file))]).toEqual([3, textsIn(sheet)]);
    }
  },
);

test('renaming reaches expressions and figures, and leaves LaTeX, code and words alone', () => {
  const text = (name) =>
    `Cut $${name}^2$ $$${name}$$ ![Cut, $${name}$](${name}) \\(Cut\\) $Cut = 1$ \`$Cut$\` ![](Cut.png)`;
  const renamed = rename(sheetWith(text('Cut'), text('Cut')), 'Cut', 'Snip');
  expect(textsIn(renamed)).toEqual(Array(3).fill(text('Snip')));
});

test('a student’s copy has the definitions that expressions use, and none for a letter of LaTeX', () => {
  expect(linesOf(studentCopyOf(sheetWith('**$Twice$** $\\frac{n}{2}$')))).toEqual(['Twice = 2 Cut']);
});

test('a starting drawing that a text shows outlasts its exercise', () => {
  const exercises = [{ kind: 'result', text: 'Draw.', rule: 'Cut', graph: 'G', answer: 'Mine' }];
  const isKept = (text) => {
    const lessons = [{ title: 'L', steps: [{ text }], exercises }];
    const sheet = workspace({ rules: { Cut: '-a' }, graphs: { G: '1', Mine: '1' }, lessons });
    return findItem(removePage(sheet, { lesson: 0, page: 1 }), 'Mine') !== undefined;
  };
  expect(['![](Mine)', '![](G)'].map(isKept)).toEqual([true, false]);
});

test.each([
  ['![](Cut) $Cut (G)$ $k$ $A * B$ \\(f(x)\\)', []],
  ['![](Gone) ![](Gone)', [['fault', 'Its hint has a figure of Gone, which is not in the library.']]],
  ['![](https://a.org/a.png)', [['doubt', 'a picture from elsewhere']]],
  ['$f(x)$', [['doubt', 'For LaTeX, write \\(f(x)\\).']]],
])('what is amiss in %s', (hint, expected) => {
  const sheet = sheetWith('Plain.', hint);
  const [lesson] = sheet.lessons;
  expect(findingsInPage(lesson.exercises[0], lesson, sheet)).toMatchObject(
    expected.map(([kind, words]) => ({ kind, text: expect.stringContaining(words) })),
  );
});
