import { beforeEach, expect, test } from 'vitest';
import { figure, workspace } from '@testing/notation';
import { changeLesson, removePage } from '@workspace/edits/lessonEdits';
import { addLine, addParameter, removeItem, rename, setFigure } from '@workspace/edits/workspaceEdits';
import { itemNamed } from '@workspace/workspace';
import { useNotices } from '@ui/notices';
import { redo, undo } from './history';
import { useView } from './view';
import { editWorkspace, useWorkspaceStore } from './workspace';

const drawing = (answer) => ({ kind: 'rule', text: 'Draw it.', answer });
const SHEET = {
  ...workspace({ rules: { p: 'a', q: 'a', r: 'a' }, graphs: { G: '1' } }),
  cells: ['p * q'],
  grammar: { rules: ['p', 'q'] },
  lessons: [{ title: 'Sheet', exercises: [drawing('p'), drawing('q')] }],
};
const [p, q, r] = ['p', 'q', 'r'].map((name) => itemNamed(SHEET, name).key);
const draw = (key) => (sheet) => setFigure(sheet, key, figure('a b'));
const said = () => useNotices.getState().notices.at(-1)?.text;

beforeEach(() => {
  useWorkspaceStore.setState({ workspace: SHEET });
  useWorkspaceStore.temporal.getState().clear();
  useNotices.setState({ notices: [] });
});

const onQ = { tab: 'Edit', chosen: { editing: q } };
const composing = { tab: 'Compose', chosen: { second: p, first: q } };
const writing = { ...onQ, learn: { lesson: 0, isWriting: true } };

test.each([
  ['the drawing on the canvas', draw(q), onQ, onQ, undefined],
  ['another drawing', draw(r), onQ, { chosen: { editing: r } }, 'a change to r'],
  ['a factor in view', draw(p), composing, composing, 'a change to p'],
  ['a rule out of view', draw(r), composing, { tab: 'Edit', chosen: { editing: r } }, 'a change to r'],
  [
    'the answer to another exercise',
    draw(p),
    { ...onQ, learn: { lesson: 0, page: 1 } },
    { chosen: { editing: p }, learn: { page: 0 } },
    'a change to p',
  ],
  ['a deletion', (sheet) => removeItem(sheet, p), composing, composing, 'p is back in the library'],
  ['a renaming', (sheet) => rename(sheet, 'p', 'Cut'), composing, composing, 'Cut is called p'],
  ['a line', (sheet) => addLine(sheet, 'q'), onQ, { tab: 'Algebra' }, 'a change to line 2 of the notebook'],
  [
    'a parameter',
    (sheet) => addParameter(sheet, 'k'),
    { tab: 'Simulate', chosen: {} },
    { tab: 'Simulate' },
    'a change to the parameters',
  ],
  ['the semantics', (sheet) => ({ ...sheet, semantics: 'dpo' }), onQ, onQ, 'the semantics is SqPO'],
  [
    'the deletion of a page',
    (sheet) => removePage(sheet, { lesson: 0, page: 1 }),
    writing,
    { learn: { page: 1, isWriting: true } },
    'a change to Exercise 2 of “Sheet”',
  ],
  [
    'a lesson’s title',
    (sheet) => changeLesson(sheet, 0, { title: 'New' }),
    onQ,
    { learn: { lesson: 0 } },
    'a change to “Sheet”',
  ],
])('Undo and Redo show %s', (_, change, from, shown, text) => {
  editWorkspace(change);
  useView.setState(from, true);
  undo();
  expect(useView.getState()).toMatchObject(shown);
  expect(said()).toBe(text && `Undone: ${text}.`);
  useView.setState(from, true);
  redo();
  expect(useView.getState().tab).toBe(shown.tab ?? from.tab);
  expect(said()?.split(':')[0]).toBe(text && 'Redone');
});
