import { range } from '@engine/arrays';
import {
  elementCount,
  positionOf,
  positionsOf,
  type Edge,
  type Figure,
  type Point,
  type Vertex,
} from '@workspace/figure/figure';
import { cheapest } from '../cheapest';
import { apexOf, type EdgeRoute, type Routing } from '../edges/edgeRoutes';
import { boxAround, ORIGIN, plus, times, towards, type Box } from '../geometry';
import { boxOfText, captionSize, stackBeside } from './captions';

/** In a larger figure, a caption only keeps clear of its own vertex's edges. */
const MOST_ELEMENTS = 150;
/** In twelfths of a turn from the direction that the edges leave free, the nearest first. */
const TURNS = [0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6];
const SAMPLES = 11;

const overlap = (a: Box, b: Box) =>
  Math.max(0, Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x)) *
  Math.max(0, Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y));

function pointsAlong(curve: EdgeRoute, from: Point, to: Point): Point[] {
  if ('reach' in curve)
    return [-0.6, 0, 0.6].map((side) => towards(from, curve.angle + side * curve.spread, curve.reach * 0.8));
  const control = apexOf(from, to, 2 * curve.bulge);
  return range(SAMPLES).map((n) => {
    const t = (n + 1) / (SAMPLES + 1);
    return [times(from, (1 - t) ** 2), times(control, 2 * t * (1 - t)), times(to, t ** 2)].reduce(plus);
  });
}

/** For each vertex that has texts beside it, the direction in which they cover least of the drawing. */
export function captionAngles(
  figure: Figure,
  { curveOf, freeAngleAt }: Routing,
  radius: number,
  textsOf: (vertex: Vertex) => readonly string[],
): Map<string, number> {
  const captioned = figure.vertices.filter((vertex) => textsOf(vertex).length > 0);
  if (captioned.length === 0 || elementCount(figure) > MOST_ELEMENTS)
    return new Map(captioned.map(({ id }) => [id, freeAngleAt(id)]));

  const size = captionSize(radius);
  const positions = positionsOf(figure);
  const edgeBoxes = (edge: Edge) => {
    const [from, to] = [edge.source, edge.target].map((id) => positions.get(id) ?? ORIGIN);
    const points = pointsAlong(curveOf(edge), from, to);
    const caption = edge.type ? [boxOfText(edge.type, points[(points.length - 1) / 2], size)] : [];
    return [...points.map((point) => boxAround([point], radius / 5)), ...caption];
  };
  const taken = [
    ...figure.vertices.map((vertex) => boxAround([positionOf(vertex)], radius * 0.8)),
    ...figure.edges.flatMap(edgeBoxes),
  ];
  return new Map(
    captioned.map((vertex) => {
      const [texts, free] = [textsOf(vertex), freeAngleAt(vertex.id)];
      const boxesAt = (angle: number) =>
        stackBeside(positionOf(vertex), angle, texts, radius).map((at, n) => boxOfText(texts[n], at, size));
      const covered = (angle: number) =>
        boxesAt(angle).reduce(
          (sum, box) => taken.reduce((more, other) => more + overlap(box, other), sum),
          0,
        );
      const angle =
        covered(free) === 0
          ? free
          : cheapest(
              TURNS.map((turn) => free + (turn * Math.PI) / 6),
              covered,
            );
      taken.push(...boxesAt(angle));
      return [vertex.id, angle];
    }),
  );
}
