import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NONE } from '@engine/graph/morphism';
import { plainTheory } from '@engine/theory';
import { generalWorlds, strictWorlds, whereDefined } from '@testing/arbitraries';
import { calculator, figure, meter, workspace } from '@testing/notation';
import { keysOf, patternCount, withoutPatterns } from '@workspace/figure/figure';
import { often } from '@testing/properties';
import { describeBreach } from '@workspace/text/breachWords';
import { named } from '@workspace/text/words';
import { theoryOf } from '@workspace/workspace';
import { Application } from '../apply/application';
import { matchCounts } from '../apply/matchCount';
import { whyNoMatch } from '../apply/whyNoMatch';
import { productOf } from '@testing/products';
import { breachesIn } from './breaches';
import { guardingOf, withoutGuards } from './guards';

const graphs = { Parallel: 'x>y x>y', Loop: 'x>x' };
const SIMPLE = theoryOf(workspace({ graphs, constraints: Object.keys(graphs) }));

const spaced = (text) => text.replaceAll('\u00a0', ' ');
const ask = (rule, host, theory = SIMPLE) => ({ ...theory, rule: figure(rule), host: figure(host) });
const all = (listing) => listing.rows(0, listing.count);

test('a match is blocked by a constraint exactly when its result would break one, and that place is shown', () => {
  fc.assert(
    fc.property(strictWorlds, (world) =>
      whereDefined(() => {
        const theory = theoryOf(workspace(world));
        const question = { ...theory, rule: world.rules.A, host: world.graphs.X };
        const application = new Application(question, meter);
        const unconstrained = new Application({ ...question, constraints: [] }, meter);
        for (const { mapping } of all(application.matches())) {
          const { obstacle, breach, result } = application.scene(mapping);
          often(0.08, 'a step that would break a constraint', breach);
          const { first, marked } = breachesIn(theory, result, meter);
          const isAllowedOtherwise = !unconstrained.describe(mapping).isBlocked;
          if (isAllowedOtherwise) expect(breach !== undefined).toBe(first.length > 0);
          expect(breach?.constraint).toBe(obstacle?.constraint);
          if (breach) expect([...marked]).toEqual(expect.arrayContaining([...keysOf(breach.image)]));
        }
      }),
    ),
  );
});

test('a blocked match names its constraint, and a rule’s own pattern keeps its number', () => {
  const matches = new Application(ask('a b +a>b !b>a', '1>2'), meter).matches();
  expect(all(matches).map(({ note }) => spaced(note))).toEqual([
    'Blocked: would make Parallel',
    'Blocked by pattern 1: 1 → 2',
  ]);
});

test.each([
  [
    'a b +a>b',
    '1>2 2>1',
    'At a ↦ 1, b ↦ 2, the result would hold the constraint Parallel, because of the edge 1 → 2.',
  ],
  ['a +a>a', '1', 'At a ↦ 1, the result would hold the constraint Loop.'],
  ['a>a', '1', 'The rule’s input holds Loop, which must never occur: the edge a → a.'],
  ['a', '1>2 1>2', 'The graph holds Parallel, which must never occur: the 2 edges 1 → 2.'],
])('"%s" in "%s": %s', (rule, host, sentence) => {
  expect(whyNoMatch(ask(rule, host), meter).faults.map(spaced)).toEqual([sentence]);
  expect(matchCounts(SIMPLE, [figure(rule)], figure(host))[0].count).toBe(0n);
});

test('under DPO a dangling edge comes before a constraint, since there is no result', () => {
  const question = ask('-a +b +b>b', '1>2', { ...SIMPLE, semantics: 'dpo' });
  expect(whyNoMatch(question, meter).faults[0]).toContain('would dangle');
});

test('an invalid graph has neither matches nor results', () => {
  const application = new Application(ask('a', '1>1'), meter);
  expect(() => application.matches()).toThrow('holds Loop');
  expect(() => application.results()).toThrow('holds Loop');
});

test('every place where a graph breaks a constraint is marked, and nothing else', () => {
  const { first, marked } = breachesIn(SIMPLE, figure('1>2 1>2 2>3 4>4 5>5'), meter);
  expect(first.map(({ constraint }) => constraint)).toEqual(['Parallel', 'Loop']);
  expect([...marked].sort().join(' ')).toBe('e:e1 e:e2 e:e4 e:e5 v:1 v:2 v:4 v:5');
});

test('an empty constraint is explained', () => {
  const theory = { ...plainTheory(true), constraints: [{ name: 'C', figure: figure('') }] };
  const [breach] = breachesIn(theory, figure('1'), meter).first;
  expect(describeBreach('G', breach, theory)).toBe(
    'G holds C, as every graph does: that constraint is empty.',
  );
});

test.each([
  ['a b +a>b', ['Parallel: the edge a → b']],
  ['a b +a>b !a>b', []],
  ['-a', []],
  [
    'a b&a',
    [
      'Loop: the edge a → b',
      'Loop: the edge b → a',
      'Parallel: the vertex c and the edges a → c and b → c',
      'Parallel: the vertex c and the edges c → a and c → b',
    ],
  ],
])('the guards of "%s"', (rule, expected) => {
  const { guards } = guardingOf(SIMPLE, figure(rule), meter);
  const inWords = ({ constraint, figure }) => {
    const [{ vertices, edges }] = figure.condition.forbid;
    const sorted = edges.toSorted((a, b) => (a.source + a.target).localeCompare(b.source + b.target));
    return spaced(`${constraint}: ${named({ vertices, edges: sorted }, true)}`);
  };
  expect(guards.map(inWords).sort()).toEqual(expected);
});

test('a rule that the constraints never allow says which one', () => {
  expect(guardingOf(SIMPLE, figure('a>b +a>b'), meter)).toEqual({
    kind: 'always breaks',
    constraint: 'Parallel',
  });
  expect(guardingOf(SIMPLE, figure('-a>a a'), meter).breach.constraint).toBe('Loop');
});

test('a rule loses the patterns that are its guards, and keeps the others', () => {
  const saved = withoutGuards(SIMPLE, figure('a b +a>b !a>b !!b>a'), figure('a b +a>b'), meter);
  expect(saved.condition.forbid).toMatchObject([{ edges: [{ source: 'b', target: 'a' }] }]);
  // Linking and then unlinking changes nothing, but only where there was no edge.
  expect(patternCount(withoutGuards(SIMPLE, figure('a b !a>b'), figure('a b'), meter))).toBe(1);
});

test('a composite keeps the user’s pattern that equals a guard, and loses the other rule’s guard', () => {
  const question = { ...SIMPLE, second: figure('a b +a>b !a>b'), first: figure('c d +c>d') };
  const apart = { vertices: [NONE, NONE], edges: [] };
  const [term, unconstrained] = [question, { ...question, constraints: [] }].map(
    (asked) => productOf(asked).scene(apart).term.figure,
  );
  expect(patternCount(term)).toBe(2);
  const saved = withoutGuards(SIMPLE, term, unconstrained, meter);
  expect(saved.condition.forbid).toMatchObject([{ edges: [{ source: 'a', target: 'b' }] }]);
});

test('a rule without its guards is the same element of the algebra', () => {
  fc.assert(
    fc.property(generalWorlds, (world) =>
      whereDefined(() => {
        const { A } = world.rules;
        const B = withoutGuards(theoryOf(workspace(world)), A, withoutPatterns(A), meter);
        often(0.2, 'a rule that has patterns', A.condition.forbid.length > 0);
        expect(calculator({ ...world, rules: { A, B } })('A - B').sum.size).toBe(0);
      }),
    ),
  );
});
