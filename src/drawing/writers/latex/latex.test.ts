import { expect, test } from 'vitest';
import { lineLatex, modelLatex } from '@testing/exampleLatex';
import { EXAMPLE_WORKSPACES } from '@testing/examplePictures';
import { workspace } from '@testing/notation';
import { nameTex } from '../mathTex';
import { closedFormChunks } from './closedForm';
import { texOf } from './display';
import { sumChunks } from './expression';

const tex = String.raw;

test.each([
  ['nu_plus', tex`\nu_{+}`],
  ['k_on', tex`k_{\mathrm{on}}`],
  ['Edge', tex`\mathit{Edge}`],
  ['H_hat', tex`\hat{H}`],
  ['obs(V)', tex`\mathrm{obs}(V)`],
  ['a_b_c', tex`a\textit{\_}b\textit{\_}c`],
  ['x₁_2', tex`{x{}_{1}}_{2}`],
  ['中', tex`\textit{[U+4E2D]}`],
])('the name %s is %s', (name, expected) => expect(nameTex(name)).toBe(expected));

test.each([
  ['a/(b + c)*exp(-2*t)', tex`\frac{a}{b + c}\,\mathrm{e}^{-2\,t}`],
  ['(1 - 1/2*x)^N', tex`\biggl(1 - \frac{1}{2}\,x\biggr)^{N}`],
  ['exp(1/2*t)^2', tex`(\mathrm{e}^{1/2 \cdot t})^{2}`],
  ['exp(exp(x) - 1)', tex`\exp(\mathrm{e}^{x} - 1)`],
  ['2*3^n*cos(sqrt(5)*t)', tex`2 \cdot 3^{n}\,\cos(\sqrt{5}\,t)`],
])('the closed form %s is %s', (text, expected) => expect(texOf(closedFormChunks(text))).toBe(expected));

test('a sum puts its signs between the terms, and brackets where a coefficient needs them', () => {
  const thing = [{ tex: 'X', width: 6 }];
  const terms = ['-1', '-a - b', '-a + b', '1/2'].map((coefficient) => ({ coefficient, thing }));
  expect(texOf(sumChunks([...terms, { coefficient: '-1', thing: [] }]))).toBe(
    tex`-X - (a + b)\,X + (-a + b)\,X + \frac{1}{2}\,X - 1`,
  );
});

test('a long value breaks before its signs, and keeps every term', () => {
  const latex = lineLatex(workspace({ parameters: { a: 1, b: 1, c: 1 } }), '(a + b + c)^6');
  const [, ...later] = latex.match(/&.*/g);
  expect(later.length).toBeGreaterThan(2);
  for (const line of later) expect(line).toMatch(/^&\\quad \+ /);
  expect(latex.match(/&.*/g).join('').match(/\+/g)).toHaveLength(27);
  expect(latex).not.toContain('tikz');
});

test('graphs are kets, and the terms that are left out are counted', () => {
  const latex = lineLatex(workspace({ rules: { p: '+a' }, graphs: { G: '1' } }), '(1 + p)^5 |G>');
  expect(latex).toContain(tex`\left|\termD \right\rangle`);
  expect(latex).toContain(tex`+ \text{2 more terms}`);
});

test('a motif without a name is drawn once, however often it occurs', () => {
  const { equations } = modelLatex(EXAMPLE_WORKSPACES.find(({ title }) => title === 'An epidemic'));
  expect(equations).toContain(tex`\langle S\rangle & = -\beta\,\left\langle\motifA \right\rangle`);
  expect(equations.match(/\\def\\motifA\b/g)).toHaveLength(1);
  expect(equations.match(/\\langle\\motifA\b/g).length).toBeGreaterThan(2);
});
