import { afterAll, beforeEach, expect, test, vi } from 'vitest';
import { Meter } from '@engine/meter';
import { figure, workspace } from '@testing/notation';
import { Application } from '@worker/apply/application';
import { retrace } from '@worker/apply/retrace';
import { addConstraint } from '@workspace/edits/constraintEdits';
import { removeItem, rename, setFigure } from '@workspace/edits/workspaceEdits';
import { translateView } from '@workspace/view';
import { itemNamed, theoryOf } from '@workspace/workspace';
import { redo, undo } from '../history';
import { readView } from '../readView';
import { useView } from '../view';
import { currentWorkspace, editWorkspace, useWorkspaceStore } from '../workspace';
import { resetTransient } from './store';
import { currentTrace } from './trace';

// Test files share their modules, and the stand-in for the worker must reach these alone.
vi.hoisted(() => vi.resetModules());
afterAll(() => vi.resetModules());
vi.mock('../jobs/runOnce', () => ({
  runOnce: (_, ask) => ask({ retrace: (question) => retrace(question, new Meter()) }),
}));

const item = (name) => itemNamed(currentWorkspace(), name);
const trace = () => currentTrace(item('G'));
const matches = async () => (await trace()).steps.map(({ match }) => match.text.replace(/\s/g, ''));
const redraw = (name, text) => (old) => setFigure(old, item(name).key, figure(text));

async function take(name, id) {
  const [{ host, extend }, rule] = [await trace(), item(name)];
  const question = { ...theoryOf(currentWorkspace()), rule: rule.figure, host };
  const application = new Application(question, new Meter());
  const match = { vertices: [host.vertices.findIndex((vertex) => vertex.id === id)], edges: [] };
  extend({ rule, match: application.describe(match), result: application.scene(match).result });
}

const WHOLE = ['a↦1', 'a↦b', 'a↦2'];

beforeEach(async () => {
  const rules = { Grow: 'a@0,0 +b@1,0 +a>b', Loop: 'a@0,0 +a>a', Cut: '-a@0,0' };
  useWorkspaceStore.setState({ workspace: workspace({ rules, graphs: { G: '1@0,0 2@1,0 1>2' } }) });
  useWorkspaceStore.temporal.getState().clear();
  useView.setState({ tab: 'Apply', chosen: {} }, true);
  await take('Grow', '1');
  await take('Loop', 'b');
  await take('Cut', '2');
});

test.each([
  ['moving a vertex of a rule', redraw('Grow', 'a@0,0 +b@1,5 +a>b'), WHOLE],
  ['renaming a rule', (old) => rename(old, 'Cut', 'Chop'), WHOLE],
  [
    'a new vertex under the id that a step gave out',
    redraw('G', '1@0,0 2@1,0 b@2,0 1>2'),
    ['a↦1', 'a↦b2', 'a↦2'],
  ],
  [
    'a change to DPO',
    (old) => ({ ...old, semantics: 'dpo' }),
    WHOLE.slice(0, 2),
    /^Step 3, by Cut, .* would dangle\.$/,
  ],
  [
    'a constraint',
    (old) => addConstraint(old, 'NoLoop', figure('a a>a'))[0],
    ['a↦1'],
    /^Step 2, .* would make NoLoop/,
  ],
  [
    'a constraint that the start breaks',
    (old) => addConstraint(old, 'Edge', figure('a>b'))[0],
    [],
    /^Step 1, .*Edge/,
  ],
  ['the deletion of a rule', (old) => removeItem(old, item('Loop').key), ['a↦1'], /^Step 2 .* deleted/],
  [
    'a rule that makes less',
    redraw('Grow', 'a@0,0'),
    ['a↦1'],
    /vertex b, which it matched, is no longer there/,
  ],
  ['a rule that needs more', redraw('Loop', 'a@0,0 b@1,0 +a>a'), ['a↦1'], /needs a further vertex/],
  ['another type', redraw('Cut', '-a:T'), WHOLE.slice(0, 2), /vertex 2 has another type/],
  [
    'a rule that DPO lacks',
    (old) => ({ ...redraw('Grow', 'a a2~a')(old), semantics: 'dpo' }),
    [],
    /^Step 1, .*DPO/,
  ],
  ['the loss of a matched vertex', redraw('G', '1@0,0'), ['a↦1', 'a↦b'], /vertex 2, which it matched/],
])(
  'a trace lasts through %s as far as it holds, and Undo brings back the rest',
  async (_, edit, left, why) => {
    editWorkspace(edit);
    expect(await matches()).toEqual(left);
    expect((await trace()).ending ?? '').toMatch(why ?? /^$/);
    undo();
    expect(await matches()).toEqual(WHOLE);
  },
);

test('a trace comes back from storage, at its position', async () => {
  (await trace()).walkTo(2);
  const { host } = await trace();
  const named = translateView(useView.getState(), (key) => currentWorkspace().items[key].name);
  resetTransient({ isReopened: false });
  useView.setState(
    translateView(readView(JSON.parse(JSON.stringify(named))), (name) => item(name).key),
    true,
  );
  expect(await matches()).toEqual(WHOLE);
  expect((await trace()).host).toEqual(host);
});

test('steps that are cleared or replaced come back with Undo, which changes nothing else', async () => {
  editWorkspace((old) => ({ ...old, title: 'Mine' }));
  (await trace()).walkTo(1);
  await take('Cut', '1');
  (await trace()).clear();
  useView.setState({ tab: 'Edit' });
  undo();
  expect([await matches(), useView.getState().tab]).toEqual([['a↦1', 'a↦1'], 'Apply']);
  undo();
  expect([await matches(), currentWorkspace().title]).toEqual([WHOLE, 'Mine']);
  redo();
  redo();
  expect(await matches()).toEqual([]);
});
