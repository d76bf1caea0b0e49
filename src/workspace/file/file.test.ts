import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { range } from '@engine/arrays';
import { Refusal } from '@engine/refusal';
import { ruleKey } from '@engine/ruleKeys/ruleKey';
import { graphFigures, rulesWithPatterns, nonlinearRules, ruleFigures } from '@testing/arbitraries';
import { rule, translator, workspace } from '@testing/notation';
import { often, runs } from '@testing/properties';
import { readWorkspaceFile } from './read';
import { checkFileSize } from './bytes/text';
import { withDrafts, writeWorkspace } from './write';

const frozen = readFileSync(new URL('fixtures/version-1.json', import.meta.url), 'utf8');
const read = (content) => readWorkspaceFile(Buffer.from(content));
const file = (fields) => JSON.stringify({ format: 'sqpo-playground', version: 1, ...fields });
const ab = { vertices: [{ id: 'a' }, { id: 'b' }] };
const withEdge = (edge) => ({ ...ab, edges: [edge] });
const keyOfRule = (fields) =>
  ruleKey(translator().rule(read(file({ rules: [{ name: 'p', ...fields }] })).workspace.items[0].figure));

test.each(['version-1.json', 'version-1-beyond.json', 'version-2.json', 'version-3.json'])(
  'the frozen file %s opens whole',
  (name) => {
    const text = readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');
    expect(read(text).warnings).toEqual([]);
    expect(writeWorkspace(read(text).workspace)).toBe(text);
  },
);

test('the frozen file with every key of version 3 opens whole, answers included', () => {
  const text = readFileSync(new URL('fixtures/version-3-full.json', import.meta.url), 'utf8');
  const { workspace: opened, drafts, warnings } = read(text);
  expect(warnings).toEqual([]);
  expect(withDrafts(JSON.parse(writeWorkspace(opened)), drafts)).toEqual(JSON.parse(text));
});

test('constraints hold in a file of version 1 too, and an empty one is read with a warning', () => {
  const { workspace, warnings } = read(file({ graphs: [{ name: 'C' }], constraints: ['C'] }));
  expect(workspace.items).toMatchObject([{ name: 'C', isConstraint: true }]);
  expect(warnings).toEqual([expect.stringContaining('C is empty')]);
});

test('only format and version are required', () => {
  expect(read(file({})).workspace).toMatchObject({ directed: true, items: [] });
});

test('writing, reading and writing again changes nothing', () => {
  fc.assert(
    fc.property(
      fc.oneof(ruleFigures(5, 6), rulesWithPatterns(), nonlinearRules()),
      graphFigures(),
      fc.boolean(),
      fc.string({ unit: 'binary' }),
      (p, G, directed, title) => {
        often(0.25, 'a rule with several edges', p.edges.length > 1);
        const text = writeWorkspace(workspace({ rules: { p }, graphs: { G }, directed, title }));
        const again = read(text).workspace;
        expect(writeWorkspace(again)).toBe(text);
        expect(ruleKey(translator(directed).rule(again.items[1].figure))).toBe(
          ruleKey(translator(directed).rule(p)),
        );
      },
    ),
  );
});

test('a long list reads the same whether or not it goes round the schema', () => {
  const long = (id, more) =>
    file({ graphs: [{ name: 'G', vertices: range(200).map((n) => ({ id: id(n), ...more })) }] });
  expect(read(long(String, { type: 'A' }))).toEqual(read(long(Number, { type: ' A' })));
  expect(() => read(long(String, { x: 'far' }))).toThrow('"x" must be a number');
  expect(read(long(String, { colour: 1 })).warnings).toHaveLength(1);
});

test('a long numeric id keeps its digits', () => {
  const text = file({ graphs: [{ name: 'G', vertices: [{ id: 0 }] }] }).replace(
    ':0',
    ':12345678901234567891',
  );
  expect(read(text).workspace.items[0].figure.vertices[0].id).toBe('12345678901234567891');
});

test('edges without an id are never kept', () => {
  const side = withEdge({ source: 'a', target: 'b' });
  expect(keyOfRule({ input: side, output: side })).toBe(ruleKey(rule('-a>b +a>b')));
});

test('with a context, shared ids mean nothing', () => {
  const context = { vertices: [{ id: 'k', input: 'a', output: 'b' }] };
  const input = withEdge({ id: 'e', source: 'a', target: 'b' });
  expect(keyOfRule({ input, output: input, context })).toBe(ruleKey(rule('k -b +a -k>b +a>k')));
});

describe('a file as people save it reads like the clean one', () => {
  test.each(
    Object.entries({
      'a byte-order mark': `\ufeff${frozen}`,
      'UTF-16': Buffer.from(`\ufeff${frozen}`, 'utf16le'),
      'big-endian UTF-16': Buffer.from(`\ufeff${frozen}`, 'utf16le').swap16(),
      'other line ends': frozen.replaceAll('\n', '\r'),
      comments: `// notes\n${frozen.replace('"rules"', '/* two */ "rules"')}`,
      'a trailing comma': frozen.replace('"H |Town>"', '"H |Town>",'),
      'a Markdown fence': `\`\`\`json\n${frozen}\`\`\`\n`,
      'numeric ids': frozen.replaceAll('"1"', '1'),
      'numbers as text': frozen.replace('45.5', '"45.5"').replace('"version": 1', '"version": "1"'),
      'loose keywords': frozen.replace('"sqpo"', '" SqPO "').replace('false', '"False"'),
    }),
  )('%s', (_, variant) => expect(read(variant)).toEqual(read(frozen)));
});

