import { expect, test } from 'vitest';
import { typeset } from './typeset';

test('a formula has MathML for screen readers, and its text is no HTML', () => {
  const { html } = typeset({ content: '\\frac{1}{2} \\text{<img src=x>}' });
  expect(html).toContain('<mfrac>');
  expect(html).not.toContain('<img');
});

test.each([
  ['\\includegraphics{https://a.org/a.png}', '\\includegraphics is not available'],
  ['\\href{javascript:alert(1)}{a}', '\\href is not available'],
  ['\\htmlStyle{background: url(https://a.org)}{a}', '\\htmlStyle is not available'],
  ['\\fraq12', 'Undefined control sequence: \\fraq'],
  ['\\def\\a{\\a}\\a', 'Too many expansions'],
])('%s is a fault', (content, reason) => expect(typeset({ content }).fault).toContain(reason));
