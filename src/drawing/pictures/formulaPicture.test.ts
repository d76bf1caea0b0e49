import { expect, test } from 'vitest';
import { parse } from '@engine/algebra/expression/parser';
import { range } from '@engine/arrays';
import { figure } from '@testing/notation';
import { piecesOf } from '@workspace/text/formula';
import { toSvg } from '../writers/svg';
import { toTikz } from '../writers/tikz/tikz';
import { formulaPicture } from './formulaPicture';
import { sumPicture } from './sumPicture';

const VIEWING = { directed: true, colours: new Map(), loopsAsLabels: false, mirrored: false };
const pictureOf = (source) =>
  formulaPicture(
    piecesOf(parse(source), (name) => /^[a-z]/.test(name)),
    20,
    1000,
  );
const textsOf = ({ marks }) => marks.flatMap(({ text }) => text?.replace(/\s/g, '') ?? []);

test.each([
  ['mu * A * B', ['μA⊙B']],
  ['-1/2*mu', ['−', '1', '2', 'μ']],
  ['mu/2*k', ['μ/2·k']],
  ['k_on', ['kon']],
])('%s is typeset as %j', (source, texts) => expect(textsOf(pictureOf(source))).toEqual(texts));

test('each exponent stands above its base, and a subscript below', () => {
  const picture = pictureOf('k_on * 2^3^2');
  expect(toSvg(picture)).toMatch(/dy="4">on<.*>2<.*dy="-8.4">3<.*dy="-6.05">2</);
  expect(toTikz(picture)).toContain('{$k_{\\mathrm{on}} \\cdot 2^{3^{2}}$}');
});

test.each([
  range(200)
    .map((n) => `1/3*a^${n + 2}`)
    .join(' + '),
  '7'.repeat(900),
  `1/${'7'.repeat(900)}`,
])('a long coefficient wraps, and a term has its caption (%#)', (coefficient) => {
  const picture = sumPicture(
    ['X'],
    'rule',
    [{ coefficient, figure: figure('a@0,0'), words: 'unit' }],
    1,
    VIEWING,
  );
  expect(picture.width).toBeLessThan(900);
  expect(textsOf(picture)).toContain('unit');
});
