import type { Point } from '@workspace/figure/figure';
import { angleFrom, centreOf, clamp, plus, pointOnCurve, towards, type Box } from '../../geometry';
import type { Cell } from '../../layout/layers';
import { polyline } from '../picture';

/** The card of a state, in its cell of the grid. */
export type Card = Box & Cell;

export interface Route {
  /** SVG path data, as are the two arrowheads. */
  readonly line: string;
  readonly head: string;
  readonly tail: string;
  /** Places for the label, the best first. */
  readonly spots: readonly Point[];
}

type Cubic = readonly [Point, Point, Point, Point];

const BARB = 7;
/** How far apart the arrows meet the side of a card. */
const PORT_SPACING = 9;
const SHARES = [0.5, 0.42, 0.58, 0.35, 0.65, 0.28, 0.72, 0.46, 0.54, 0.2, 0.8];

/** An arrow that keeps to the gaps between the cards. `gap` is that between two columns. */
export function routeBetween(from: Card, to: Card, gap: number): Route {
  const route = bareRoute(from, to, gap);
  // A label that is too wide for its arrow's own spots always fits into the middle of the gap.
  const x = to.column < from.column ? from.x - gap / 2 : from.x + from.width + gap / 2;
  const inGap = route.spots.filter((spot) => from === to || Math.abs(spot.x - x) <= gap / 2);
  return { ...route, spots: [...route.spots, ...inGap.map(({ y }) => ({ x, y }))] };
}

function bareRoute(from: Card, to: Card, gap: number): Route {
  if (from === to) return loopUnder(from);
  const columns = to.column - from.column;
  if (columns === 0) return routeOf([besideColumn(from, to, gap)]);
  if (columns !== 1) return routeOf(betweenRows(from, to, gap));
  const shift = (to.row - from.row) * PORT_SPACING;
  return routeOf([level(port(from, 1, shift), port(to, -1, -shift))]);
}

/** A point on the right side of a card, or with `side` −1 on its left. */
function port(card: Card, side: number, shift: number): Point {
  const most = card.height / 2 - 8;
  return plus(centreOf(card), { x: side * (card.width / 2 + 1), y: clamp(shift, -most, most) });
}

/** A curve that is level at both ends. */
function level(from: Point, to: Point): Cubic {
  const x = (from.x + to.x) / 2;
  return [from, { ...from, x }, { ...to, x }, to];
}

function besideColumn(from: Card, to: Card, gap: number): Cubic {
  const rows = to.row - from.row;
  // Arrows up and down lie apart.
  const shift = Math.sign(rows) * (from.height / 2 - (rows > 0 ? 8 : 16));
  const [start, end] = [port(from, 1, shift), port(to, 1, -shift)];
  const bulge = { x: Math.min(gap * 0.6, 14 + 12 * Math.abs(rows) + (rows > 0 ? 0 : 14)), y: 0 };
  return [start, plus(start, bulge), plus(end, bulge), end];
}

/** Into the lane above or below the target's row, along it, and into the target. */
function betweenRows(from: Card, to: Card, gap: number): Cubic[] {
  const way = Math.sign(to.column - from.column);
  const side = from.row > to.row ? 1 : -1;
  const end = plus(centreOf(to), { x: (-way * to.width) / 4, y: side * (to.height / 2 + 1) });
  const lane = end.y + side * (13 + 4 * (to.column % 3));
  const start = port(from, way, Math.sign(lane - centreOf(from).y) * (from.height / 2 - 12));
  const [entry, exit] = [start.x + way * gap, end.x - way * 10].map((x) => ({ x, y: lane }));
  const corner = { x: end.x, y: lane };
  return [level(start, entry), level(entry, exit), [exit, corner, corner, end]];
}

function loopUnder(card: Card): Route {
  const foot = { x: centreOf(card).x + card.width / 4, y: card.y + card.height + 1 };
  const [start, out, back, end] = [
    { x: -8, y: 0 },
    { x: -18, y: 22 },
    { x: 18, y: 22 },
    { x: 8, y: 0 },
  ].map((offset) => plus(foot, offset));
  return { ...routeOf([[start, out, back, end]]), spots: [plus(foot, { x: 0, y: 26 })] };
}

function routeOf(curves: readonly Cubic[]): Route {
  const [first, last] = [curves[0], curves[curves.length - 1]];
  const numbers = (points: readonly Point[]) => points.map((point) => polyline([point]).slice(1)).join(' ');
  return {
    line: polyline([first[0]]) + curves.map((curve) => `C${numbers(curve.slice(1))}`).join(''),
    head: arrowhead(last[3], pointOnCurve(last, 0.9)),
    tail: arrowhead(first[0], pointOnCurve(first, 0.1)),
    spots: SHARES.flatMap((share) => curves.slice(0, 2).map((curve) => pointOnCurve(curve, share))),
  };
}

function arrowhead(tip: Point, behind: Point): string {
  const barbs = [-0.42, 0.42].map((spread) => towards(tip, angleFrom(tip, behind) + spread, BARB));
  return `${polyline([tip, ...barbs])}Z`;
}
