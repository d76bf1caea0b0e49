import { range } from '@engine/arrays';
import type { Point } from '@workspace/figure/figure';
import { cheapest } from '../cheapest';
import { apexOf } from '../edges/edgeRoutes';
import { centreOf, contains, distance, plus, pointOnCurve, type Box } from '../geometry';
import { borderTowards, grown, MOST_IN_A_ROW } from './boxes';

const BULGES = [0, 1, -1, 2, -2, 3, -3, 4, -4, 6, -6, 8, -8].map((step) => 26 * step);
const SAMPLES = range(23).map((n) => (n + 1) / 24);
/** Of the middles of two edges, where their names stand. */
const LEAST_APART = 25;

/** The points of a Bézier curve from one box to another, which keeps clear of the others and of the `middles` of other edges. */
export function curveBetween(from: Box, to: Box, boxes: readonly Box[], middles: readonly Point[]): Point[] {
  const others = boxes.filter((box) => box !== from && box !== to).map((box) => grown(box, 8));
  const curves = BULGES.map((bulge) => {
    const control = apexOf(centreOf(from), centreOf(to), 2 * bulge);
    return [borderTowards(from, control), control, borderTowards(to, control)];
  }).map(([start, control, end], n) =>
    n === 0 ? [start, pointOnCurve([start, end], 0.5), end] : [start, control, end],
  );
  return cheapest(curves, (curve) => {
    const points = SAMPLES.map((share) => pointOnCurve(curve, share));
    const crossed = others.filter((box) => points.some((point) => contains(box, point)));
    const near = middles.filter((middle) => distance(middle, pointOnCurve(curve, 0.5)) < LEAST_APART);
    return crossed.length + 3 * near.length;
  });
}

const CORNERS = [
  { x: 1, y: -1 },
  { x: -1, y: -1 },
  { x: 1, y: 1 },
  { x: -1, y: 1 },
];

/** A box's loops go round its corners in turn, and then further out. `outwards` is the way to the corner. */
export function loopAt(box: Box, index: number): { curve: Point[]; outwards: Point } {
  const outwards = CORNERS[index % CORNERS.length];
  const reach = 46 + 40 * Math.floor(index / CORNERS.length);
  const at = (x: number, y: number) =>
    plus(centreOf(box), { x: outwards.x * (box.width / 2 + x), y: outwards.y * (box.height / 2 + y) });
  return { curve: [at(-14, 0), at(-10, reach), at(1.3 * reach, 0.35 * reach), at(0, -9)], outwards };
}

const [STEM, GUTTER] = [34, 12];

/** The corners of the line from a subtype to its parent. Many `siblings` below a parent share a stem, as in UML. */
export function lineToParent(child: Box, parent: Box, siblings: readonly Box[]): Point[] {
  const [from, to] = [centreOf(child), centreOf(parent)];
  const bottom = parent.y + parent.height;
  const isBelow = (box: Box) => box.y > bottom + STEM;
  if (siblings.length <= MOST_IN_A_ROW || !isBelow(child)) {
    const top = isBelow(child) && Math.abs(from.x - to.x) < 4 * (child.y - bottom);
    const start = top ? { x: from.x, y: child.y } : borderTowards(child, to);
    // Arrowheads that come from several sides spread along the parent's border.
    const end = top
      ? { x: to.x + (parent.width / 2 - 4) * Math.tanh((from.x - to.x) / 130), y: bottom }
      : borderTowards(parent, from);
    return [start, end];
  }
  const column = siblings.filter((box) => isBelow(box) && box.x <= from.x && from.x <= box.x + box.width);
  const gutter = Math.min(...column.map(({ x }) => x)) - GUTTER;
  const leaving =
    column.length > 1
      ? [
          { x: child.x, y: from.y },
          { x: gutter, y: from.y },
        ]
      : [{ x: from.x, y: child.y }];
  const { x } = leaving[leaving.length - 1];
  return [...leaving, { x, y: bottom + STEM }, { x: to.x, y: bottom + STEM }, { x: to.x, y: bottom }];
}
