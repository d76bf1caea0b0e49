import { expect, test } from 'vitest';
import { calculator, coefficients, figure, workspace } from '@testing/notation';
import { addItem, moveLine, rename, setLine } from '../edits/workspaceEdits';
import { identityOf, termNamesOf } from './identity';
import { linesOf, partUsedBy, readLine } from './notebook';

const contents = {
  rules: { D: '-a', X: '+a', Keep: 'a' },
  graphs: { V: 'a', Edge: 'a>b' },
  parameters: { nu: 2 },
  definitions: { N: 'X * D' },
  cells: ['M = nu * N # N counts', 'M^2', 'D = X', 'M = 1'],
};
const work = workspace(contents);

test.each([
  ['A * B', { source: 'A * B', offset: 0, note: '' }],
  [' H= A # a = b', { name: 'H', source: ' A', offset: 3, note: 'a = b' }],
  ['# x = 1', { source: '', offset: 0, note: 'x = 1' }],
  ['2 = A', { source: '2 = A', offset: 0, note: '' }],
])('the line %s has its parts', (text, parts) => expect(readLine(text)).toEqual(parts));

test('a line defines its name unless that is taken', () => {
  const value = calculator(contents);
  expect(coefficients(value('M^2'))).toEqual(['nu^2', 'nu^2']);
  expect(coefficients(value('[D, X]'))).toEqual(['1']);
  expect(addItem(work, 'rule', 'M', figure(''))[1].name).toBe('M2');
});

test('an expression depends on what it uses, and on nothing else', () => {
  const { items, parameters, definitions } = partUsedBy(work, 'M + 1');
  expect([items.map(({ name }) => name), [...parameters.keys()], [...definitions.keys()]]).toEqual([
    ['D', 'X'],
    ['nu'],
    ['M', 'N'],
  ]);
});

test('renaming rewrites the lines, and leaves their notes', () => {
  expect(linesOf(rename(work, 'N', 'Count')).slice(0, 2)).toEqual([
    'Count = X * D',
    'M = nu * Count # N counts',
  ]);
});

test('a new name for a line is a renaming, and a definition stays one', () => {
  const edited = setLine(work, 0, 'Count = D * X');
  expect([...edited.definitions]).toEqual([['Count', 'D * X']]);
  expect(edited.cells[0]).toBe('M = nu * Count # N counts');
});

test('no line is lost when a definition moves or loses its name', () => {
  expect(linesOf(moveLine(work, 0, 1)).slice(0, 3)).toEqual([contents.cells[0], 'N = X * D', 'M^2']);
  expect(linesOf(setLine(work, 0, 'X * D'))).toEqual(['X * D', ...contents.cells]);
  expect(linesOf(setLine(work, 0, ''))).toEqual(contents.cells);
});

test('labels go by isomorphism, and a rule before an observable', () => {
  const label = (kind, text) => termNamesOf(work).get(identityOf(kind, figure(text), true));
  expect([label('rule', '-z'), label('rule', 'z'), label('rule', 'y>x'), label('graph', 'y>x')]).toEqual([
    'D',
    'Keep',
    'obs(Edge)',
    'Edge',
  ]);
  expect([label('rule', '-z:A'), label('graph', 'x y')]).toEqual([undefined, undefined]);
});
