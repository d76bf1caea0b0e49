import { expect, test } from 'vitest';
import { figure, workspace } from '@testing/notation';
import { readWorkspace } from '../file/read';
import { versionOf } from '../file/versions';
import { workspaceJson } from '../file/write';
import { constraintsOf, hostsOf } from '../workspace';
import { addConstraint, setConstraint } from './constraintEdits';
import { missingConstraints } from './usualConstraints';
import { addWorkspace } from './addWorkspace';
import { removeItem, rename } from './workspaceEdits';

const namesOf = (items) => items.map(({ name }) => name);
const missing = (contents, usual) => namesOf(missingConstraints(workspace(contents), usual)).sort();

test.each([
  ['nothing', {}, ['Parallel'], ['Loop']],
  ['a loop', { graphs: { G: '1>2 1>1' } }, ['Parallel', 'TwoLoops'], ['Loop']],
  [
    'a merge, which makes loops',
    { rules: { p: 'a b&a' }, graphs: { G: '1>2' } },
    ['Parallel', 'TwoLoops'],
    ['Loop'],
  ],
  [
    'typed edges',
    { rules: { p: '-a>b:road +a>b:rail' } },
    ['Parallel_Rail', 'Parallel_Road'],
    ['Loop_Rail', 'Loop_Road'],
  ],
  [
    'retyping',
    { rules: { p: 'a:S=I' }, graphs: { G: '1:S 2:S 1>2' } },
    ['Parallel_II', 'Parallel_IS', 'Parallel_SI', 'Parallel_SS'],
    ['Loop_I', 'Loop_S'],
  ],
  [
    'retyping, undirected',
    { directed: false, rules: { p: 'a:S=I' }, graphs: { G: '1:S 2:S 1>2' } },
    ['Parallel_II', 'Parallel_SI', 'Parallel_SS'],
    ['Loop_I', 'Loop_S'],
  ],
  ['loops as labels', { loopsAsLabels: true, graphs: { G: '1>2 1>1:hungry' } }, ['Parallel'], ['Loop']],
  ['no loops already', { graphs: { G: '1>2 1>1', L: 'x>x' }, constraints: ['L'] }, ['Parallel'], []],
  ['no mutual edges', { graphs: { M: 'x>y y>x' }, constraints: ['M'] }, ['Parallel'], ['Loop']],
  [
    'no mutual edges, undirected',
    { directed: false, graphs: { M: 'x>y y>x' }, constraints: ['M'] },
    [],
    ['Loop'],
  ],
])('the usual constraints for %s', (_, contents, parallel, loops) => {
  expect(missing(contents, 'parallel edges')).toEqual(parallel);
  expect(missing(contents, 'loops')).toEqual(loops);
});

test('the usual constraints have the types that they are for, and names that a file can hold', () => {
  const typed = figure('1:A 2:B 1>2');
  const graph = { ...typed, edges: [{ ...typed.edges[0], type: 'is part-of' }] };
  const before = workspace({ graphs: { G: graph } });
  const [wanted] = missingConstraints(before, 'parallel edges');
  const [after] = addConstraint(before, wanted.name, wanted.figure);
  const edge = { source: '1', target: '2', type: 'is part-of' };
  expect(constraintsOf(readWorkspace(workspaceJson(after)).workspace)).toMatchObject([
    { figure: { vertices: [{ type: 'A' }, { type: 'B' }], edges: [edge, edge] } },
  ]);
  expect(missingConstraints(after, 'parallel edges')).toEqual([]);
});

const simple = workspace({ graphs: { Loop: 'a>a', G: '1>2' }, constraints: ['Loop'] });

test('a constraint stays one under a new name, and its file is version 1 again without it', () => {
  expect(workspaceJson(rename(simple, 'Loop', 'Knot'))).toMatchObject({ version: 2, constraints: ['Knot'] });
  expect(versionOf(removeItem(simple, 0))).toBe(1);
  expect(versionOf(setConstraint(simple, 0, false))).toBe(1);
});

test('a constraint from another file does not pass to the graph whose name it had', () => {
  const both = addWorkspace(workspace({ graphs: { Loop: '1' } }), simple);
  expect([namesOf(hostsOf(both)), namesOf(constraintsOf(both))]).toEqual([['Loop', 'G'], ['Loop2']]);
});
