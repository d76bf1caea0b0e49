import { expect, test } from 'vitest';
import { figure, meter, workspace } from '@testing/notation';
import { missingConstraints } from '@workspace/edits/usualConstraints';
import { termNamesOf } from '@workspace/notebook/identity';
import { describeBreach } from '@workspace/text/breachWords';
import { conditionInWords } from '@workspace/text/conditionWords';
import { constraintsOf, theoryOf } from '@workspace/workspace';
import { matchCounts } from '../apply/matchCount';
import { knownConstraints } from '../files/knownConstraints';
import { breachesIn } from './breaches';
import { guardingOf } from './guards';

const under = (rule) => workspace({ rules: { Lost: rule }, constraints: ['Lost'] });
const ORDERS = theoryOf(under('o:Order !c:Customer !c>o'));

test('only the counterexamples of a constraint are marked and named', () => {
  const { first, marked } = breachesIn(ORDERS, figure('1:Order 2:Order 3:Customer 3>1 4:Order'), meter);
  expect([...marked].sort()).toEqual(['v:2', 'v:4']);
  expect(describeBreach('G', first[0], ORDERS)).toBe(
    'G breaks Lost: for every Order o, there is a Customer c of o. That fails for the vertex 2.',
  );
});

test('a constraint without an input demands something of the whole graph', () => {
  const theory = theoryOf(under('!b:Boss'));
  const [breach] = breachesIn(theory, figure('1'), meter).first;
  expect(describeBreach('G', breach, theory)).toBe('G breaks Lost: there is a Boss b.');
  const { guards } = guardingOf(theory, figure('-x:Boss'), meter);
  expect(guards.map((guard) => conditionInWords(guard.figure, true))).toEqual(['there is a further Boss a']);
});

test('an input may lack what a constraint demands, but a result may not', () => {
  expect(guardingOf(ORDERS, figure('o:Order'), meter)).toEqual({ kind: 'guards', guards: [] });
  expect(guardingOf(ORDERS, figure('+o:Order'), meter).kind).toBe('always breaks');
  const { guards } = guardingOf(ORDERS, figure('-x:Customer'), meter);
  expect(guards.map((guard) => conditionInWords(guard.figure, true))).toEqual([
    'for every Order a, there is a further Customer b of a',
  ]);
});

test('a constraint is known by its input and its condition, whatever its rule does', () => {
  const known = (rule) => [...knownConstraints(ORDERS, constraintsOf(under(rule))).values()];
  expect(['-x:Order !y:Customer !y>x', 'x:Order', 'x:Order !y:Customer !x>y'].map(known)).toEqual([
    ['Lost'],
    [],
    [],
  ]);
});

test('a loop that is forbidden only in some places does not count as "No loops"', () => {
  expect(missingConstraints(under('a>a !b'), 'loops')).toHaveLength(1);
  expect(missingConstraints(under('a>a'), 'loops')).toEqual([]);
});

test('counts and names that nobody has asked for give up on guards that take long', () => {
  const typeGraph = {
    vertices: [{ type: 'A' }],
    edges: [{ type: '', source: 'A', target: 'A', out: [9, 9] }],
  };
  const slow = workspace({ typeGraph, rules: { Swap: 'a:A b:A c:A d:A -a>b +a>c -d>c +d>b' } });
  expect(matchCounts(theoryOf(slow), [slow.items[0].figure], figure(''))).toEqual([
    { count: 0n, isExact: false },
  ]);
  expect(termNamesOf(slow).size).toBe(0);
});
