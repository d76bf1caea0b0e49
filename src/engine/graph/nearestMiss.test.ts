import fc from 'fast-check';
import { expect, test } from 'vitest';
import { graphFigures } from '@testing/arbitraries';
import { allInjections, choices } from '@testing/bruteForce';
import { graph, meter, translator } from '@testing/notation';
import { often, runs } from '@testing/properties';
import { range } from '../arrays';
import { edgeCount, joins, vertexCount } from './graph';
import { asHost } from './matching';
import { NONE } from './morphism';
import { FAULT_COSTS, faultsOf, nearestMiss } from './nearestMiss';

const placed = (images) => images.filter((image) => image !== NONE);
const areDistinct = (images) => new Set(placed(images)).size === placed(images).length;

function allPlacements(sought, host) {
  const either = { ...host, directed: false };
  const size = Math.min(vertexCount(sought), vertexCount(host));
  return [...choices(sought.vertexTypes.map(() => [NONE, ...range(vertexCount(host))]))]
    .filter((vertices) => areDistinct(vertices) && placed(vertices).length === size)
    .flatMap((vertices) => {
      const options = sought.sources.map((source, edge) => [
        NONE,
        ...range(edgeCount(host)).filter((image) =>
          joins(either, image, vertices[source], vertices[sought.targets[edge]]),
        ),
      ]);
      return [...choices(options)].filter(areDistinct).map((edges) => ({ vertices, edges }));
    });
}

test('the nearest miss is the cheapest of all placements, and has no fault exactly if there is a match', () => {
  fc.assert(
    fc.property(graphFigures(3, 4), graphFigures(4, 6), fc.boolean(), (small, large, directed) => {
      const [sought, host] = [small, large].map((figure) => translator(directed).graph(figure));
      const costOf = (placement) =>
        faultsOf(sought, host, placement).reduce((sum, { kind }) => sum + FAULT_COSTS[kind], 0);
      const all = allPlacements(sought, host);
      const { placement, isNearest } = nearestMiss(sought, asHost(host), meter);
      often(0.25, 'no match', costOf(placement) > 0);
      expect(isNearest).toBe(true);
      expect(all.map((one) => JSON.stringify(one))).toContain(JSON.stringify(placement));
      expect(costOf(placement)).toBe(Math.min(...all.map(costOf)));
      expect(costOf(placement) === 0).toBe(allInjections(sought, host).length > 0);
    }),
    { numRuns: runs(500) },
  );
});

const path = range(5000).map((n) => `${n}>${n + 1}`);

test('the one near miss among thousands of vertices is found within the budget', () => {
  const [sought, host] = [graph('a>b b>c c>a'), graph([...path, '4998>5000'].join(' '))];
  const { placement, isNearest } = nearestMiss(sought, asHost(host), meter);
  expect(isNearest).toBe(true);
  expect(faultsOf(sought, host, placement).map(({ kind }) => kind)).toEqual(['reversed']);
});

test('a search that is broken off says so, and still places everything', () => {
  const sought = graph('a>b a>c a>d b>c b>d c>d');
  const { placement, isNearest } = nearestMiss(sought, asHost(graph(path.join(' '))), meter, 10_000);
  expect(isNearest).toBe(false);
  expect(new Set(placed(placement.vertices)).size).toBe(4);
});
