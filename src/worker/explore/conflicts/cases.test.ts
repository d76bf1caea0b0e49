import fc from 'fast-check';
import { expect, test } from 'vitest';
import { canonicalKey } from '@engine/graph/canonical/canonicalForm';
import { generalWorlds, whereDefined } from '@testing/arbitraries';
import { figure, meter, translator } from '@testing/notation';
import { often, runs } from '@testing/properties';
import { keysOf } from '@workspace/figure/figure';
import { allKept, sideOf } from '@workspace/figure/sides';
import { Application } from '../../apply/application';
import { productOf } from '@testing/products';
import { casesOf } from './cases';
import { caseCounts } from './counts';
import { meetingOf } from './meeting';

const item = (name, text) => ({ name, figure: figure(text) });
const plain = (words) =>
  words
    .map((part) => part.name ?? part)
    .join('')
    .replaceAll('\u00a0', ' ');
const SETTING = { directed: true, semantics: 'sqpo', constraints: [] };
const DPO = { semantics: 'dpo' };
const NO_PARALLELS = { constraints: [item('Double', '1>2 1>2')] };

function cell(relation, first, second, more) {
  const question = { ...SETTING, relation, first: item('P', first), second: item('Q', second), ...more };
  const { summary, count, rows } = casesOf(question, meter);
  return { ...summary, scenes: rows(0, count) };
}

test.each([
  ['delete-use', 'conflicts', '-a>b', 'x>y', {}, 'P deletes the edge a → b, which Q needs.'],
  [
    'clone-use',
    'conflicts',
    'a b~a',
    'a',
    {},
    'P clones the vertex a, which Q needs. With several copies, it is no longer the same match.',
  ],
  [
    'merge-use',
    'conflicts',
    'a:S b&a:S',
    'a:S',
    {},
    'P merges the vertices a and b, and Q uses the vertex a of type S. It may fit after the merge too, but that is no longer the same match.',
  ],
  ['change-use', 'conflicts', 'a:S=I', 'a:S', {}, 'P retypes a from S to I, and Q needs the old type.'],
  [
    'produce-dangling',
    'conflicts',
    'a +a>a',
    '-a',
    DPO,
    'P creates the edge a → a at a vertex that Q deletes. That would dangle, so DPO now blocks the match.',
  ],
  [
    'produce-forbid',
    'conflicts',
    'a +a>a',
    'a !a>a',
    {},
    'P creates the edge a → a. That completes forbidden pattern 1 of Q, whose match is now blocked.',
  ],
  ['produce-use', 'dependencies', '+a:S', 'a:S', {}, 'P creates the vertex a of type S, which Q needs.'],
  [
    'clone-need',
    'dependencies',
    'a b~a',
    'a',
    {},
    'P makes the vertex a by cloning, and Q needs what the cloning gives.',
  ],
  [
    'merge-need',
    'dependencies',
    'a b&a',
    'a',
    {},
    'P merges the vertices a and b, and Q uses what the merging gives. A match before the merge would be another one.',
  ],
  ['change-need', 'dependencies', 'a:S=I', 'a:I', {}, 'P retypes a from S to I, and Q needs the new type.'],
  [
    'remove-dangling',
    'dependencies',
    'a -a>a',
    '-a',
    DPO,
    'P deletes the edge a → a at a vertex that Q deletes. Nothing is left to dangle, so DPO now allows the match.',
  ],
  [
    'delete-forbid',
    'dependencies',
    '-a:S',
    '!x:S',
    {},
    'P deletes the vertex a of type S. That removes forbidden pattern 1 of Q, whose match was blocked.',
  ],
  [
    'delete-forbid',
    'dependencies',
    '-a>b',
    '+a>b',
    NO_PARALLELS,
    'P deletes the edge a → b. Until then Q is blocked: its result would hold the constraint Double.',
  ],
])('%s is told in words', (kind, relation, first, second, more, words) => {
  expect(plain(cell(relation, first, second, more).scenes.find((scene) => scene.kind === kind).words)).toBe(
    words,
  );
});

test.each([
  ['conflicts', '+a', 'a', {}, 'P deletes nothing, and leaves what it keeps as it is.'],
  [
    'conflicts',
    '-a:S',
    'a:I',
    {},
    'P deletes the vertex a of type S. No match of Q can use that: its input has no such element, with the same types.',
  ],
  [
    'dependencies',
    '+a',
    'a>b',
    {},
    'P creates the vertex a. No match of Q can use that: the types differ, or it needs an edge that a new vertex lacks.',
  ],
  ['conflicts', '-a', 'a>b', DPO, 'Without the dangling condition of DPO there would be 2 cases.'],
  ['conflicts', '-a !a>a', 'a>a', {}, 'Without the forbidden patterns there would be 1 case.'],
  [
    'conflicts',
    '-a',
    'a>b a>b',
    NO_PARALLELS,
    'Q can never act: a forbidden pattern or a constraint blocks every match.',
  ],
])('a zero among the %s of %s and %s says why', (relation, first, second, more, words) => {
  expect(plain(cell(relation, first, second, more).whyNone)).toBe(words);
});

