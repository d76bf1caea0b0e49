import fc from 'fast-check';
import { expect, test } from 'vitest';
import { range } from '@engine/arrays';
import { nonlinearRules, ruleFigures } from '@testing/arbitraries';
import { figure } from '@testing/notation';
import { often } from '@testing/properties';
import { beside, clamp, distance, minus, plus, times } from '../geometry';
import { draw } from '../pictures/drawing';
import { drawRule } from '../pictures/ruleDrawing';
import { route } from './edgeRoutes';

const RADIUS = 16;
const STEPS = 24;

const between = (a, b, t) => plus(a, times(minus(b, a), t));
const bezier = (points, t) =>
  points.length === 1
    ? points[0]
    : bezier(
        points.slice(1).map((point, n) => between(points[n], point, t)),
        t,
      );

function pointsOn({ line }) {
  const controls = [...line.matchAll(/(-?[\d.]+) (-?[\d.]+)/g)].map(([, x, y]) => ({ x: +x, y: +y }));
  return range(STEPS + 1).map((n) => bezier(controls, n / STEPS));
}

const distanceToPath = (point, path) =>
  Math.min(
    ...path
      .slice(1)
      .map((to, n) => distance(point, between(path[n], to, clamp(beside(point, path[n], to).along, 0, 1)))),
  );

/** The edges that never get clear of some other one. */
function hiddenEdges({ edges, radius }) {
  const paths = edges.map(pointsOn);
  const liesAlong = (path, other) =>
    path !== other && path.every((point) => distanceToPath(point, other) < radius / 12);
  return edges.filter((_, n) => paths.some((other) => liesAlong(paths[n], other))).map(({ key }) => key);
}

const STYLE = { directed: true, colours: new Map(), loopsAsLabels: false };
const hiddenIn = (graph) => hiddenEdges(draw(graph, { ...STYLE, directed: false }, 1, RADIUS));

/** Vertices on a small grid, so that many are in line or at one place; some are a little off. */
const crowdedGraphs = fc
  .tuple(
    fc.array(fc.tuple(fc.nat(4), fc.constantFrom(0, 0, 0, 1, 2), fc.constantFrom(0, 0, 0, 1, 12, 30)), {
      minLength: 1,
      maxLength: 7,
    }),
    fc.array(fc.tuple(fc.nat(99), fc.nat(99), fc.constantFrom(1, 1, 1, 2, 3, 7)), { maxLength: 9 }),
  )
  .map(([spots, bundles]) => {
    const name = (n) => `v${n % spots.length}`;
    const edges = bundles.flatMap(([from, to, count]) => range(count).map(() => `${name(from)}>${name(to)}`));
    const graph = figure([...range(spots.length).map(name), ...edges].join(' '));
    const at = ([x, y, off]) => ({ x: 100 * x + off, y: 100 * y });
    return { ...graph, vertices: graph.vertices.map((vertex, n) => ({ ...vertex, at: at(spots[n]) })) };
  });

test('no edge of a graph lies along another', () =>
  fc.assert(
    fc.property(crowdedGraphs, (graph) => {
      often(0.3, 'many edges', graph.edges.length > 5);
      expect(hiddenIn(graph)).toEqual([]);
    }),
  ));

test('no edge of a rule lies along another', () =>
  fc.assert(
    fc.property(fc.oneof(ruleFigures(4, 12), nonlinearRules()), (rule) => {
      often(0.2, 'several edges', rule.edges.length > 2);
      const { sides } = drawRule(rule, STYLE, false, { width: 200, height: 80, radius: 6 });
      expect(sides.flatMap(({ drawing }) => hiddenEdges(drawing))).toEqual([]);
    }),
  ));

test.each([3, 4, 12])('%i loops between two neighbours can all be seen', (count) =>
  expect(hiddenIn(figure(`a@0,0 b@1,0 c@2,0 a>b b>c ${'b>b '.repeat(count)}`))).toEqual([]),
);

test('an edge along a line of vertices bends, however large the graph', () => {
  const row = range(300).map((n) => `v${n}@${n},0`);
  expect(hiddenIn(figure(`${row.join(' ')} v0>v1 v0>v2 v1>v299`))).toEqual([]);
});

test('an edge bends round a vertex in its way, and is straight otherwise', () => {
  const drawn = figure('a@0,0 b@1,0 c@2,0 a>b a>c');
  const [short, long] = drawn.edges.map(route(drawn, RADIUS).curveOf);
  expect(short.bulge).toBe(0);
  expect(Math.abs(long.bulge)).toBeGreaterThan(RADIUS);
});
