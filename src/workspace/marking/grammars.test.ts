import { expect, test } from 'vitest';
import { meter, workspace } from '@testing/notation';
import { figure } from '../figure/shorthand';
import { answerJson } from '../answers/forms';
import { readAnswer } from '../answers/readAnswer';
import { markerFor } from './mark';

const sheet = workspace({
  rules: { Cut: '-a', Unlink: 'a b -a>b', Turn: 'a b -a>b +b>a' },
  graphs: { Path: '1>2 2>3', Meet: '1>2 3>2', Loop: '1>1', Dot: '1' },
});
const marker = (exercise) =>
  markerFor({ text: '', semantics: 'sqpo', start: 'Path', ...exercise }, sheet, meter);
const toMeet = { kind: 'reach', rules: ['Unlink', 'Turn'], goal: 'Meet' };
const toDeadEnd = { kind: 'reach', rules: ['Unlink'] };

test.each([
  [{ kind: 'states', rules: ['Unlink'] }, '3', '2', 'The start is a state too'],
  [{ kind: 'states', rules: ['Unlink'], counting: 'steps' }, '3', '2', 'number of arrows'],
  [{ kind: 'states', rules: ['Unlink'], counting: 'dead ends' }, '1', '3', 'all states'],
  [{ kind: 'states', rules: ['Cut'], semantics: 'dpo' }, '1', '5', 'answer for SqPO'],
  [{ kind: 'conflicts', first: 'Cut', second: 'Unlink' }, '2', '7', 'only if the step of Cut'],
  [{ kind: 'conflicts', first: 'Unlink', second: 'Cut' }, '0', '2', 'exchanged'],
  [
    { kind: 'conflicts', first: 'Cut', second: 'Unlink', relation: 'dependencies' },
    '0',
    '2',
    'number of conflicts',
  ],
])('a grammar is counted, and a slip is named: %#', (exercise, answer, slip, reason) => {
  const mark = marker(exercise);
  expect(mark({ value: answer }).isRight).toBe(true);
  expect(mark({ value: slip })).toEqual({ isRight: false, reason: expect.stringContaining(reason) });
});

test.each([
  [toMeet, ['x>y z>y'], true, 'No way is shorter'],
  [toMeet, ['2>1 2>3', '1>2 2>3', '1>2 3>2'], true, 'It can be done in 1'],
  [{ ...toMeet, within: 2 }, ['2>1 2>3', '1>2 2>3', '1>2 3>2'], false, 'at most 2'],
  [toMeet, [], false, 'starting from Path'],
  [toMeet, ['2>1 2>3'], false, /does not hold Meet\.$/],
  [toMeet, ['1>2 3'], false, 'go back'],
  [toMeet, ['1>2 3', '1>2 3>2'], false, 'Step 2 of your walk is not'],
  [toMeet, ['1:Odd 1>2 3>2'], false, 'Step 1 of your walk is not'],
  [toDeadEnd, ['1>2 3', '1 2 3'], true, 'No way is shorter'],
  [toDeadEnd, ['1>2 3'], false, 'Unlink still has a match'],
  [toDeadEnd, ['1 2 3'], false, 'Step 1 of your walk is not'],
])('a walk from a file is taken again: %#', (exercise, graphs, isRight, reason) => {
  const answer = readAnswer(answerJson({ walk: graphs.map(figure) }), '', true);
  expect(marker(exercise)(answer)).toEqual({ isRight, reason: expect.stringMatching(reason) });
});

test.each([
  [{ kind: 'states', rules: [] }, 'no rule'],
  [{ kind: 'states', rules: ['Gone'] }, 'Gone'],
  [{ ...toMeet, goal: 'Loop' }, 'no way from Path to Loop'],
  [{ ...toMeet, goal: 'Dot' }, 'at the goal already'],
  [{ ...toDeadEnd, within: 1 }, 'takes 2 steps'],
  [{ kind: 'rule', from: 'Path', to: 'Meet', notIn: 'Path' }, 'has one in Path too'],
])('a faulty exercise is refused: %#', (exercise, words) => {
  expect(() => marker(exercise)).toThrow(words);
});

test('states without end are not counted', () => {
  const endless = workspace({ rules: { X: '+a' }, graphs: { Dot: '1' } });
  const exercise = { kind: 'states', text: '', semantics: 'sqpo', start: 'Dot', rules: ['X'] };
  expect(() => markerFor(exercise, endless, meter)).toThrow('cut off');
});
