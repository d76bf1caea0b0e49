import { range } from '@engine/arrays';
import type { Point } from '@workspace/figure/figure';
import { cheapest } from '../cheapest';
import { apexOf } from '../edges/edgeRoutes';
import { centreOf, contains, distance, plus, pointOnCurve, type Box } from '../geometry';
import { borderTowards, BOX_HEIGHT, grown, MOST_IN_A_ROW } from './boxes';

const BULGES = [0, 1, -1, 2, -2, 3, -3, 4, -4, 6, -6, 8, -8].map((step) => 26 * step);
const SAMPLES = range(23).map((n) => (n + 1) / 24);
/** Of the middles of two edges, where their names stand. */
const LEAST_APART = 25;

/** Of their ends, where their bounds stand. */
const ENDS_APART = 10;

/** Where a straight line between two boxes meets them. */
export const straightEnds = (from: Box, to: Box): Point[] => [
  borderTowards(from, centreOf(to)),
  borderTowards(to, centreOf(from)),
];

/**
 * The points of a Bézier curve from one box to another, which keeps clear of the others and of the `middles` of other
 * edges. If it has to bend, it prefers a side that is clear of their `ends`.
 */
export function curveBetween(
  from: Box,
  to: Box,
  boxes: readonly Box[],
  middles: readonly Point[],
  ends: readonly Point[],
): Point[] {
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
    const isCrowded =
      curve !== curves[0] &&
      [curve[0], curve[2]].some((own) => ends.some((end) => distance(own, end) < ENDS_APART));
    return crossed.length + 3 * near.length + (isCrowded ? 0.5 : 0);
  });
}

const SIDES = [
  { x: 0, y: -1 },
  { x: 0, y: 1 },
  { x: -1, y: 0 },
  { x: 1, y: 0 },
];

/** A loop stands on the side of its box where the fewest `lines` start or end. `outwards` is the way to that side. */
export function loopAt(box: Box, lines: readonly (readonly Point[])[]): { curve: Point[]; outwards: Point } {
  const centre = centreOf(box);
  const middleOf = ({ x, y }: Point) => plus(centre, { x: (x * box.width) / 2, y: (y * box.height) / 2 });
  const ends = lines
    .flatMap((line) => [line[0], line[line.length - 1]])
    .filter((end) => contains(grown(box, 1), end));
  const outwards = cheapest(
    SIDES,
    (side) =>
      ends.reduce((crowding, end) => crowding + 1 / (4 + distance(end, middleOf(side))) ** 2, 0) * 1e3,
  );
  const middle = middleOf(outwards);
  // A further loop on one side goes round the earlier ones.
  const earlier = lines.filter(
    (line) => line.length === 4 && distance(line[0], middle) < BOX_HEIGHT / 2,
  ).length;
  const at = (along: number, out: number) =>
    plus(middle, { x: out * outwards.x - along * outwards.y, y: out * outwards.y + along * outwards.x });
  const [foot, width, reach] = [Math.min(9 + 3 * earlier, 15), 30 + 22 * earlier, 50 + 36 * earlier];
  return { curve: [at(-foot, 0), at(-width, reach), at(width, reach), at(foot, 0)], outwards };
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
