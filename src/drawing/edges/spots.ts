import { bisectLeft, bisectRight } from 'd3-array';
import type { Point } from '@workspace/figure/figure';
import { boxAround, contains } from '../geometry';

/** Finds the spots in the box around some points, without going through them all. */
export function spotsNear<Spot extends Point>(
  spots: readonly Spot[],
): (points: readonly Point[], margin: number) => Spot[] {
  const sorted = spots.toSorted((a, b) => a.x - b.x);
  const xs = sorted.map(({ x }) => x);
  return (points, margin) => {
    const box = boxAround(points, margin);
    return sorted
      .slice(bisectLeft(xs, box.x), bisectRight(xs, box.x + box.width))
      .filter((spot) => contains(box, spot));
  };
}
