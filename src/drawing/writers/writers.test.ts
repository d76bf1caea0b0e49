import { readFileSync } from 'node:fs';
import Ajv from 'ajv/dist/2020';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { COURSE } from '@content/course/course';
import { EXAMPLES } from '@content/examples/examples';
import { calculator, coefficients, workspace } from '@testing/notation';
import { plain } from '@workspace/figure/figure';
import { often } from '@testing/properties';
import { writeWorkspace } from '@workspace/file/write';
import { readXml } from '@workspace/import/xml/xml';
import { styleOf } from '../pictures/style';
import { escapeTex } from './escapeTex';
import { writeAs, writeItemAs, writeTermAs } from './writers';

const NAMES = ['<b>', 'a_b%', '"x"', '=1+1', '\\input{x}'];
const G = plain({
  vertices: NAMES.map((id, n) => ({ id, type: id, fate: 'keep', at: { x: 100 * n, y: 0 } })),
  edges: [],
});
const written = (format) =>
  [...writeAs(format, workspace({ graphs: { G } }), { mirrored: false }).pieces].join('');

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
      fc.string({
        unit: fc.oneof(
          fc.string({ unit: 'binary', maxLength: 1 }),
          fc.string({ maxLength: 1 }),
          fc.constantFrom(...'{}$%\\'),
        ),
      }),
      (text) => {
        often(0.3, 'a sign that TeX reads', /[{}$%\\]/.test(text));
        const bare = escapeTex(text).replace(/\\[^a-z]/g, '');
        const count = (sign) => bare.split(sign).length - 1;
        expect(bare).toMatch(/^[ -$&-~]*$/);
        expect([count('{'), count('$') % 2]).toEqual([count('}'), 0]);
      },
    ),
  );
});

test('quotation marks become those of TeX', () => {
  expect(escapeTex('“for” it’s')).toBe("{``}for{''} it{'}s");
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

const jsonOf = ({ pieces }) => JSON.parse([...pieces].join(''));

test("a rule's own file keeps the colours of its types", () => {
  const whole = workspace({ graphs: { G: '1:A 2:B' }, rules: { p: 'a:B +b:C' } });
  const { typeOrder } = jsonOf(writeItemAs('json', whole, whole.items[1], { mirrored: false }));
  const { colours } = styleOf(workspace({ rules: { p: 'a:B +b:C' }, typeOrder }));
  expect(Object.fromEntries(colours)).toEqual({ B: 'series-2', C: 'series-3' });
});

test.each(['2', '-1', '-1/2', '-3*mu^2', 'mu - 1', '-mu - 2', '-mu + 1', 'Term'])(
  "a term's file defines it with the coefficient %s",
  (coefficient) => {
    const whole = workspace({
      graphs: { G: '1' },
      rules: { p: '+a' },
      parameters: { mu: 2, nu: 3, Term: 4 },
    });
    for (const item of whole.items) {
      const file = jsonOf(writeTermAs('json', whole, { ...item, name: 'Term' }, coefficient));
      const [{ name }] = [...file.graphs, ...file.rules];
      const evaluate = calculator({
        ...file,
        graphs: {},
        rules: {},
        [`${item.kind}s`]: { [name]: item.figure },
      });
      expect(coefficients(evaluate(Object.keys(file.definitions)[0]))).toEqual([coefficient]);
      expect(file.parameters?.nu).toBeUndefined();
    }
  },
);

test('a format without coefficients says that it has left one out', () => {
  const whole = workspace({ graphs: { G: '1' } });
  expect(writeTermAs('dot', whole, whole.items[0], '-2').warnings).toEqual([
    expect.stringContaining('-2 was left out'),
  ]);
  expect(writeTermAs('dot', whole, whole.items[0], '1').warnings).toEqual([]);
});

test('a rule is written as a span only on request', () => {
  const svg = (look) => [...writeAs('svg', workspace({ rules: { p: 'a -b' } }), look).pieces].join('');
  expect(svg({ mirrored: false })).not.toContain('>K<');
  expect(svg({ mirrored: false, asSpan: true })).toContain('>K<');
});
