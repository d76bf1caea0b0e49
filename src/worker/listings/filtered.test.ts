import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MEASURES, SEARCHES } from '@engine/algebra/expression/functions';
import { calculatorOf, figure, meter } from '@testing/notation';
import { allRows } from '@testing/products';
import { often } from '@testing/properties';
import { filteredSource } from '@workspace/sums/termFilter';
import { itemNamed, theoryOf } from '@workspace/workspace';
import { RuleProduct } from '../compose/ruleProduct';
import { filtered } from './filtered';

const within = calculatorOf({
  rules: { Grow: '-a>b +a>c +c>b +c', Smooth: '-a>b -b>c -b +a>c d' },
  graphs: { Path: 'a>b b>c c>d', Fork: 'a>b a>c' },
});
const { workspace } = within;
const [second, first] = ['Smooth', 'Grow'].map((name) => itemNamed(workspace, name).figure);
const product = new RuleProduct({ ...theoryOf(workspace), second, first }, meter).terms();
const totalOf = (rows) => rows.reduce((total, { matches }) => total + matches, 0n);

const filters = fc.record({
  isConnected: fc.boolean(),
  bounds: fc.array(
    fc.record({
      measure: fc.constantFrom(...MEASURES),
      least: fc.nat(2).map(String),
      most: fc.constantFrom(undefined, '3', '14'),
    }),
    { maxLength: 2 },
  ),
  searches: fc.array(
    fc.record({
      search: fc.constantFrom(...SEARCHES),
      graph: fc.constantFrom('Path', 'Fork').map((name) => itemNamed(workspace, name)),
    }),
    { maxLength: 1 },
  ),
});

test('a filter leaves the terms of its expression, under their numbers, and accounts for the others', () => {
  const whole = allRows(product);
  const check = (filter) => {
    const listing = filtered(product, filter, meter);
    const rows = allRows(listing);
    const { sum } = within.evaluate(within.check(filteredSource('Smooth * Grow', filter, [])));
    expect(new Map(rows.map(({ key, matches }) => [key, matches]))).toEqual(new Map(sum));
    rows.forEach(({ key, number }, index) =>
      expect([whole[number - 1].key, listing.indexOf(key)]).toEqual([key, index]),
    );
    expect(listing.summary).toEqual({
      count: whole.length - rows.length,
      total: String(totalOf(whole) - totalOf(rows)),
    });
    often(0.2, 'some terms hidden, and some left', rows.length > 0 && rows.length < whole.length);
  };
  fc.assert(fc.property(filters, check));
});

test('an order moves the terms and hides none', () => {
  const by = (isDescending) =>
    allRows(filtered(product, { bounds: [], searches: [], order: { measure: 'size', isDescending } }, meter));
  const sizeOf = ({ figure }) =>
    [...figure.vertices, ...figure.edges].reduce((size, { fate }) => size + (fate === 'keep' ? 2 : 1), 0);
  const sizes = allRows(product)
    .map(sizeOf)
    .sort((a, b) => a - b);
  expect(by(false).map(sizeOf)).toEqual(sizes);
  expect(by(true).map(sizeOf)).toEqual(sizes.toReversed());
});

test('no term contains a graph of a type that the sum lacks', () => {
  const graph = calculatorOf({ graphs: { Typed: 'a:T' } }).workspace.items[0];
  expect(filtered(product, { bounds: [], searches: [{ search: 'containing', graph }] }, meter).count).toBe(0);
});

test.each([
  ['a:Cat', 2, 0],
  ['a:Cat|Bird', 2, 0],
  ['a:^Bird', 2, 0],
  ['a:*', 2, 1],
  ['a:Bird', 0, 0],
])('a term contains %s if it does whatever types its sets stand for', (Sought, ...counts) => {
  const sheet = calculatorOf({ rules: { Any: 'a:* +a>a', Cat: 'a:Cat' }, graphs: { Sought } }).workspace;
  const [graph, second, first] = ['Sought', 'Any', 'Cat'].map((name) => itemNamed(sheet, name));
  const terms = new RuleProduct(
    { ...theoryOf(sheet), second: second.figure, first: first.figure },
    meter,
  ).terms();
  const pair = { ...graph, figure: figure(`${Sought} ${Sought.replace('a', 'b')}`) };
  const countOf = (sought) =>
    filtered(terms, { bounds: [], searches: [{ search: 'needing', graph: sought }] }, meter).count;
  expect([countOf(graph), countOf(pair)]).toEqual(counts);
});
