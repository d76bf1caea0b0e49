import { readFileSync } from 'node:fs';
import Ajv from 'ajv/dist/2020';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { COURSE } from '../../content/course/course';
import { EXAMPLES } from '../../content/examples/examples';
import { workspace } from '../../testing/notation';
import { writeWorkspace } from '../../workspace/file/write';
import { readXml } from '../../workspace/import/xml/xml';
import { escapeTex } from './escapeTex';
import { writeAs } from './writers';

const NAMES = ['<b>', 'a_b%', '"x"', '=1+1', '\\input{x}'];
const G = {
  vertices: NAMES.map((id, n) => ({ id, type: id, fate: 'keep', at: { x: 100 * n, y: 0 } })),
  edges: [],
};
const written = (format) => [...writeAs(format, workspace({ graphs: { G } }), false).pieces].join('');

test('names stay text in SVG', () => {
  const texts = [];
  readXml(written('svg'), () => ({
    open: () => {},
    close: ({ name }, text) => name === 'text' && texts.push(text),
  }));
  const short = NAMES.slice(0, -1);
  expect(texts).toEqual([...short, ...short, '\\input{x}: \\input{x}']);
});

test('names stay text in TikZ', () => {
  expect(written('tikz')).toContain('{a\\_b\\%};');
  expect(written('tikz')).not.toContain('\\input');
  expect(['ν₊', 'é', '中'].map(escapeTex)).toEqual(['$\\nu$$_{+}$', "\\'{e}", '[U+4E2D]']);
});

test('any text becomes ASCII with balanced braces and dollars, and no comment sign', () => {
  fc.assert(
    fc.property(
      fc.string({ unit: fc.oneof(fc.string({ unit: 'binary', maxLength: 1 }), fc.string({ maxLength: 1 })) }),
      (text) => {
        const bare = escapeTex(text).replace(/\\[^a-z]/g, '');
        const count = (sign) => bare.split(sign).length - 1;
        expect(bare).toMatch(/^[ -$&-~]*$/);
        expect([count('{'), count('$') % 2]).toEqual([count('}'), 0]);
      },
    ),
  );
});

test('the published schema holds for what is written', () => {
  const schema = readFileSync('public/workspace.schema.json', 'utf8');
  const isValid = new Ajv().compile(JSON.parse(schema));
  for (const { workspace: example } of [
    ...Object.values(EXAMPLES).flat(),
    ...COURSE.map((lesson) => ({ workspace: lesson })),
  ])
    expect(isValid(JSON.parse(writeWorkspace(example)))).toBe(true);
  expect(isValid({ format: 'sqpo-playground', version: 1, graphs: [{ name: '2' }] })).toBe(false);
});
