import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { gxl, WALK, zipOf } from '@testing/grammarFiles';
import { openWorkspace, Refusal } from './index';

const text = readFileSync('examples/birth-and-death.sqpo.json', 'utf8');
const workspace = await openWorkspace(text);

test.each(
  Object.entries({
    'a Buffer': Buffer.from(text),
    'an ArrayBuffer': new TextEncoder().encode(text).buffer,
    'UTF-16': Buffer.from(`\ufeff${text}`, 'utf16le'),
    gzip: gzipSync(text),
  }),
)('%s opens like the text', async (_, content) => {
  expect((await openWorkspace(content)).evaluate('D * X')).toEqual(workspace.evaluate('D * X'));
});

test("another tool's graph is named after its file, or else G, and its warnings are kept", async () => {
  const dot = 'digraph { a -> b [weight=2] }';
  const [named, unnamed] = [await openWorkspace(dot, { fileName: 'Road.dot' }), await openWorkspace(dot)];
  expect(named.evaluate('|Road>')).toEqual(unnamed.evaluate('|G>'));
  expect(named.warnings).toEqual([expect.stringContaining('"weight" was left out')]);
});

test('a workspace is written as its file, or in another format with a warning of what that loses', () => {
  expect(workspace.convert()).toEqual({ text, warnings: [] });
  expect(workspace.convert({ to: 'dot' })).toEqual({
    text: expect.stringContaining('digraph'),
    warnings: [expect.stringContaining('holds no rules')],
  });
  expect(workspace.convert({ to: 'svg', name: 'D' }).text).toContain('<svg');
});

test('an option that is undefined has its default', () => {
  expect(workspace.simulate({ seed: undefined })).toEqual(workspace.simulate({ seed: 1, runs: 100 }));
});

test('a sheet marks a file of answers', async () => {
  const exercises = [{ kind: 'terms', text: '', expression: 'D * X' }];
  const sheet = await openWorkspace(
    JSON.stringify({ ...JSON.parse(text), lessons: [{ title: 'W', exercises }] }),
  );
  const answers = [1, 2].map((exercise) => ({ lesson: 'W', exercise, value: 2 }));
  const file = JSON.stringify({ format: 'sqpo-playground-answers', version: 1, answers });
  expect(sheet.mark(file, { fileName: 'a.json' })).toEqual({
    student: 'a.json',
    right: 1,
    total: 1,
    exercises: [true],
    warnings: [expect.stringContaining('no exercise 2')],
  });
  expect(() => sheet.mark('{')).toThrow(Refusal);
  expect(() => workspace.mark(file)).toThrow('has no exercises');
});

test.each([
  [() => openWorkspace(''), 'the file is empty'],
  [() => openWorkspace(JSON.parse(text)), 'Give the content of a file'],
  [() => openWorkspace(text, { header: true }), 'leave out the options for tables'],
  [() => openWorkspace('a,b', { columns: 'source,target' }), 'Say for each column'],
  [() => openWorkspace('a,b', 'roads.csv'), 'Give the options as an object'],
  [async () => (await openWorkspace('digraph { a }')).states(), 'There is no "model"'],
  [() => workspace.convert({ to: 'png' }), 'Give one of json, dot'],
  [() => workspace.convert({ name: 'Y2K' }), 'The file has'],
  [() => workspace.evaluate(3), 'Give the expression as text'],
  [() => workspace.evaluate('D *'), '"D *", column 4'],
  [() => workspace.evaluate('D * X', { maxTerms: 1 }), 'Raise it with maxTerms.'],
  [() => workspace.moments({ until: NaN }), 'The option until is invalid. Give a time after 0'],
  [() => workspace.states({ maxstates: 5 }), 'Did you mean maxStates?'],
  [() => workspace.simulate({ runs: 1.5 }), 'Give a whole number from 1 to 1000000000.'],
  [() => workspace.simulate({ maxEvents: 1 }), 'raise maxSize or maxEvents.'],
])('refusal %#: %s', async (attempt, message) => {
  const error = await Promise.resolve()
    .then(attempt)
    .catch((thrown) => thrown);
  expect(error).toBeInstanceOf(Refusal);
  expect(error.message).toContain(message);
});

test('a grammar that is not whole is refused, and with partial its figures say so', async () => {
  const zip = await zipOf({ ...WALK, 'all.gpr': gxl('q/forall: a/del: a>q/@') });
  await expect(openWorkspace(zip)).rejects.toThrow(/"all".*quantifier[^]*partial: true/);
  const partial = await openWorkspace(zip, { partial: true });
  for (const { leftOut } of [partial.explore(), partial.conflicts()])
    expect(leftOut).toEqual([expect.stringContaining('"all"')]);
});

test('priorities decide what is explored, but not the conflicts, whose joins then prove nothing', async () => {
  const drop = (priority) => ({ ...WALK, 'drop.gpr': gxl('a/del:token a>b/next', { priority }) });
  const [free, ordered] = await Promise.all(['0', '1'].map(async (n) => openWorkspace(await zipOf(drop(n)))));
  expect([free, ordered].map((one) => one.explore().states)).toEqual([4, 2]);
  expect(ordered.conflicts({ join: 2 })).toEqual({ ...free.conflicts({ join: 2 }), confluence: 'unknown' });
});
