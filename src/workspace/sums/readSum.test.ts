import { expect, test } from 'vitest';
import { importFile } from '../import/importFile';
import { sumFileName } from './fileName';

const open = (json, mostTerms?) =>
  importFile(new TextEncoder().encode(JSON.stringify(json)), 'my sum.json', {}, mostTerms);

const rule = { input: { vertices: [{ id: 'a' }] }, output: {} };
const line = (...coefficients) => ({
  kind: 'rules',
  terms: coefficients.map((coefficient) => ({ coefficient, rule })),
});
const HEAD = { format: 'sqpo-playground-sum', version: 1, directed: true, semantics: 'dpo' };

test('a printed line opens, and says what was assumed', async () => {
  const { workspace, warnings } = await open(line('-1', 17, '-mu - 1/2', '-mu + 1'));
  expect(workspace.definitions.get('Sum')).toBe('-T_1 + 17 * T_2 - (mu + 1/2) * T_3 + (-mu + 1) * T_4');
  expect(workspace.parameters).toEqual(new Map([['mu', 1]]));
  expect(warnings).toEqual([
    expect.stringContaining('read as directed, in SqPO and without constraints'),
    expect.stringContaining('no value for mu'),
  ]);
});

test('what a line says is not assumed', async () => {
  const { workspace, warnings } = await open({ ...line('1'), directed: false, semantics: 'DPO' });
  expect(workspace).toMatchObject({ directed: false, semantics: 'dpo' });
  expect(warnings).toEqual([expect.stringContaining('it is read without constraints.')]);
});

test('a bare rule is named after its file', async () => {
  const { workspace, warnings } = await open(rule);
  expect(workspace.items).toMatchObject([{ name: 'my_sum', figure: { vertices: [{ fate: 'delete' }] } }]);
  expect(warnings).toEqual([expect.stringContaining('as directed, in SqPO')]);
});

test('a rule that keeps an edge the other way round is undirected', async () => {
  const side = (source, target) => ({
    vertices: [{ id: 'a' }, { id: 'b' }],
    edges: [{ id: 'e', source, target }],
  });
  const turned = { input: side('a', 'b'), output: side('b', 'a') };
  const { workspace, warnings } = await open(turned);
  expect([workspace.directed, warnings[0]]).toEqual([false, expect.stringContaining('as undirected')]);
  await expect(open({ ...turned, directed: true })).rejects.toThrow('same ends');
});

test('the first terms of a long sum do not pass for the whole', async () => {
  const { workspace, leftOut } = await open({ ...HEAD, ...line('1', '2', '3') }, 2);
  expect([...workspace.definitions]).toEqual([['FirstTerms', 'T_1 + 2 * T_2']]);
  expect(leftOut).toEqual([expect.stringMatching(/has 3 terms.*first 2\./)]);
});

test('the sum takes no name that the file uses', async () => {
  const { workspace } = await open({ ...HEAD, ...line('Sum'), parameters: { Sum: 1, T_7: 1 } });
  expect([...workspace.definitions]).toEqual([['Sum2', 'Sum * T2_1']]);
});

test.each([
  [{ ...HEAD, ...line('1'), version: 2 }, 'version: this release reads sums up to version 1'],
  [{ ...HEAD, ...line('1', 'mu') }, 'terms[1], coefficient "mu": mu is no parameter'],
  [line('1/0'), 'terms[0], coefficient "1/0": This divides by zero'],
  [line('1,5'), 'terms[0], coefficient "1,5": Expected'],
  [{ kind: 'rules', terms: [{ coeficient: '2', rule }] }, 'terms[0]: "coefficient" is missing'],
  [{ kind: 'rules', terms: [{ coefficient: '2' }] }, 'terms[0]: "rule" is missing'],
  [{ ...line('1'), kind: 'graphs' }, 'terms[0]: a sum of graphs cannot hold a "rule"'],
  [{ ...line('1'), kind: 'rule' }, '"kind" must be "rules" or "graphs"'],
  [
    { kind: 'graphs', terms: [{ coefficient: '1', graph: { edges: [{ source: 'a', target: 'a' }] } }] },
    'terms[0], graph edges[0]: its source "a"',
  ],
  [{ terms: line('1').terms }, '"kind" is missing'],
  [{ ...line('1'), semantic: 'dpo' }, '"semantics"'],
  [{ kind: 'rules', terms: [{ coefficient: '1', rule: { ...rule, forbidden: [{}] } }] }, '"forbid"'],
  [{ ...rule, semantic: 'dpo' }, 'semantic'],
  [{ kind: 'scalar', value: '3' }, 'holds a number'],
  [{ kind: 'rules', count: 3, sum: '7' }, 'without --count'],
])('%j is refused', (json, message) => expect(open(json)).rejects.toThrow(message));

test('a file is named after its expression and semantics', () => {
  const sources = ['A * B', 'A + B', '[A, B]', '(A * B) * A', 'A * (B * A)', 'A |B>', 'A * obs(B)'];
  const names = sources.flatMap((source) => [sumFileName(source, 'sqpo'), sumFileName(source, 'dpo')]);
  expect(names.slice(0, 2)).toEqual(['A times B SqPO', 'A times B DPO']);
  expect(new Set(names).size).toBe(names.length);
});
