import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isomorphicCopies, graphFigures } from '@testing/arbitraries';
import { areIsomorphic } from '@testing/bruteForce';
import { figure, translator } from '@testing/notation';
import { often, runs } from '@testing/properties';
import { range } from '../../arrays';
import { GraphBuilder, UNTYPED } from '../graph';
import { canonicalKey } from './canonicalForm';
import { exactOrder } from './exactOrder';
import { decode, encode } from './key';

const keyOf = (drawn, directed) => canonicalKey(translator(directed).graph(drawn));
const pairs = (n) => range(n).flatMap((a) => range(a).map((b) => [a, b]));
const fromEdges = (n, edges) => figure([...range(n), ...edges.map(([a, b]) => `${a}>${b}`)].join(' '));
const where = (n, adjacent) =>
  fromEdges(
    n,
    pairs(n).filter(([a, b]) => adjacent(a, b)),
  );

function classes(n, possibleEdges, directed) {
  const subsets = range(2 ** possibleEdges.length).map((bits) =>
    possibleEdges.filter((_, k) => (bits >> k) & 1),
  );
  const keys = subsets.map((edges) => {
    const graph = new GraphBuilder(directed);
    range(n).forEach(() => graph.addVertex(UNTYPED));
    for (const [source, target] of edges) graph.addEdge(source, target, UNTYPED);
    return canonicalKey(graph);
  });
  return new Set(keys).size;
}

test('simple graphs are counted as in OEIS A000088', () => {
  expect(range(7).map((n) => classes(n, pairs(n), false))).toEqual([1, 1, 2, 4, 11, 34, 156]);
});

test('binary relations, which have loops, are counted as in OEIS A000595', () => {
  const square = (n) => range(n).flatMap((a) => range(n).map((b) => [a, b]));
  expect(range(5).map((n) => classes(n, square(n), true))).toEqual([1, 2, 10, 104, 3044]);
});

const torus = (steps) => where(16, (a, b) => steps.includes(`${((a >> 2) - (b >> 2)) & 3}${(a - b) & 3}`));
const rook = torus(['01', '02', '03', '10', '20', '30']);
const shrikhande = torus(['01', '03', '10', '30', '11', '33']);

test('graphs that refinement cannot tell apart get different keys', () => {
  expect(keyOf(rook, false)).not.toBe(keyOf(shrikhande, false));
  const prism = figure('0>1 1>2 2>0 3>4 4>5 5>3 0>3 1>4 2>5');
  expect(keyOf(prism, false)).not.toBe(
    keyOf(
      where(6, (a, b) => (a + b) % 2 === 1),
      false,
    ),
  );
});

test.each(
  Object.entries({
    rook,
    shrikhande,
    'the 6-cube': where(64, (a, b) => ((a ^ b) & ((a ^ b) - 1)) === 0),
    'a crown': where(40, (a, b) => (a + b) % 2 === 1 && a >> 1 !== b >> 1),
    'the Paley graph': where(17, (a, b) => [1, 2, 4, 8, 9, 13, 15, 16].includes(a - b)),
    'K(2, 300)': where(302, (a, b) => a > 1 && b < 2),
    'a binary tree': fromEdges(
      1023,
      range(1022).map((n) => [n >> 1, n + 1]),
    ),
  }),
)('%s has one key in every disguise', (_, symmetric) => {
  const key = keyOf(symmetric, false);
  fc.assert(
    fc.property(isomorphicCopies(symmetric, false), (other) => {
      often(
        0.2,
        'another order',
        other.vertices.some(({ id }, n) => id !== `${symmetric.vertices[n].id}'`),
      );
      return keyOf(other, false) === key;
    }),
    { numRuns: runs(5) },
  );
});

/** Every vertex has the same degrees, so that only the search can order them. */
const regularFigures = (max) =>
  fc.integer({ min: 2, max }).chain((n) =>
    fc
      .array(fc.shuffledSubarray(range(n), { minLength: n }), { minLength: 1, maxLength: 3 })
      .map((permutations) =>
        fromEdges(
          n,
          permutations.flatMap((images) => images.map((b, a) => [a, b])),
        ),
      ),
  );

test('renaming and reordering change no key', () => {
  const cases = fc
    .tuple(fc.oneof(graphFigures(8, 10), graphFigures(60, 70), regularFigures(12)), fc.boolean())
    .chain(([drawn, directed]) =>
      fc.tuple(fc.constant(drawn), isomorphicCopies(drawn, directed), fc.constant(directed)),
    );
  fc.assert(
    fc.property(cases, ([drawn, other, directed]) => {
      often(0.15, 'more than ten vertices', drawn.vertices.length > 10);
      return keyOf(drawn, directed) === keyOf(other, directed);
    }),
    { numRuns: runs(1500) },
  );
});

/** Cells in one row, in one column or with one symbol are adjacent, so all such graphs of one size refine alike. */
const latinSquare = (size, symbolAt) => {
  const cell = (n) => [Math.floor(n / size), n % size, symbolAt(Math.floor(n / size), n % size)];
  return where(size * size, (a, b) => cell(a).some((part, n) => part === cell(b)[n]));
};

test('the graphs of the two groups of order 6, and of a square that is no group, have three keys', () => {
  const permutations = ['012', '120', '201', '021', '210', '102'];
  const rows = ['012345', '103254', '234501', '325410', '450132', '541023'].map((row) => [...row]);
  const squares = [
    (row, column) => (row + column) % 6,
    (row, column) => [...permutations[row]].map((n) => permutations[column][n]).join(''),
    (row, column) => rows[row][column],
  ].map((symbolAt) => latinSquare(6, symbolAt));
  const copies = squares.flatMap((square) => fc.sample(isomorphicCopies(square, false), 4));
  expect(new Set(copies.map((copy) => keyOf(copy, false))).size).toBe(3);
});

test('the exact search, which leaves branches early, gives a regular graph one key in every disguise', () => {
  const exactKey = (drawn, directed) => {
    const graph = translator(directed).graph(drawn);
    return encode(graph, exactOrder(graph));
  };
  const cases = fc
    .tuple(fc.oneof(regularFigures(10), regularFigures(120)), fc.boolean())
    .chain(([drawn, directed]) =>
      fc.tuple(fc.constant(drawn), isomorphicCopies(drawn, directed), fc.constant(directed)),
    );
  fc.assert(
    fc.property(cases, ([drawn, other, directed]) => {
      often(0.15, 'more than ten vertices', drawn.vertices.length > 10);
      return exactKey(drawn, directed) === exactKey(other, directed);
    }),
    { numRuns: runs(500) },
  );
});

test('a key spells out a graph isomorphic to its own', () => {
  fc.assert(
    fc.property(graphFigures(5, 6), fc.boolean(), (drawn, directed) => {
      often(0.15, 'several edges', drawn.edges.length > 2);
      return areIsomorphic(decode(keyOf(drawn, directed), directed), translator(directed).graph(drawn));
    }),
  );
});

test('a key holds numbers of any size', () => {
  const graph = { directed: true, vertexTypes: [2 ** 33], sources: [0], targets: [0], edgeTypes: [70_000] };
  expect({ ...decode(canonicalKey(graph), true) }).toEqual(graph);
});
