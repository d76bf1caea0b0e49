import fc from 'fast-check';
import { expect, test } from 'vitest';
import { graphFigures } from '@testing/arbitraries';
import { allInjections, collect } from '@testing/bruteForce';
import { graph, meter, translator } from '@testing/notation';
import { often, runs } from '@testing/properties';
import { range } from '../arrays';
import { countMatches } from '../fast/counting';
import { components } from './components';
import { extensionOf, UNTYPED } from './graph';
import { forEachMatch, STOP } from './matching';

test.each([
  ['a>b', '1>2 1>2', true, 2n],
  ['a>b', '1>1', true, 0n],
  ['a b', '1 2 3 4', true, 12n],
  ['a b', '1>2', true, 2n],
  ['a>b a>b', '1>2 1>2 1>2', true, 6n],
  ['a>b', '1>2', false, 2n],
  ['a>a', '1>1', false, 1n],
  ['a', '1:A 2', true, 1n],
  ['a>b:A', '1>2 1>2:A 1>2:B', true, 1n],
  ['', '1>2', true, 1n],
])('"%s" in "%s" (directed: %s) has %i matches', (sought, host, directed, count) => {
  expect(countMatches(graph(sought, directed), graph(host, directed), meter)).toBe(count);
});

test('the matches are exactly the injective morphisms', () => {
  const spelt = (matches) => matches.map(({ vertices, edges }) => `${vertices}/${edges}`).sort();
  fc.assert(
    fc.property(graphFigures(3, 3), graphFigures(4, 7), fc.boolean(), (small, large, directed) => {
      const [sought, host] = [small, large].map((figure) => translator(directed).graph(figure));
      const injections = allInjections(sought, host);
      often(0.03, 'an edge that has a match', small.edges.length > 0 && injections.length > 0);
      expect(spelt(collect((visit) => forEachMatch(sought, host, meter, visit)))).toEqual(spelt(injections));
    }),
    { numRuns: runs(1000) },
  );
});

test('counting by components agrees with visiting every match', () => {
  const crowded = graphFigures(6, 9).map((large) => ({
    vertices: [...large.vertices, ...range(41).map((n) => ({ id: `w${n}`, type: 'C' }))],
    edges: [...large.edges, ...range(40).map((n) => ({ source: `w${n}`, target: `w${n + 1}`, type: '' }))],
  }));
  fc.assert(
    fc.property(graphFigures(5, 3), crowded, fc.boolean(), (small, large, directed) => {
      const [sought, host] = [small, large].map((figure) => translator(directed).graph(figure));
      let visited = 0;
      forEachMatch(sought, host, meter, () => void visited++);
      often(0.04, 'matches of several components', visited > 0 && components(sought).length > 1);
      expect(Number(countMatches(sought, host, meter))).toBe(visited);
    }),
    { numRuns: runs(300) },
  );
});

test('the search stops when it is told to', () => {
  let seen = 0;
  forEachMatch(graph('a b'), graph('1 2 3 4'), meter, () => (++seen === 5 ? STOP : undefined));
  expect(seen).toBe(5);
});

test('a pattern may be deeper than the call stack', () => {
  const path = extensionOf(graph('0:A 0>0 0>0'));
  for (const vertex of range(15_000)) path.addEdge(vertex, path.addVertex(UNTYPED), UNTYPED);
  expect(countMatches(path, path, meter)).toBe(2n);
});
