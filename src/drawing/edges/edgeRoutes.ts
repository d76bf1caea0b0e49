import { memoised } from '@engine/memo';
import { positionOf, type Edge, type Figure, type Point } from '@workspace/figure/figure';
import { angleFrom, distance, ORIGIN, towards } from '../geometry';
import { connectedGroups } from '../layout/neighbours';
import { ArcPlanner } from './arcs';
import { clearestAngle, loopsAt, UP, type Loop } from './loops';
import { spotsNear } from './spots';

/** An arc bulges to the right of its direction by `bulge`. */
export type EdgeRoute = { readonly bulge: number } | Loop;

export interface Routing {
  readonly curveOf: (edge: Edge) => EdgeRoute;
  /** The direction from a vertex in which its type label is clear of edges. */
  readonly freeAngleAt: (id: string) => number;
}

/** Where one vertex lies, or several that the eye cannot tell apart. */
interface Place {
  readonly index: number;
  readonly at: Point;
  /** The directions in which edges leave it. */
  readonly taken: number[];
}

interface Bundle {
  readonly from: Place;
  readonly to: Place;
  readonly edges: Edge[];
}

/** In radii of a vertex. */
const SAME_PLACE = 0.3;

/** Shapes the edges so that none hides another or runs through a vertex. Canvases and pictures share it. */
export function route(figure: Figure, radius: number): Routing {
  const places = placesOf(figure, radius);
  const placeOf = (id: string) => places.get(id) ?? { index: -1, at: ORIGIN, taken: [] };
  const bundles = new Map<string, Bundle>();
  for (const edge of figure.edges) {
    const [from, to] = [placeOf(edge.source), placeOf(edge.target)];
    const ends = [from.index, to.index].sort().join();
    memoised(bundles, ends, () => ({ from, to, edges: [] })).edges.push(edge);
  }

  const curves = new Map<string, EdgeRoute>();
  const planner = new ArcPlanner(
    [...new Set(places.values())].map(({ at }) => at),
    radius,
  );
  const lengthOf = ({ from, to }: Bundle) => distance(from.at, to.at);
  const arcs = [...bundles.values()].filter(({ from, to }) => from !== to);
  // The short ones choose first, so that the long ones pass round them.
  for (const { from, to, edges } of arcs.sort((a, b) => lengthOf(a) - lengthOf(b))) {
    planner.bulges(edges.length, from.at, to.at).forEach((bulge, n) => {
      curves.set(edges[n].id, { bulge: placeOf(edges[n].source) === from ? bulge : -bulge });
      const apex = apexOf(from.at, to.at, 2 * bulge);
      for (const { at, taken } of [from, to]) taken.push(angleFrom(at, apex));
    });
  }
  for (const { from, to, edges } of bundles.values()) {
    if (from !== to) continue;
    loopsAt(edges.length, from.taken, radius).forEach((loop, n) => {
      curves.set(edges[n].id, loop);
      from.taken.push(...[-1, 0, 1].map((side) => loop.angle + side * loop.spread));
    });
  }
  return {
    curveOf: ({ id }) => curves.get(id) ?? { bulge: 0 },
    freeAngleAt: (id) => clearestAngle(placeOf(id).taken, -UP),
  };
}

function placesOf({ vertices }: Figure, radius: number): Map<string, Place> {
  const spots = new Map(vertices.map((vertex) => [vertex.id, { ...positionOf(vertex), id: vertex.id }]));
  const at = (id: string) => spots.get(id) ?? ORIGIN;
  const near = spotsNear([...spots.values()]);
  const touching = (id: string) => near([at(id)], SAME_PLACE * radius).map((spot) => spot.id);
  return new Map(
    connectedGroups([...spots.keys()], touching).flatMap((group, index) => {
      const place: Place = { index, at: at(group[0]), taken: [] };
      return group.map((id) => [id, place] as const);
    }),
  );
}

/** Where an edge's caption stands, unless something is in its way. */
export const middleOf = (curve: EdgeRoute, from: Point, to: Point, radius: number): Point =>
  'reach' in curve
    ? towards(from, curve.angle, (radius / 4 + curve.reach * 1.05) * Math.cos(curve.spread) + radius * 0.3)
    : apexOf(from, to, curve.bulge * 1.2);

/** The point beside the middle of a segment, `offset` to its right. */
export function apexOf(from: Point, to: Point, offset: number): Point {
  const middle = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
  return towards(middle, angleFrom(from, to) + Math.PI / 2, offset);
}
