import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ruleFigures } from '../testing/arbitraries';
import { figure } from '../testing/notation';
import { route } from './curves';
import { draw } from './drawing';
import { boxAround, distance } from './geometry';
import { tidy } from './layout';

const points = ({ vertices }) => vertices.map(({ at }) => at);

test('no two edges are drawn along the same line', () => {
  fc.assert(
    fc.property(ruleFigures(4, 12), (drawn) => {
      const eitherWay = ({ line }) =>
        line
          .match(/-?[\d.]+ -?[\d.]+/g)
          .sort()
          .join();
      return new Set(draw(drawn, false, 1, 8).edges.map(eitherWay)).size === drawn.edges.length;
    }),
  );
});

test('an edge bends round a vertex in its way, and is straight otherwise', () => {
  const drawn = figure('a@0,0 b@1,0 c@2,0 a>b a>c');
  const [short, long] = drawn.edges.map(route(drawn, 16).curveOf);
  expect(short.bulge).toBe(0);
  expect(Math.abs(long.bulge)).toBeGreaterThan(16);
});

test('tidying straightens a path and rounds a cycle', () => {
  expect(boxAround(points(tidy(figure('c>d a>b d>e b>c')))).height).toBe(0);
  const [a, b, c, d] = points(tidy(figure('a>b b>c c>d d>a')));
  expect(distance(a, c) / distance(b, d)).toBeCloseTo(1, 1);
});

test('tidying leaves no vertex on another', () => {
  fc.assert(
    fc.property(ruleFigures(9, 12), (drawn) =>
      points(tidy(drawn)).every((a, n, all) => all.slice(0, n).every((b) => distance(a, b) > 32)),
    ),
  );
});

test('what a rule creates is laid out apart from what it deletes', () => {
  const xs = points(tidy(figure('+a +b +c +d +e -f -g -h -i -j'))).map(({ x }) => x);
  expect(Math.max(...xs.slice(0, 5))).toBeLessThan(Math.min(...xs.slice(5)));
});
