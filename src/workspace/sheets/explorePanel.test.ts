import { expect, test } from 'vitest';
import { EMPTY_WORKSPACE } from '../workspace';
import { displaysAnswer } from '../sheets/displaysAnswer';
import { panelAskedBy, panelShown } from './explorePanel';

test.each([
  [{}, [], 'states'],
  [{ first: 'A', second: 'B' }, [], 'conflicts'],
  [{ first: 'A', second: 'B', panel: 'dependencies' }, [], 'dependencies'],
  [{ panel: 'conflicts' }, ['conflicts'], 'states'],
  [{}, ['states'], 'states'],
  [{}, ['game', 'states'], 'conflicts'],
  [{}, ['game', 'states', 'conflicts'], undefined],
])('a page that shows %j and hides %j opens %s, and displays only its answers', (asked, hidden, panel) => {
  const show = { tab: 'Explore', start: 'G', rules: ['A', 'B'], ...asked };
  expect(panelShown(panelAskedBy(show), hidden)).toBe(panel);
  const displays = (exercise) => displaysAnswer(show, hidden, exercise, EMPTY_WORKSPACE);
  const cell = { kind: 'conflicts', first: 'A', second: 'B' };
  expect(displays(cell)).toBe(panel === 'conflicts');
  expect(displays({ ...cell, relation: 'dependencies' })).toBe(panel === 'dependencies');
  expect(displays({ kind: 'states', start: 'G', rules: ['A', 'B'] })).toBe(!hidden.includes('states'));
});
