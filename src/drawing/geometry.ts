import type { Point } from '@workspace/figure/figure';

export const ORIGIN: Point = { x: 0, y: 0 };

/** The usual length of an edge on a canvas. */
export const EDGE_LENGTH = 100;

/** Turning by it again and again spreads points most evenly. */
export const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

export const plus = (a: Point, b: Point): Point => ({ x: a.x + b.x, y: a.y + b.y });
export const minus = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y });
export const times = ({ x, y }: Point, factor: number): Point => ({ x: x * factor, y: y * factor });
export const rounded = ({ x, y }: Point): Point => ({ x: Math.round(x), y: Math.round(y) });
export const distance = (a: Point, b: Point): number => Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
export const angleFrom = (from: Point, to: Point): number => Math.atan2(to.y - from.y, to.x - from.x);
export const clamp = (value: number, least: number, most: number): number =>
  Math.min(most, Math.max(least, value));

/** A share of a movement, slowed at both ends. */
export const eased = (share: number): number => share * share * (3 - 2 * share);
export const mixed = (from: number, to: number, share: number): number => from + (to - from) * share;
export const pointBetween = (from: Point, to: Point, share: number): Point =>
  plus(from, times(minus(to, from), share));

/** The point a `share` of the way along the Bézier curve of some points. */
export const pointOnCurve = (points: readonly Point[], share: number): Point =>
  points.length === 1
    ? points[0]
    : pointOnCurve(
        points.slice(1).map((next, n) => pointBetween(points[n], next, share)),
        share,
      );

/** The point at a distance from `from` in a direction. Angles run clockwise, since y points down. */
export const towards = (from: Point, angle: number, length: number): Point => ({
  x: from.x + Math.cos(angle) * length,
  y: from.y + Math.sin(angle) * length,
});

export function rotated({ x, y }: Point, angle: number): Point {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return { x: x * cos - y * sin, y: x * sin + y * cos };
}

export const centroid = (points: readonly Point[]): Point =>
  times(points.reduce(plus, ORIGIN), 1 / (points.length || 1));

/** Where a point lies beside a segment: how far `along` it, from 0 to 1, and how far `across`, to its right. */
export function beside(point: Point, from: Point, to: Point): { along: number; across: number } {
  const length = distance(from, to) || 1;
  const along = (point.x - from.x) * (to.x - from.x) + (point.y - from.y) * (to.y - from.y);
  return { along: along / length ** 2, across: turn(point, from, to) / length };
}

/** Twice the area of the triangle, positive if the point is to the right of the segment. */
const turn = (point: Point, from: Point, to: Point) =>
  (to.x - from.x) * (point.y - from.y) - (to.y - from.y) * (point.x - from.x);

/** Whether two points lie on different sides of a line, by more than a rounding of their positions. */
const straddle = (p: Point, q: Point, from: Point, to: Point) =>
  turn(p, from, to) * turn(q, from, to) < -((to.x - from.x) ** 2 + (to.y - from.y) ** 2);

export const crosses = ([a, b]: readonly Point[], [c, d]: readonly Point[]): boolean =>
  straddle(a, b, c, d) && straddle(c, d, a, b);

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Box extends Point, Size {}

export function boxAround(points: readonly Point[], margin = 0): Box {
  let { x: left, y: top } = points.at(0) ?? ORIGIN;
  let [right, bottom] = [left, top];
  for (const { x, y } of points) {
    left = Math.min(left, x);
    right = Math.max(right, x);
    top = Math.min(top, y);
    bottom = Math.max(bottom, y);
  }
  return {
    x: left - margin,
    y: top - margin,
    width: right - left + 2 * margin,
    height: bottom - top + 2 * margin,
  };
}

export const centreOf = ({ x, y, width, height }: Box): Point => ({ x: x + width / 2, y: y + height / 2 });
export const cornersOf = (box: Box): Point[] => [box, { x: box.x + box.width, y: box.y + box.height }];

export const boxBetween = (from: Box, to: Box, share: number): Box => ({
  ...pointBetween(from, to, share),
  width: mixed(from.width, to.width, share),
  height: mixed(from.height, to.height, share),
});

export const contains = (box: Box, { x, y }: Point): boolean =>
  x >= box.x && x <= box.x + box.width && y >= box.y && y <= box.y + box.height;

const SPACING_SAMPLES = 40;

/** How far a point typically is from its nearest neighbour, if any two are apart. A `share` of them is no farther. */
export function spacingOf(points: readonly Point[], share = 0.5): number | undefined {
  const stride = Math.ceil(points.length / SPACING_SAMPLES);
  const nearest = points
    .filter((_, index) => index % stride === 0)
    .map((point) =>
      points.reduce((least, other) => Math.min(least, distance(point, other) || Infinity), Infinity),
    )
    .filter(Number.isFinite)
    .sort((a, b) => a - b);
  return nearest.at(Math.ceil(nearest.length * share) - 1);
}
