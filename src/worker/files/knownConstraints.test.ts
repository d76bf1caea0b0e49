import { expect, test } from 'vitest';
import { workspace } from '@testing/notation';
import { addWorkspace } from '@workspace/edits/addWorkspace';
import { constraintsOf, theoryOf } from '@workspace/workspace';
import { knownConstraints } from './knownConstraints';

test('a constraint that is there is not added again, and what named it names the one that is there', () => {
  const own = workspace({ graphs: { Loop: 'a>a' }, constraints: ['Loop'] });
  const other = workspace({
    graphs: { Knot: 'x>x', Loop: 'x>y y>x', Ring: 'y>y' },
    constraints: ['Knot', 'Loop', 'Ring'],
    cells: ['|Knot> + |Loop> + |Ring>'],
  });
  const both = addWorkspace(own, other, knownConstraints(theoryOf(own), constraintsOf(other)));
  expect(constraintsOf(both).map(({ name }) => name)).toEqual(['Loop', 'Loop2']);
  expect(both.cells).toEqual(['|Loop> + |Loop2> + |Loop>']);
});
