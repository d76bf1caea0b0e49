import { range } from '../engine/arrays';
import { positionOf, type Edge, type Figure, type Point } from '../workspace/figure';
import { cheapest } from './cheapest';
import { angleFrom, beside, ORIGIN, towards } from './geometry';

/** An arc bulges to the right of its direction by `bulge`; a loop reaches out from its vertex at an angle. */
export type Curve = { readonly bulge: number } | { readonly angle: number; readonly reach: number };

export interface Routing {
  readonly curveOf: (edge: Edge) => Curve;
  /** The direction from a vertex in which its type label is clear of edges. */
  readonly freeAngleAt: (id: string) => number;
}

const UP = -Math.PI / 2;
const DIRECTIONS = 12;
const LOOP_DIRECTIONS = 3;
const MOST_VERTICES_AVOIDED = 200;

/** Shapes the edges so that none hides another or runs through a vertex. Canvases and pictures share it. */
export function route(figure: Figure, radius: number): Routing {
  const points = new Map(figure.vertices.map((vertex) => [vertex.id, positionOf(vertex)]));
  const at = (id: string) => points.get(id) ?? ORIGIN;
  const obstacles = points.size <= MOST_VERTICES_AVOIDED ? [...points.values()] : [];
  const curves = new Map<string, Curve>();
  const taken = new Map(figure.vertices.map(({ id }): [string, number[]] => [id, []]));
  const takenAt = (id: string) => taken.get(id) ?? [];

  const bundles = new Map<string, Edge[]>();
  for (const edge of figure.edges) {
    const ends = JSON.stringify([edge.source, edge.target].sort());
    bundles.set(ends, [...(bundles.get(ends) ?? []), edge]);
  }
  const isLoop = ([edge]: Edge[]) => edge.source === edge.target;

  for (const bundle of [...bundles.values()].filter((edges) => !isLoop(edges))) {
    const { source, target } = bundle[0];
    fanOut(bundle.length, at(source), at(target), obstacles, radius).forEach((bulge, index) => {
      curves.set(bundle[index].id, { bulge: bundle[index].source === source ? bulge : -bulge });
      const apex = apexOf(at(source), at(target), 2 * bulge);
      for (const end of [source, target]) takenAt(end).push(angleFrom(at(end), apex));
    });
  }
  for (const loops of [...bundles.values()].filter(isLoop)) {
    const used = takenAt(loops[0].source);
    const angles = range(Math.min(loops.length, LOOP_DIRECTIONS)).map(() => {
      const angle = clearestAngle(used, UP);
      used.push(angle - 0.4, angle + 0.4);
      return angle;
    });
    loops.forEach(({ id }, index) => {
      const ring = Math.floor(index / angles.length);
      curves.set(id, { angle: angles[index % angles.length], reach: radius * (2.9 + ring * 0.9) });
    });
  }
  return {
    curveOf: ({ id }) => curves.get(id) ?? { bulge: 0 },
    freeAngleAt: (id) => clearestAngle(takenAt(id), -UP),
  };
}

/** The point beside the middle of a segment, `offset` to its right. */
export function apexOf(from: Point, to: Point, offset: number): Point {
  const middle = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
  return towards(middle, angleFrom(from, to) + Math.PI / 2, offset);
}

/** The bulges of `count` parallel edges: evenly spread, and shifted together past vertices in their way. */
function fanOut(
  count: number,
  from: Point,
  to: Point,
  obstacles: readonly Point[],
  radius: number,
): number[] {
  const gap = radius * Math.min(1.25, 0.5 + 3 / count);
  const between = obstacles
    .map((point) => beside(point, from, to))
    .filter(({ along }) => along > 0.05 && along < 0.95);
  const fanAt = (shift: number) => range(count).map((n) => (n - (count - 1) / 2) * gap + shift * radius);
  const hits = (bulge: number) =>
    between.filter(({ along, across }) => Math.abs(4 * bulge * along * (1 - along) - across) < radius * 1.4)
      .length;
  const cost = (fan: number[]) => fan.reduce((sum, bulge) => sum + hits(bulge), 0);
  return cost(fanAt(0)) === 0 ? fanAt(0) : cheapest([0, -2, 2, -3, 3, -4, 4].map(fanAt), cost);
}

const FULL_TURN = 2 * Math.PI;

function clearestAngle(taken: readonly number[], preferred: number): number {
  const apart = (a: number, b: number) => Math.abs(a - b - FULL_TURN * Math.round((a - b) / FULL_TURN));
  const angles = range(DIRECTIONS).map((n) => preferred + (FULL_TURN * n) / DIRECTIONS);
  const clearance = (angle: number) =>
    taken.reduce((least, other) => Math.min(least, apart(angle, other)), Math.PI / 2.2);
  return cheapest(angles, (angle) => apart(angle, preferred) / 20 - clearance(angle));
}