test('a name on which the rules agree stays, and one on which they differ is told apart', () => {
  const move = 'p:S a b a>b -p>a +p>b';
  const names = cell('conflicts', move, move).scenes.map(({ first }) =>
    first.change.vertices.map(({ id }) => id).join(' '),
  );
  expect(names.sort()).toEqual(['p a b', 'p a b', 'p a b₁ b₂']);
});

test("a vertex that both rules know has the second's name as an alias, for as long as it is there", () => {
  const aliasesIn = ({ change }) =>
    Object.fromEntries(change.vertices.flatMap(({ id, aliases }) => (aliases ? [[id, aliases]] : [])));
  const [{ first, second }] = cell('conflicts', 'a:S=I b:S a>b', 'b:S=R c:S b>c').scenes.filter(
    (scene) => scene.first.change.edges.length === 1,
  );
  const both = { a: ['b₂'], 'b₁': ['c'] };
  expect([first, second].map(aliasesIn)).toEqual([both, both]);

  const rules = [item('R0', 'a:I=E'), item('R1', 'a:E=R')];
  const { ways } = meetingOf({ ...SETTING, steps: [first, second], maxSteps: 2, rules }, meter);
  expect(ways[0].steps.map(aliasesIn)).toEqual([both, both]);
  expect(aliasesIn(cell('conflicts', '-a', 'a').scenes[0].first)).toEqual({});
});

test('the conflict of a step with itself comes last, and says what it is', () => {
  const texts = cell('conflicts', 'a -a>b', 'a -a>b', { second: item('P', 'a -a>b') }).scenes.map(
    ({ words }) => plain(words),
  );
  expect(texts).toEqual([
    'P deletes the edge a → b, which another step of P needs. Here both are the same step, which cannot be taken twice.',
  ]);
  const { scenes } = cell('conflicts', '-a b', '-a b', { second: item('P', '-a b') });
  expect(scenes.findIndex(({ words }) => plain(words).includes('same step'))).toBe(scenes.length - 1);
});

test('a common successor is found within the steps allowed, and no more is claimed', () => {
  const [toI, toR] = ['a:S=I', 'a:S=R'];
  const [{ first, second }] = cell('conflicts', toI, toR).scenes;
  const meeting = (maxSteps, ...texts) =>
    meetingOf(
      { ...SETTING, steps: [first, second], maxSteps, rules: texts.map((text, n) => item(`R${n}`, text)) },
      meter,
    );
  const rulesOf = ({ ways }) => ways.map((way) => way.steps.map(({ rule }) => rule));
  expect(rulesOf(meeting(2, 'a:I=E', 'a:E=R'))).toEqual([['R0', 'R1'], []]);
  expect(meeting(1, 'a:I=E', 'a:E=R')).toMatchObject({ steps: 1, joinability: 'open', isCutOff: false });
  expect(meeting(5, 'a:I=E')).toMatchObject({ steps: 5, joinability: 'apart' });
});

test('each case shows two real steps, marks what is there, and a dependency has its composite', () => {
  const relations = fc.constantFrom('conflicts', 'dependencies');
  const check = ({ directed, semantics, constraints, rules: { A, B }, graphs }, relation) => {
    const theory = {
      directed,
      semantics,
      constraints: constraints.map((name) => ({ name, figure: graphs[name] })),
    };
    const [first, second] = [
      { name: 'A', figure: A },
      { name: 'B', figure: B },
    ];
    const { count, rows, summary } = casesOf({ ...theory, relation, first, second }, meter);
    often(0.15, 'a case', count > 0);
    const total = summary.kinds.reduce((sum, kind) => sum + kind.count, 0n);
    expect(caseCounts({ ...theory, relation, first, seconds: [second] }, meter)).toEqual([
      { count: total, isUpperBound: false },
    ]);

    const side = ({ change }, name) => allKept(sideOf(change, name));
    const keyOf = (graph) => canonicalKey(translator(directed).graph(graph));
    const resultsOf = (rule, host) => {
      const results = new Application({ ...theory, rule, host }, meter).results();
      return results.rows(0, results.count).map((term) => keyOf(term.figure));
    };
    for (const scene of [...rows(0, 1), ...rows(Math.max(1, count - 1), count)]) {
      const [before, after] = [side(scene.first, 'input'), side(scene.first, 'output')];
      const [shared, end] = [side(scene.second, 'input'), side(scene.second, 'output')];
      expect(keysOf(shared)).toEqual(keysOf(relation === 'conflicts' ? before : after));
      expect(resultsOf(A, before)).toContain(keyOf(after));
      expect(resultsOf(B, shared)).toContain(keyOf(end));
      expect([...keysOf(shared)]).toEqual(expect.arrayContaining([...scene.match]));
      const staked =
        (relation === 'conflicts') === scene.isBlocked
          ? [scene.stake.after, after]
          : [scene.stake.before, before];
      expect(staked[0].size).toBeGreaterThan(0);
      expect([...keysOf(staked[1])]).toEqual(expect.arrayContaining([...staked[0]]));
      if (relation === 'conflicts') continue;
      const pair = productOf({ ...theory, first: A, second: B });
      expect(resultsOf(pair.composite(scene.overlap.mapping).figure, before)).toContain(keyOf(end));
    }
  };
  fc.assert(
    fc.property(generalWorlds, relations, (world, relation) => whereDefined(() => check(world, relation))),
    { numRuns: runs(60) },
  );
});
