import { expect, test } from 'vitest';
import { figure, workspace } from '@testing/notation';
import { identityOf } from '../../notebook/identity';
import { readWorkspace } from '../read';
import { versionOf } from '../versions';
import { ruleJson } from '../write';

const input = {
  vertices: [{ id: 'a', anyBut: [] }, { id: 'b' }],
  edges: [{ id: 'e', source: 'a', target: 'b', anyBut: [] }],
};
const loop = { edges: [{ source: 'a', target: 'a' }] };
const read = (rule, more = {}) =>
  readWorkspace(
    structuredClone({
      format: 'sqpo-playground',
      version: 3,
      rules: [{ name: 'R', input, output: input, ...rule }],
      ...more,
    }),
  );
const readsAs = (rule, text, more) =>
  expect(identityOf('rule', read(rule, more).workspace.items[0].figure, true)).toBe(
    identityOf('rule', figure(`a:* b a>b:* ${text}`), true),
  );

test('a required pattern is one that must be found, and a list has alternatives', () => {
  readsAs({ require: [loop] }, '!?a>a');
  readsAs({ require: [[loop, { vertices: [{ id: 'x' }] }]] }, '!?a>a !??x');
  readsAs(
    { forbid: [{ vertices: [{ id: 'x' }], forbid: [{ edges: [{ source: 'x', target: 'a' }] }] }] },
    '!x !?x>a',
  );
});

test('a repeated id names the enclosing element, but for an edge before version 3', () => {
  const again = { forbid: [{ edges: [{ id: 'e', source: 'a', target: 'b', type: 'r' }] }] };
  readsAs(again, "!e1':r");
  readsAs(again, '!a>b:r', { version: 2 });
  expect(read(again).warnings).toEqual([]);
  expect(read(again, { version: 2 }).warnings).toEqual([
    expect.stringContaining('is read as a further edge'),
  ]);
  expect(read({ forbid: [{ vertices: [{ id: 'b', type: 'Cat' }] }] }).warnings).toEqual([
    expect.stringContaining('never has'),
  ]);
});

test('a test for no type at all is written so that it is one', () => {
  expect(ruleJson(figure("a:* !a'")).forbid).toEqual([{ vertices: [{ id: 'a', anyOf: [''] }], edges: [] }]);
});

const nested = (depth) => (depth === 0 ? {} : { require: [{ ...loop, ...nested(depth - 1) }] });
const typed = (typeGraph, directed = true) => ({
  directed,
  typeGraph: { vertices: [{ type: 'A' }], ...typeGraph },
});
const bounded = (out) => ({ edges: [{ source: 'A', target: 'A', out }] });

test.each([
  [nested(9), {}, /rules\[0\] "R".*"require" must be at most 8 patterns deep/],
  [{ require: [[]] }, {}, /require\[0\].*no alternative/],
  [{ require: [{}] }, {}, /require\[0\].*always found/],
  [{ require: ['a'] }, {}, /require\[0\].*a pattern in \{ \}, or a list of alternatives/],
  [
    { require: [[loop, { edges: [{ source: 'a' }] }]] },
    {},
    /require\[0\], alternative 2, edges\[0\].*"target" is missing/,
  ],
  [{ require: [{ ...loop, forbidden: [loop] }] }, {}, /require\[0\].*Did you mean "forbid"/],
  [{ required: [loop] }, {}, /Did you mean "require"/],
  [{ forbid: [{ edges: [{ id: 'e', source: 'b', target: 'a', type: 'r' }] }] }, {}, /edge "e".*other ends/],
  [{ forbid: [{ vertices: [{ id: 'x', type: 'A', anyOf: ['B'] }] }] }, {}, /vertex "x".*only one of/],
  [{ forbid: [{ vertices: [{ id: 'x', anyOf: [] }] }] }, {}, /"anyOf" is empty/],
  [{ output: { vertices: [{ id: 'a', anyOf: ['A', 'B'] }] } }, {}, /output vertex "a".*gets one type/],
  [
    {},
    typed({
      vertices: [
        { type: 'A', extends: ['B'] },
        { type: 'B', extends: ['A'] },
      ],
    }),
    /A cannot extend B.*circle/,
  ],
  [{}, typed({ edges: [{ source: 'A', target: 'Z' }] }), /edges\[0\].*Z is not among/],
  [{}, typed(bounded([0, 1]), false), /undirected workspace has none/],
  [{}, typed(bounded([2, 1])), /at least 2 and at most 1/],
  [{}, typed(bounded([0, 50])), /a bound can be 9 at most/],
  [{}, typed(bounded([0, -1])), /out\[1\].*at least 0/],
  [{}, typed(bounded('0..1')), /"out" must be two whole numbers/],
])('a faulty rule or type graph is refused with its place: %j %j', (rule, more, message) => {
  expect(() => read(rule, more)).toThrow(message);
});

test('the deepest condition is read', () => {
  expect(read(nested(8)).warnings).toEqual([]);
});

test('each part of the wider language brings version 3', () => {
  const versionWith = (R, more = {}) => versionOf(workspace({ rules: { R }, ...more }));
  expect(versionWith('a !a>a')).toBe(1);
  expect(['a:*', 'a !?a>a', 'a !x !?x>a', "a:A !a':B"].map((text) => versionWith(text))).toEqual([
    3, 3, 3, 3,
  ]);
  expect(versionWith('a', { constraints: ['R'] })).toBe(3);
  expect(versionWith('a', { typeGraph: { vertices: [], edges: [] } })).toBe(3);
});

test('a set that lists an abstract type in place of its subtypes gets a warning', () => {
  const typeGraph = {
    vertices: [
      { type: 'Pet', abstract: true },
      { type: 'Cat', extends: ['Pet'] },
    ],
  };
  const warningsOf = (anyBut) =>
    read({ forbid: [{ vertices: [{ id: 'c', anyBut }] }] }, { typeGraph }).warnings;
  expect(warningsOf(['Pet'])).toEqual([expect.stringContaining('does not stand for its subtypes')]);
  expect(warningsOf(['Pet', 'Cat'])).toEqual([]);
});
