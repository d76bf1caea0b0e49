import fc from 'fast-check';
import { expect, test } from 'vitest';
import { often, runs } from '@testing/properties';
import { proseOf } from './markdown';
import { namesOfFigures } from './names';
import { plainWords } from './plainWords';

function outline(node) {
  if (Array.isArray(node)) return node.map(outline).join('');
  if (typeof node === 'string') return node;
  if (node.kind === 'shown') return `figure ${node.name}{${outline(node.caption)}}`;
  if (node.kind !== 'element') return `${node.isBlock ? 'block ' : ''}${node.kind}{${node.content}}`;
  const detail = node.href ?? node.start ?? node.align;
  return `${node.tag}${detail === undefined ? '' : ` ${detail}`}{${outline(node.children)}}`;
}
const read = (text) => outline(proseOf(text));

test.each([
  ['$A * B$ and $a_1 * b_2$', 'p{expression{A * B} and expression{a_1 * b_2}}'],
  ['$\\frac{a_1}{b_2}$, \\(A * B\\)', 'p{latex{\\frac{a_1}{b_2}}, latex{A * B}}'],
  ['$$A * B$$ $$x = 1$$ \\[A\\]', 'p{block expression{A * B} block latex{x = 1} block latex{A}}'],
  ['\\[a \\\\[2pt]\n- b\\]', 'p{block latex{a \\\\[2pt]\n- b}}'],
  ['> $$a\n> = b$$', 'blockquote{p{block latex{a\n= b}}}'],
  ['\\$5 or $\\$6$ or $7\n\n$', 'p{$5 or latex{\\$6} or sign{$}7}p{sign{$}}'],
  ['`$A$ *a*` **$A$ *a***', 'p{code{$A$ *a*} strong{expression{A} em{a}}}'],
  ['- ```\n\n- b', 'ul{li{p{```}}li{p{b}}}'],
  ['1. a\n   ```text\n   $A$\n\n    b\n   ```', 'ol{li{a\nblock code{$A$\n\n b}}}'],
  ['# A\n3. b\n   - [[input]] [[other]]', 'h4{A}ol 3{li{bul{li{object{input} [[other]]}}}}'],
  [
    '| $<| A |G>$ | `a|b` |\n|-|-:|\n| $|x|$ | ![](G) |',
    'table{thead{tr{th{expression{<| A |G>}}th right{code{a|b}}}}tbody{tr{td{latex{|x|}}td right{figure G{}}}}}',
  ],
  ['![Of $[A, B]$ [1]](ν_plus)', 'p{figure ν_plus{Of expression{[A, B]} [1]}}'],
  ['[*a*](https://a.org/?b=$1&c) <b@c.org>', 'p{a https://a.org/?b=$1&c{em{a}} a mailto:b@c.org{b@c.org}}'],
  ['![A cat](https://a.org/cat.png) ![](cat.png)', 'p{a https://a.org/cat.png{A cat} cat.png}'],
  ['[![A cat](https://a.org/cat.png)](https://b.org)', 'p{a https://b.org{A cat}}'],
])('%j', (text, expected) => expect(read(text)).toBe(expected));

test.each([
  '<script>alert(1)</script>',
  '<img src="https://a.org/a.png" onerror="alert(1)"> <!-- note -->',
  '[a](javascript:alert(1))',
  '[a](JaVaScRiPt:alert) <javascript:alert(1)> ![a](javascript:alert(1))',
  '[a](data:text/html,x) [a](//a.org) [a](G)',
])('%j stays text', (text) => expect(read(text)).toBe(`p{${text}}`));

const nodesIn = (nodes) => nodes.flatMap((node) => [node, ...nodesIn(node.children ?? node.caption ?? [])]);

test('any text links only to the web, and shows no figure that renaming would miss', () => {
  const bits = fc.constantFrom(
    ...'[]()<>!$`\\"*| \nG',
    ...[
      '![a](',
      '[a](',
      '![](G)',
      '](G)',
      '![a]',
      '[a]: ',
      '\n\n',
      '$0$',
      '&#36;',
      'javascript:a',
      'https://a.org',
    ],
    ...['![a](<G>)', '![a](G "b")', '\n\n[a]: G\n\n', '<https://a.org>', '&#106;avascript:a'],
  );
  fc.assert(
    fc.property(fc.array(bits, { maxLength: 14, size: 'max' }), (parts) => {
      const text = parts.join('');
      const nodes = nodesIn(proseOf(text));
      const [links, figures] = [
        nodes.filter(({ href }) => href),
        nodes.filter(({ kind }) => kind === 'shown'),
      ];
      often(0.05, 'a link', links.length > 0);
      often(0.1, 'a figure', figures.length > 0);
      for (const { href } of links) expect(href).toMatch(/^(https:\/\/|mailto:)/);
      for (const { name } of figures) expect(namesOfFigures(text)).toContain(name);
    }),
    { numRuns: runs(2000) },
  );
});

test.each(['\\(', '\\[', '![', '$ ', '` ``', '> ', '*a ', ' '])(
  'a long run of %j is read in good time',
  (opener) => {
    const start = performance.now();
    proseOf(opener.repeat(50_000));
    expect(performance.now() - start).toBeLessThan(5000);
  },
);

test('plain words have no markup', () => {
  const text = '# Title\n\n- **$2 mu * A^2$** in [[host]]\n- [see](https://a.org) ![](Cut), 1 \\* 2';
  expect(plainWords(text, new Map([['mu', 1]]), true)).toBe('Title 2\u2009μ\u2009A² in G see Cut, 1 * 2');
});
