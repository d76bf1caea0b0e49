import { expect, test } from 'vitest';
import { inputAndPatterns, type DisplayElement } from './display';
import { elementsOf } from './figure';
import { overlaid } from './patterns';
import { figure } from './shorthand';

/** Each plate as its tagged elements, in square brackets. */
const formulaOf = (rule: string) =>
  inputAndPatterns(figure(rule))
    .map(({ figure: plate, before = '', after = '' }) => {
      const tags = elementsOf(overlaid(plate)).flatMap(({ tag, id, type }: DisplayElement) =>
        tag ? `${tag} ${type || id}` : [],
      );
      return `${before} [${tags.join(', ')}]${after}`;
    })
    .join(' ')
    .replaceAll(/ +/g, ' ')
    .trim();

test.each([
  ['a !b', '[no b]'],
  ['a !b !!c', '[] [no¹ b] [no² c]'],
  ['a !?b', '[some b]'],
  ['a !b !?c', '[every b, some c]'],
  ['a !b !?c !?!d', '[every b, some c, no d]'],
  ['a !?b !?!c !?!?d', '[] [some b] : [every c, some d]'],
  ['a !?b !??c', '[] [some b] or [some c]'],
  ['a !b !?c !??d !!e', '[] ( [every b] : [some c] or [some d]) and [no e]'],
  ["a:* !a':Cat", '[] [not Cat]'],
  ["a:* !a':Cat !b", '[] [if Cat, no b]'],
  ["a !b:Pet !?b':Cat", '[] [every Pet] : [is Cat]'],
])('the condition of %s is pictured as %s', (rule, formula) => {
  expect(formulaOf(rule)).toBe(formula);
});
