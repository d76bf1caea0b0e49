import { beforeEach, expect, test } from 'vitest';
import { figure } from '@testing/notation';
import { setFigure } from '@workspace/edits/workspaceEdits';
import { EMPTY_FIGURE } from '@workspace/figure/figure';
import { EMPTY_WORKSPACE, theoryOf } from '@workspace/workspace';
import { setSemantics } from '../semantics';
import { undo } from '../history';
import { createItem, currentWorkspace, editWorkspace } from '../workspace';
import { chooseMatch, chosenMatch } from './applyChoice';
import { chooseOverlap, chosenGluing, chosenOverlap, setGluing } from './composeChoice';
import { useEditor } from './editor';
import { resetTransient } from './store';

const pairing = { mapping: { vertices: [], edges: [] } };
const clipboard = { figure: EMPTY_FIGURE, text: '' };

function inView() {
  const workspace = currentWorkspace();
  const [rule, host] = workspace.items.map(({ figure }) => figure);
  return { ...theoryOf(workspace), rule, host, second: rule, first: rule };
}

function choicesThatHold() {
  const holds = {
    overlap: chosenOverlap(inView()),
    gluing: chosenGluing(inView()),
    match: chosenMatch(inView()),
  };
  return Object.keys(holds).filter((name) => holds[name]);
}

const edit = (index) =>
  editWorkspace((workspace) => setFigure(workspace, workspace.items[index].key, figure('a')));

beforeEach(() => {
  editWorkspace(() => EMPTY_WORKSPACE);
  createItem('rule', 'p', { ...EMPTY_FIGURE });
  createItem('graph', 'G', { ...EMPTY_FIGURE });
  chooseOverlap(inView(), { overlap: pairing });
  setGluing(inView(), { pairs: new Map() });
  chooseMatch(inView(), pairing);
  useEditor.setState({ tool: 'edge', clipboard, selection: new Set(['va']) });
});

test.each([
  ['the rule', () => edit(0), []],
  ['the graph', () => edit(1), ['overlap', 'gluing']],
  ['the semantics', () => setSemantics('dpo'), ['gluing']],
  ['another item', () => createItem('graph', 'H', EMPTY_FIGURE), ['overlap', 'gluing', 'match']],
])('a change to %s hides what was chosen on it, and undo brings that back', (_, change, left) => {
  change();
  expect(choicesThatHold()).toEqual(left);
  undo();
  expect(choicesThatHold()).toEqual(['overlap', 'gluing', 'match']);
});

test('another workspace keeps only the tool and the clipboard, even if it has the same figures', () => {
  resetTransient({ isReopened: false });
  expect(choicesThatHold()).toEqual([]);
  expect(useEditor.getState()).toMatchObject({ tool: 'edge', clipboard, selection: new Set() });
});

test('a workspace that is reopened also keeps its selection', () => {
  resetTransient({ isReopened: true });
  expect(choicesThatHold()).toEqual([]);
  expect(useEditor.getState().selection.size).toBe(1);
});
