import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ruleFigures } from '@testing/arbitraries';
import { figure } from '@testing/notation';
import { often } from '@testing/properties';
import { boxAround, distance } from '../geometry';
import { tidy } from '../layout/layout';

const points = ({ vertices }) => vertices.map(({ at }) => at);

test('tidying straightens a path and rounds a cycle', () => {
  expect(boxAround(points(tidy(figure('c>d a>b d>e b>c')))).height).toBe(0);
  const [a, b, c, d] = points(tidy(figure('a>b b>c c>d d>a')));
  expect(distance(a, c) / distance(b, d)).toBeCloseTo(1, 1);
});

test('tidying leaves no vertex on another', () => {
  fc.assert(
    fc.property(ruleFigures(9, 12), (drawn) => {
      often(0.2, 'many vertices', drawn.vertices.length > 4);
      return points(tidy(drawn)).every((a, n, all) => all.slice(0, n).every((b) => distance(a, b) > 32));
    }),
  );
});

test('what a rule creates is laid out apart from what it deletes', () => {
  const xs = points(tidy(figure('+a +b +c +d +e -f -g -h -i -j'))).map(({ x }) => x);
  expect(Math.max(...xs.slice(0, 5))).toBeLessThan(Math.min(...xs.slice(5)));
});
