import fc from 'fast-check';
import { expect, test } from 'vitest';
import { range } from '@engine/arrays';
import { often } from '@testing/properties';
import { countsOf, generate } from './generate';
import { FAMILIES } from './recipe';
import { apportion } from './shares';

const recipe = (family, sizes, more) => ({
  family,
  sizes,
  seed: 1,
  shares: [],
  edgeType: '',
  isBothWays: false,
  ...more,
});
const made = (...parts) => generate(recipe(...parts), 100);
const sharesOf = (...amounts) => amounts.map((amount, n) => ({ type: 'SIRX'[n], amount }));
const pairsOf = ({ edges }) => edges.map(({ source, target }) => [source, target].sort().join());
const degreesOf = ({ vertices, edges }) =>
  vertices.map(({ id }) => edges.filter(({ source, target }) => source === id || target === id).length);
const tally = (values) =>
  values.reduce((counts, value) => ({ ...counts, [value]: (counts[value] ?? 0) + 1 }), {});

test.each([
  ['Path', [1], { 0: 1 }],
  ['Path', [25], { 1: 2, 2: 23 }],
  ['Cycle', [7], { 2: 7 }],
  ['Star', [6], { 1: 6, 6: 1 }],
  ['Complete', [5], { 4: 5 }],
  ['Grid', [4, 5], { 2: 4, 3: 10, 4: 6 }],
  ['Grid', [3, 1], { 1: 2, 2: 1 }],
  ['Tree', [2, 3], { 1: 8, 2: 1, 3: 6 }],
  ['Tree', [1, 3], { 1: 2, 2: 2 }],
  ['Tree', [3, 0], { 0: 1 }],
  ['Random', [6, 15], { 5: 6 }],
  ['Preferential attachment', [4, 3], { 3: 4 }],
])('%s %j has the degrees %j', (family, sizes, degrees) => {
  expect(tally(degreesOf(made(family, sizes)))).toEqual(degrees);
});

const recipes = fc
  .record({
    family: fc.constantFrom(...Object.keys(FAMILIES)),
    first: fc.integer({ min: 4, max: 7 }),
    second: fc.integer({ min: 1, max: 3 }),
    seed: fc.nat(),
    isBothWays: fc.boolean(),
  })
  .map(({ family, first, second, ...more }) =>
    recipe(family, [first, second].slice(0, FAMILIES[family].sizes.length), {
      ...more,
      shares: sharesOf('', '1', '25%'),
    }),
  );

test('a graph is simple, has the counts that were promised, and has no two vertices in one place', () => {
  fc.assert(
    fc.property(recipes, (wanted) => {
      const [graph, counts] = [generate(wanted, 100), countsOf(wanted)];
      often(0.05, 'a random graph with edges', FAMILIES[wanted.family].isRandom && counts.edges > 0);
      const { S, I, R } = tally(graph.vertices.map(({ type }) => type));
      expect({ vertices: graph.vertices.length, edges: graph.edges.length, shares: [S, I, R] }).toEqual(
        counts,
      );
      expect(new Set(graph.edges.map(({ source, target }) => `${source}>${target}`)).size).toBe(counts.edges);
      expect(new Set(pairsOf(graph)).size).toBe(wanted.isBothWays ? counts.edges / 2 : counts.edges);
      const ids = new Set(graph.vertices.map(({ id }) => id));
      expect(
        graph.edges.every(({ source, target }) => source !== target && ids.has(source) && ids.has(target)),
      ).toBe(true);
      const places = new Set(graph.vertices.flatMap(({ at }) => (at ? `${at.x},${at.y}` : [])));
      expect(places.size).toBe(FAMILIES[wanted.family].isRandom ? 0 : counts.vertices);
      expect(generate(wanted, 100)).toEqual(graph);
      expect(generate({ ...wanted, shares: [] }, 100).edges).toEqual(graph.edges);
    }),
  );
});

test('each of the 15 graphs with 4 vertices and 2 edges is about as likely', () => {
  const seen = tally(
    range(3000).map((seed) =>
      pairsOf(made('Random', [4, 2], { seed }))
        .sort()
        .join(' '),
    ),
  );
  expect(Object.keys(seen)).toHaveLength(15);
  // The standard deviation is 14.
  for (const count of Object.values(seen)) expect(Math.abs(count - 200)).toBeLessThan(55);
});

test('preferential attachment leaves 2/3 of a tree as leaves, where uniform attachment would leave 1/2', () => {
  const leaves = tally(degreesOf(made('Preferential attachment', [1500, 1])))[1];
  expect(Math.abs(leaves / 1500 - 2 / 3)).toBeLessThan(0.04);
});

test.each([
  [['99%', '1%'], 25, [24, 1]],
  [['', '1'], 25, [24, 1]],
  [['', '0%'], 25, [25, 0]],
  [['98%', '1%', '1%'], 3, [1, 1, 1]],
  [['33.3%', '66.7%'], 1000, [333, 667]],
  [['', '', ''], 10, [4, 3, 3]],
  [['1%'], 25, [1]],
  [['50%', '2'], 10, [5, 2]],
])('the shares %j of %i vertices are %j', (amounts, total, counts) => {
  expect(apportion(sharesOf(...amounts), total)).toEqual(counts);
});

test('percentages take all the vertices, leave out no type, and are rounded up or down unless one is tiny', () => {
  const percentages = fc.array(fc.integer({ min: 1, max: 33 }), { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(percentages, fc.integer({ min: 4, max: 300 }), (some, total) => {
      const all = [...some, some.reduce((rest, share) => rest - share, 100)];
      const counts = apportion(sharesOf(...all.map((share) => `${share}%`)), total);
      const quotas = all.map((share) => (share * total) / 100);
      often(0.1, 'a tiny share', Math.min(...quotas) < 1);
      expect(counts.reduce((sum, count) => sum + count)).toBe(total);
      expect(Math.min(...counts)).toBeGreaterThan(0);
      if (Math.min(...quotas) >= 1)
        counts.forEach((count, n) => expect(Math.abs(count - quotas[n])).toBeLessThan(1));
    }),
  );
});

test.each([
  [recipe('Grid', [0, 5]), 'Rows: give a whole number from 1'],
  [recipe('Grid', [5, 2.5]), 'Columns: give a whole number'],
  [recipe('Cycle', [NaN]), 'Vertices: give a whole number from 3'],
  [recipe('Path', [3], { seed: -1 }), 'Seed: give a whole number'],
  [recipe('Complete', [1000]), 'That makes 500,500 vertices and edges. At most 200,000'],
  [recipe('Tree', [10, 5000]), 'far too many'],
  [recipe('Random', [4, 7]), 'room for 6 edges between 4 vertices, not for 7'],
  [recipe('Preferential attachment', [3, 3]), 'at least 4 vertices'],
  [recipe('Path', [4], { shares: sharesOf('3', '50%') }), 'ask for 5 vertices, and there are 4'],
  [recipe('Path', [4], { shares: sharesOf('0.5') }), '“0.5” is no amount'],
  [recipe('Path', [1], { shares: sharesOf('50%', '50%') }), 'not every type can have one'],
])('a recipe that cannot be met is refused: %#', (wanted, message) => {
  expect(() => generate(wanted, 100)).toThrow(message);
});
