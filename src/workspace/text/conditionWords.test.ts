import { expect, test } from 'vitest';
import { patternsIn } from '../figure/figure';
import { figure } from '../figure/shorthand';
import { conditionInWords, conditionSentence, constraintDemand, patternInWords } from './conditionWords';

const said = (words: string) => words.replaceAll('\u00a0', ' ');
const SHIP = 'o:Order !i:Item !o>i !?p:Payment !?p>i';

test('a rule is read out with the names of its elements', () => {
  expect(conditionSentence('Ship', figure(SHIP), true)).toBe(
    'Ship applies to an Order o if, for every Item i of o, there is a Payment p of i.',
  );
  expect(conditionSentence('Seed', figure('+a !b'), true)).toBe('Seed applies if there is no vertex b.');
});

test.each([
  ['a b !a>b', 'there is no edge a → b'],
  ['a>b !a>b', 'there is no further edge a → b'],
  ['a !c !a>c !!a>a:r', 'there is no vertex c with an edge a → c; and there is no “r” edge a → a'],
  ['a b !?a>b:in', 'there is an “in” edge a → b'],
  ['a !?a>a !??b:S', 'there is an edge a → a, or there is an S vertex b'],
  ['o:Order !i:Item !o>i !?i>o', 'for every Item i with an edge o → i, there is an edge i → o'],
  ['a !b !?!b>b', 'for every vertex b, there is no edge b → b'],
  ['a !b !?c !?!c>c', 'for every vertex b, there is a vertex c such that there is no edge c → c'],
  [
    'a !b !?c !?!c>c !??b>b',
    'for every vertex b, (there is a vertex c such that there is no edge c → c), or there is an edge b → b',
  ],
  ["a:* !a':Cat", 'a is not a Cat'],
  ["a:* !a':^Cat|Dog", 'a is either a Cat or a Dog'],
  ["a:* !?a':^Cat|Dog", 'a is neither a Cat nor a Dog'],
  ["a:* !a':Cat !?f:Food", 'provided a is a Cat, there is a Food f'],
  ["a:* !a':Cat !f:Food|Rock", 'provided a is a Cat, there is no vertex f (Food | Rock)'],
  ["a>b:* !?e1':r", 'the edge a → b is of type “r”'],
])('%s reads "%s"', (rule, words) => {
  expect(said(conditionInWords(figure(rule), true))).toBe(words);
});

test('an inner pattern is read by itself', () => {
  const rule = figure(SHIP);
  expect(patternInWords(rule, patternsIn(rule)[1].id, true)).toBe('there is a Payment p of i');
});

test.each([
  ['o:Order !c:Customer !c>o', 'for every Order o, there is a Customer c of o'],
  ['a>a', 'there is no vertex a with an edge a → a'],
  ['!b:Boss', 'there is a Boss b'],
  ['o:Order !?h:Hold !?h>o', 'for every Order o, there is no Hold h of o'],
])('that %s is never found reads "%s"', (rule, words) => {
  expect(said(constraintDemand(figure(rule), true))).toBe(words);
});
