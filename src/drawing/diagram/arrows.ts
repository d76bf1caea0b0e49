import { angleFrom, centreOf, centroid, clamp, plus, towards, type Box } from '../geometry';
import { polyline, type TextMark } from '../pictures/picture';
import type { Point } from '@workspace/figure/figure';
import type { Page } from './grid';

// Arrows and the squares' names are placed as if the diagram lay in rows. An upright one is flipped there and back.

const flipped = ({ x, y }: Point): Point => ({ x: y, y: x });
const inRows = (box: Box, { direction }: Page): Box =>
  direction === 'upright' ? { ...flipped(box), width: box.height, height: box.width } : box;
const onPage = (point: Point, { direction }: Page): Point =>
  direction === 'upright' ? flipped(point) : point;

const CLEARANCE = 4;

/** A point just outside a box. Each of `x` and `y` runs from -1 to 1 across it. */
const rim = (box: Box, x: number, y: number): Point => ({
  x: centreOf(box).x + x * (box.width / 2 + CLEARANCE),
  y: centreOf(box).y + y * (box.height / 2 + CLEARANCE),
});

/** The tail and the tip, with the corner between them if the arrow curves. */
function courseOf(from: Box, to: Box, curved: boolean): Point[] {
  const [start, end] = [centreOf(from), centreOf(to)];
  const [side, fall] = [Math.sign(end.x - start.x), Math.sign(end.y - start.y)];
  if (Math.abs(end.y - start.y) < (from.height + to.height) / 2)
    return [rim(from, side, 0), rim(to, -side, 0)];
  if (Math.abs(end.x - start.x) < Math.min(from.width, to.width) / 2)
    return [rim(from, 0, fall), rim(to, 0, -fall)];
  if (fall < 0) {
    const [tail, tip] = [rim(from, side, curved ? 0.45 : 0), rim(to, curved ? 0 : -side * 0.4, 1)];
    return curved ? [tail, { x: tip.x, y: tail.y }, tip] : [tail, tip];
  }
  // An arrow that slants down ends at a corner, where it meets no name.
  const [corner, tip] = [rim(from, side, 1), rim(to, -side, -1)];
  const reach = side * (tip.x - corner.x) - (tip.y - corner.y) / 2;
  return [{ x: corner.x + side * Math.max(Math.min(0, reach), -from.width), y: corner.y }, tip];
}

const pointList = (points: readonly Point[]) =>
  points.map(({ x, y }) => `${x.toFixed(1)},${y.toFixed(1)}`).join(' ');

function pathAlong(course: readonly Point[], { textSize }: Page): string {
  const [before, tip] = course.slice(-2);
  const barb = (spread: number) => towards(tip, angleFrom(tip, before) + spread, textSize / 2);
  const shaft =
    course.length > 2 ? `${polyline([course[0]])}C${pointList([before, before, tip])}` : polyline(course);
  return shaft + polyline([barb(0.45), tip, barb(-0.45)]);
}

export function arrowPath(from: Box, to: Box, curved: boolean, page: Page): string {
  const course = courseOf(inRows(from, page), inRows(to, page), curved);
  return pathAlong(
    course.map((point) => onPage(point, page)),
    page,
  );
}

/** The place of the letter of a straight arrow: above it, or on its right. */
export function letterPlace(from: Box, to: Box, page: Page): Pick<TextMark, 'at' | 'anchor'> {
  const [tail, tip] = courseOf(inRows(from, page), inRows(to, page), false).map((point) =>
    onPage(point, page),
  );
  const [middle, reach] = [centroid([tail, tip]), page.textSize];
  return Math.abs(tip.x - tail.x) > Math.abs(tip.y - tail.y)
    ? { at: plus(middle, { x: 0, y: -0.85 * reach }) }
    : { at: plus(middle, { x: 0.5 * reach, y: -0.15 * reach }), anchor: 'start' };
}

/** An arrow from side to side, as level as its boxes allow, and the place of its name: above it, or on its outer side. */
export function namedArrow(
  from: Box,
  to: Box,
  page: Page,
): { path: string } & Pick<TextMark, 'at' | 'anchor'> {
  const boxes = [from, to].map((box) => inRows(box, page));
  const [start, end] = boxes.map(centreOf);
  const side = Math.sign(end.x - start.x);
  const course = boxes.map((box, n) => {
    const level = ((start.y + end.y) / 2 - centreOf(box).y) / (box.height / 2 + CLEARANCE);
    return onPage(rim(box, n === 0 ? side : -side, clamp(level, -0.85, 0.85)), page);
  });
  const [path, middle, reach] = [pathAlong(course, page), centroid(course), page.textSize];
  if (page.direction !== 'upright') return { path, at: plus(middle, { x: 0, y: -reach }) };
  const isLeft = end.y < start.y - 1;
  return {
    path,
    at: plus(middle, { x: (isLeft ? -0.7 : 0.7) * reach, y: 0 }),
    anchor: isLeft ? 'end' : 'start',
  };
}

/** In the gap after the square's first row, where no object can be, and clear of the next row's names. */
export function labelPlace(corners: readonly Box[], page: Page): Point {
  const boxes = corners.map((box) => inRows(box, page));
  const bottom = Math.min(...boxes.map(({ y, height }) => y + height));
  const next = Math.min(
    ...boxes.map(({ y }) => y).filter((top) => top >= bottom),
    bottom + 8 * page.textSize,
  );
  const names = page.direction === 'upright' ? 0 : 1.2 * page.textSize;
  const left = Math.min(...boxes.map(({ x, width }) => x + width));
  const right = Math.max(...boxes.map(({ x }) => x));
  return onPage({ x: (left + right) / 2, y: (bottom + next - names) / 2 }, page);
}
