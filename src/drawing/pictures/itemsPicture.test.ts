import { expect, test } from 'vitest';
import { figure } from '@testing/notation';
import { itemsPicture } from './itemsPicture';
import { sumPicture } from './sumPicture';

const VIEWING = { directed: true, colours: new Map(), loopsAsLabels: false, mirrored: false };
const RULE = { kind: 'rule', name: 'p_1', figure: figure('a@0,0 -b@1,0 +c@0,1') };

const textsOf = ({ marks }) =>
  marks
    .filter(({ text }) => text)
    .sort((a, b) => a.at.x - b.at.x)
    .map(({ text }) => text);

test('a span has its name and three graphs, and a rule otherwise has neither', () => {
  const letters = (mirrored) =>
    textsOf(itemsPicture([RULE], { ...VIEWING, mirrored, asSpan: true })).filter((text) =>
      /[A-Z]/.test(text),
    );
  expect([letters(false).join(''), letters(true).join('')]).toEqual(['OKI', 'LKR']);
  expect(
    textsOf(itemsPicture([RULE], { ...VIEWING, asSpan: true }))
      .sort()
      .join(''),
  ).toBe('IKOaaabcp₁');
  expect(
    textsOf(itemsPicture([RULE], VIEWING))
      .sort()
      .join(''),
  ).toBe('aabc');
});

test.each([
  ['-2', ['−', '2']],
  ['-1', ['−']],
  ['1', []],
  ['mu - 1', ['(μ − 1)']],
])('a term with the coefficient %s begins with it', (coefficient, texts) => {
  expect(textsOf(itemsPicture([{ ...RULE, coefficient }], VIEWING)).slice(0, -4)).toEqual(texts);
});

test.each([120, 254, 530])('a sum fits a width of %i, with all its terms', (width) => {
  const terms = ['2', '3', '4', '5', '6'].map((coefficient) => ({ coefficient, figure: RULE.figure }));
  const picture = sumPicture(['A long formula '.repeat(5)], 'rule', terms, 5, VIEWING, width);
  expect(picture.width).toBeLessThanOrEqual(width + 1e-6);
  expect(picture.width).toBeGreaterThan(0.7 * width);
  expect(textsOf(picture).filter((text) => /^\d$/.test(text))).toHaveLength(5);
});