test('types that only look alike get a warning, and spaces round a type are dropped', () => {
  const typed = (...types) =>
    read(file({ graphs: [{ name: 'G', vertices: types.map((type, id) => ({ id, type })) }] }));
  expect(typed('knows', 'Knows.').warnings).toEqual([expect.stringContaining('"Knows." and "knows"')]);
  expect(typed('knows', ' knows ', 'a', 'A', '+', '-').warnings).toEqual([]);
  expect(typed(' knows ')).toEqual(typed('knows'));
});

describe('a bad file is refused with its place', () => {
  const cut = (fields) => file({ rules: [{ name: 'Cut', ...fields }] });
  const e = { id: 'e', source: 'a', target: 'b' };
  test.each([
    ['', 'the file is empty'],
    ['{\n  "format": "sqpo-playground"\n  "version": 1 }', 'line 3, column 3: a comma is missing'],
    [frozen.slice(0, 300), 'line 13, column 9: a value is expected. The file may have been cut short'],
    ['{ "a": 1, "a": 2 }', 'line 1, column 11: the key "a" stands twice'],
    ['['.repeat(100_000), 'limit of 200'],
    [Buffer.from('{ "version": 1 }', 'utf16le'), 'UTF-16 with a byte-order mark'],
    [Buffer.from(frozen, 'latin1'), 'line 4, column 13: this is not UTF-8'],
    ['[1, 2]', 'not a workspace file'],
    [file({ version: 4 }), 'reads versions up to 3, not 4'],
    [file({ version: 2, constraints: ['Loop'] }), 'constraints[0] "Loop": a constraint names a graph'],
    [file({ graphs: {} }), '"graphs" must be a list'],
    [file({ graphs: [{ name: '2x' }] }), 'graphs[0] "2x": "2x" is not a name'],
    [file({ graphs: [{ name: 'G' }], parameters: { G: 1 } }), 'parameters: graphs[0] "G" has this name too'],
    [
      file({ graphs: [{ name: 'G', vertices: [{ id: 'a', x: '1,5' }] }] }),
      'graphs[0] "G", vertex "a": "x" must be a number',
    ],
    [
      cut({ input: { vertices: [{ id: 1 }, { id: '1' }] } }),
      'rules[0] "Cut", input vertex "1": two vertices have this id',
    ],
    [
      cut({ output: withEdge({ ...e, target: 'z' }) }),
      'rules[0] "Cut", output edge "e": its target "z" is not a vertex',
    ],
    [
      cut({ output: withEdge({ sorce: 'a', target: 'b' }) }),
      'output edges[0]: "source" is missing. Is "sorce" a misspelling',
    ],
    [
      cut({ input: withEdge(e), output: withEdge({ ...e, source: 'b' }) }),
      'output edge "e": a kept edge must have the same ends',
    ],
    [
      cut({ input: ab, output: ab, context: { vertices: [{ input: 'a', output: 'z' }] } }),
      'context vertices[0]: the output has no "z"',
    ],
    [
      cut({ input: withEdge(e), output: withEdge(e), context: { edges: [{ input: 'e', output: 'e' }] } }),
      'context edges[0]: a kept edge must have the same ends',
    ],
    [cut({ input: ab, forbid: [{}] }), 'forbid[0]: this pattern adds nothing'],
    [cut({ input: ab, forbid: [{ edges: [{ ...e, target: 'z' }] }] }), 'forbid[0], edge "e": its target "z"'],
    [file({ semantics: 'agree' }), '"semantics" must be "dpo" or "spo" or "sqpo"'],
  ])('%#', (content, message) => expect(() => read(content)).toThrow(message));

  test('an oversized file', () => expect(() => checkFileSize(200_000_001)).toThrow('limit of 200 MB'));
});

test('a damaged file opens or is refused, and never crashes the reader', () => {
  const patches = fc.constantFrom('', '"', '{', '[]', 'null', '1', '"a"', ',', '"__proto__": {},', '\u0000');
  fc.assert(
    fc.property(fc.nat(frozen.length), fc.nat(12), patches, (at, length, patch) => {
      try {
        const { items } = read(frozen.slice(0, at) + patch + frozen.slice(at + length)).workspace;
        often(0.025, 'a damaged file that opens', length > 0);
        return items.length <= 3;
      } catch (error) {
        return error instanceof Refusal;
      }
    }),
    { numRuns: runs(2000) },
  );
});

test.each([
  ['Line 5', 'Line 5', 1],
  ['Left to right', 'Right to left', 1],
  ['Pause', 'Play', 1],
  ['Restore the editor', 'Maximise the editor', 1],
  ['1 rejected overlap', 'N rejected overlaps', 3],
  ['1,024 rejected overlaps', 'N rejected overlaps', 3],
  ['Count the overlaps', 'Count the overlaps', 3],
])('a page that points at “%s” rings the id “%s”, in version %i', (point, id, version) => {
  const stored = file({ lessons: [{ title: 'L', steps: [{ text: 'Look.', point }] }] });
  const written = writeWorkspace(read(stored).workspace);
  expect(JSON.parse(written)).toMatchObject({ version, lessons: [{ steps: [{ point: id }] }] });
  expect(writeWorkspace(read(written).workspace)).toBe(written);
});
