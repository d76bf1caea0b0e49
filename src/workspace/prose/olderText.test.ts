import fc from 'fast-check';
import { expect, test } from 'vitest';
import { often, runs } from '@testing/properties';
import { parsed } from '../text/formula';
import { proseOf } from './markdown';
import { fromOlderText, toOlderText } from './olderText';

/** A look is a list of paragraphs, with the marked parts between ⟦ and ⟧. A browser folds spaces. */
const tidied = (paragraphs) =>
  paragraphs.map((paragraph) => paragraph.replace(/[ \t\r\n]+/g, ' ').replace(/^ | $/g, '')).filter(Boolean);

/** What the releases before version 3 showed. */
function olderLook(text) {
  const marked = (piece, index) => {
    if (index % 2 === 0) return piece;
    if (piece.startsWith('**')) return `⟦strong${piece.slice(2, -2)}⟧`;
    const inner = piece.slice(1, -1);
    return `⟦${piece.startsWith('$') && parsed(inner) ? 'expression' : 'code'}${inner}⟧`;
  };
  const paragraphs = text.split(/\n\s*\n/);
  return tidied(
    paragraphs.map((paragraph) =>
      paragraph
        .split(/(\$[^$]+\$|`[^`]+`|\*\*[^*]+\*\*)/)
        .map(marked)
        .join(''),
    ),
  );
}

function look(text) {
  const shown = (node) => {
    if (typeof node === 'string') return node;
    if (node.kind !== 'element') return `⟦${node.kind}${node.isBlock ? ' block' : ''}${node.content}⟧`;
    const inner = node.children.map(shown).join('');
    return node.tag === 'p' ? inner : `⟦${node.tag}${inner}⟧`;
  };
  return tidied(proseOf(text).map(shown));
}

const BITS = [
  ...'$`*_~\\[]()<>!#&;|:=+-."\'',
  ...[
    '**',
    '**',
    '$',
    '$$',
    '``',
    '```',
    '~~',
    '__',
    '---',
    '===',
    '\\(',
    '\\)',
    '\\[',
    '\\]',
    '|-|',
    '1.',
    '2)',
  ],
  ...[' ', ' ', '  ', '    ', '\t', '\n', '\n', '\n\n', '\r\n', '\r', '\u00a0', '\u2028', '\ufeff', '\f'],
  ...['a', 'B', '7', 'é', '\u0304', '→', '😀', '$A * B$', '$<| A |G>$', '$\\alpha$', '**b**', '`c`', '$1$'],
  ...[
    '[[input]]',
    '![x](G)',
    '[x](https://a.org)',
    '[x]: https://a.org',
    '<https://a.org>',
    '<a@b.org>',
    '<b>',
  ],
  ...['&amp;', '&#42;', '&NoBreak;', '\n- ', '\n> ', '\n# ', '\n1. ', '\n* ', 'a|b\n-|-', '  \n'],
];
const olderTexts = fc
  .array(fc.constantFrom(...BITS), { maxLength: 24, size: 'max' })
  .map((bits) => bits.join(''));

test('any older text looks as it did, and is written back to the letter', () => {
  fc.assert(
    fc.property(fc.oneof({ arbitrary: olderTexts, weight: 5 }, fc.string({ unit: 'grapheme' })), (older) => {
      often(
        0.25,
        'a text that would look otherwise unescaped',
        String(look(older)) !== String(olderLook(older)),
      );
      expect(look(fromOlderText(older))).toEqual(olderLook(older));
      expect(toOlderText(fromOlderText(older))).toBe(older);
    }),
    { numRuns: runs(3000) },
  );
});

test('a text is written as an older one only if that looked the same', () => {
  fc.assert(
    fc.property(olderTexts, (text) => {
      const older = toOlderText(text);
      often(0.04, 'an older text', older !== undefined);
      if (older !== undefined) expect(olderLook(older)).toEqual(look(text));
    }),
    { numRuns: runs(1000) },
  );
});

test.each([
  'Look at $D * X$, and press **Swap**.\n\nType `nu_plus`, or nu_plus (see [3]): 2 * 3 < 7 & 1.5 - 1 > 0!',
  '**Theorem 2.** It is \\alpha in LaTeX.',
])('ordinary prose gets no backslash: %j', (text) => expect(fromOlderText(text)).toBe(text));
