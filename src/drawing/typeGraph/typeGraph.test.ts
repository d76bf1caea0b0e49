import fc from 'fast-check';
import { expect, test } from 'vitest';
import { range } from '@engine/arrays';
import { often } from '@testing/properties';
import { EMPTY_FIGURE } from '@workspace/figure/figure';
import { EMPTY_WORKSPACE } from '@workspace/workspace';
import { styleOf } from '../pictures/style';
import { writeAs } from '../writers/writers';
import { boxOfType, overlap } from './boxes';
import { placedTypeGraph } from './layout';
import { curveBetween, straightEnds } from './routes';
import { typeGraphPicture } from './typeGraphPicture';

const name = (n) => `T${'x'.repeat(n % 7)}${n}`;

/** A type extends only earlier ones, so there is no circle. */
const typeGraphs = fc
  .tuple(
    fc.array(fc.array(fc.nat(), { maxLength: 2 }), { minLength: 1, maxLength: 25, size: 'max' }),
    fc.array(fc.tuple(fc.nat(), fc.nat())),
  )
  .map(([parents, ends]) => ({
    vertices: parents.map((some, n) => ({
      type: name(n),
      extends: n === 0 ? [] : [...new Set(some.map((parent) => name(parent % n)))],
    })),
    edges: ends.map((pair) => {
      const [source, target] = pair.map((end) => name(end % parents.length));
      return { type: 'r', source, target, out: [0, 1] };
    }),
  }));

const pictureOf = (typeGraph) => typeGraphPicture(typeGraph, styleOf({ ...EMPTY_WORKSPACE, typeGraph }));

test('no type is laid over another, and a subtype stands below its first parent', () => {
  fc.assert(
    fc.property(typeGraphs, (typeGraph) => {
      const { vertices } = placedTypeGraph(typeGraph);
      often(0.3, 'several trees', vertices.filter((one) => one.extends.length === 0).length > 2);
      const boxes = vertices.map(boxOfType);
      expect(boxes.filter((box, n) => boxes.slice(0, n).some((other) => overlap(box, other)))).toEqual([]);
      const heightOf = (type) => vertices.find((one) => one.type === type)?.y ?? -Infinity;
      expect(vertices.filter((one) => one.y <= heightOf(one.extends[0]))).toEqual([]);
      expect(JSON.stringify(pictureOf(typeGraph))).not.toMatch(/NaN|"[xy]":null/);
    }),
  );
});

test('forty subtypes fit a screen, and types that have a place keep it', () => {
  const vertices = [{ type: 'Animal' }, ...range(40).map((n) => ({ type: name(n), extends: ['Animal'] }))];
  const { width, height } = pictureOf({ vertices, edges: [] });
  expect(width).toBeLessThan(900);
  expect(height).toBeLessThan(500);
  const fixed = { type: 'Food', x: 5, y: 7 };
  expect(placedTypeGraph({ vertices: [fixed, ...vertices], edges: [] }).vertices[0]).toEqual(fixed);
});

test('a workspace’s picture has its type graph, and a format without one says so', () => {
  const typeGraph = {
    vertices: [{ type: 'A<&%', abstract: true }],
    edges: [{ type: 'r', source: 'A<&%', target: 'A<&%', in: [1, null] }],
  };
  const items = [{ key: 0, kind: 'graph', name: 'G', figure: EMPTY_FIGURE }];
  const write = (format) => writeAs(format, { ...EMPTY_WORKSPACE, typeGraph, items }, { mirrored: false });
  expect(write('svg').pieces[0]).toMatch(/>1\.\.\*<[^]*italic">A&lt;&amp;%</);
  expect(write('tikz').pieces[0]).toMatch(/italic words.*\\&\\%/);
  expect(write('dot').warnings).toEqual([expect.stringContaining('no type graph')]);
});

test('an edge that has to bend does not set out along another, whose bounds would seem its own', () => {
  const { vertices } = placedTypeGraph({
    vertices: [
      { type: 'Reader' },
      ...['Book', 'Film'].map((type) => ({ type, extends: ['Medium'] })),
      { type: 'Medium' },
    ],
    edges: ['Book', 'Medium'].map((target) => ({ type: 'has', source: 'Reader', target })),
  });
  const boxes = vertices.map(boxOfType);
  const [reader, book, film, medium] = boxes;
  const ends = straightEnds(reader, medium);
  const gaps = (others) =>
    [book, film].map((box) => Math.abs(curveBetween(reader, box, boxes, [], others)[0].y - ends[0].y));
  expect(Math.min(...gaps([]))).toBeLessThan(10);
  expect(Math.min(...gaps(ends))).toBeGreaterThanOrEqual(10);
});
