import { expect, test } from 'vitest';
import { calculator } from '@testing/notation';
import { parse } from './parser';
import { print } from './printer';

const contents = {
  rules: { Make: '+a', Drop: '-a', Link: 'a b +a>b', Cut: '-a>b' },
  graphs: { Edge: 'a>b', Loop: 'a>a', Three: 'a>b c' },
  parameters: { k: 2 },
};

const valueOf = (source, more = {}) => calculator({ ...contents, ...more })(source);

test.each([
  ['connected(Drop * Make)', '0 * Make'],
  ['components(Drop * Make, 2)', 'Drop * Make - 1'],
  ['overlap(Drop * Make, 1)', '1 + 0 * Make'],
  ['coefficient(3 Make + 2 Drop - Cut, 2, 2)', '2 Drop'],
  ['coefficient(Make / 2 - Cut, -1, 0)', '-Cut'],
  ['size(Make + Link, 2)', 'Link'],
  ['createdVertices(Make + Link, 1)', 'Make'],
  ['createdEdges(Make + Link, 0, 0)', 'Make'],
  ['deletedVertices(Drop + Cut, 1)', 'Drop'],
  ['deletedEdges(Drop + Cut, 1)', 'Cut'],
  ['containing(Make + Link + Cut, Edge)', 'Link + Cut'],
  ['needing(Make + Link + Cut, Edge)', 'Cut'],
  ['leaving(k * Link + Cut, Edge)', 'k * Link'],
  ['connected(Drop |Three>)', '|Edge>'],
  ['size(Make + Link, 1, 1) |Edge>', 'Make |Edge>'],
])('%s is %s', (source, expected) => {
  expect(valueOf(source)).toEqual(valueOf(expected));
  expect(parse(print(parse(source))).kind).toBe(parse(source).kind);
});

test.each([
  ['size(Make)', 'Write size(X, least) or size(X, least, most).'],
  ['containing(Make, 2)', 'Write containing(X, G), with a graph G.'],
  ['size(2, 1)', 'but this is a number'],
  ['coefficient(k * Make, 1)', 'here is a parameter'],
  ['overlap(Make + Link, 1)', 'different numbers of vertices'],
  ['createdEdges(|Edge>, 1)', 'is for sums of rules'],
  ['causal(Make, |Edge>)', 'Each step is a rule'],
])('%s is refused', (source, words) => {
  expect(() => valueOf(source)).toThrow(words);
});

test("a rule of the user's that is named like a function stays a factor", () => {
  const rules = { ...contents.rules, connected: '+a', size: '+a' };
  for (const name of ['connected', 'size'])
    expect(valueOf(`${name}(Drop)`, { rules })).toEqual(valueOf('Make * Drop', { rules }));
});
