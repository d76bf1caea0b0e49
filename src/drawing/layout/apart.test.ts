import fc from 'fast-check';
import { expect, test } from 'vitest';
import { range } from '@engine/arrays';
import { figure } from '@testing/notation';
import { plain } from '@workspace/figure/figure';
import { often } from '@testing/properties';
import { sideOf } from '@workspace/figure/sides';
import { distance } from '../geometry';
import { scaleToFit } from '../pictures/drawing';
import { positioned } from './layout';

const at = (points, fates = []) =>
  plain({
    vertices: points.map(([x, y], n) => ({ id: `v${n}`, type: '', fate: fates[n] ?? 'keep', at: { x, y } })),
    edges: [],
  });
const closest = ({ vertices }) =>
  Math.min(...vertices.flatMap((a, n) => vertices.slice(0, n).map((b) => distance(a.at, b.at))));

test('no vertex hides another, on a canvas or in a picture, and a second layout moves none', () => {
  const coordinate = fc.oneof(fc.nat(3), fc.nat(400), fc.constantFrom(0, 100, 1e-300, 1e300, 5000));
  const vertex = fc.tuple(coordinate, coordinate, fc.constantFrom('keep', 'delete', 'create'));
  fc.assert(
    fc.property(fc.array(vertex, { maxLength: 45, size: 'max' }), (vertices) => {
      often(
        0.2,
        'vertices in one place',
        new Set(vertices.map(([x, y]) => `${x} ${y}`)).size < vertices.length,
      );
      const rule = positioned(
        at(
          vertices,
          vertices.map(([, , fate]) => fate),
        ),
      );
      const scale = scaleToFit(rule, { width: 0, height: 0, radius: 1 });
      for (const side of ['input', 'output']) {
        expect(closest(sideOf(rule, side))).toBeGreaterThan(16);
        expect(closest(sideOf(rule, side)) * scale).toBeGreaterThan(1);
      }
      expect(positioned(rule)).toEqual(rule);
    }),
  );
});

test('what is created may stand where something is deleted', () => {
  const rule = at(
    [
      [0, 0],
      [100, 0],
      [100, 0],
    ],
    ['keep', 'delete', 'create'],
  );
  expect(positioned(rule)).toEqual(rule);
});

test('positions that are all the same count as none', () => {
  const places = (text) => positioned(figure(text)).vertices.map((vertex) => vertex.at);
  expect(places('a@0,0 b@0,0 c@0,0 a>b b>c')).toEqual(places('a b c a>b b>c'));
});

test('small units keep their shape', () => {
  expect(
    positioned(
      at([
        [0, 0],
        [1, 0],
        [1, 1],
      ]),
    ),
  ).toEqual(
    at([
      [0, 0],
      [100, 0],
      [100, 100],
    ]),
  );
});

test('in a large drawing only the covered vertex moves, and not far', () => {
  const grid = range(900).map((n) => [100 * (n % 30), 100 * Math.floor(n / 30)]);
  const { vertices } = positioned(at([...grid, [500, 500]]));
  expect(vertices.slice(0, -1)).toEqual(at(grid).vertices);
  expect(distance(vertices[900].at, { x: 500, y: 500 })).toBeLessThan(200);
  expect(closest({ vertices: vertices.slice(100, 250).concat(vertices[900]) })).toBeGreaterThan(32);
});
