import { range } from '@engine/arrays';
import { isDrawable, positionsOf, type Figure, type Point } from '@workspace/figure/figure';
import { overlaid } from '@workspace/figure/patterns';
import { cheapest } from '../cheapest';
import {
  angleFrom,
  beside,
  boxAround,
  centroid,
  cornersOf,
  crosses,
  distance,
  EDGE_LENGTH,
  minus,
  ORIGIN,
  plus,
  rotated,
  rounded,
  spacingOf,
  times,
  towards,
} from '../geometry';
import { connectedGroups, neighboursIn } from './neighbours';

type Positions = Map<string, Point>;

/** One way to lay a group of new vertices down, and how far it strays from the added figure's own drawing. */
interface Placement {
  readonly points: readonly Point[];
  readonly distortion: number;
}

/**
 * Positions for two figures that share some ids. The host's vertices stay where they are. Each connected
 * group of the added figure's other vertices keeps the shape it was drawn in, turned or shifted to where it
 * clutters the picture least.
 */
export function placeBeside(hostFigure: Figure, addedFigure: Figure): ReadonlyMap<string, Point> {
  const [host, added] = [hostFigure, addedFigure].map(overlaid);
  const placed = positionsOf(host);
  const drawn = positionsOf(added);
  if (!isDrawable(host) || !isDrawable(added) || placed.size < host.vertices.length) return placed;
  if (placed.size === 0) return drawn;

  const drawnSpacing = spacingOf([...drawn.values()]) ?? EDGE_LENGTH;
  const unit = spacingOf([...placed.values()]) ?? drawnSpacing;
  const scaledPosition = (id: string) => times(drawn.get(id) ?? ORIGIN, unit / drawnSpacing);
  const neighbours = neighboursIn(added);
  const unplaced = added.vertices.map(({ id }) => id).filter((id) => !placed.has(id));
  const anchorsOf = (group: string[]) =>
    [...new Set(group.flatMap((id) => [...neighbours(id)]))].filter((id) => placed.has(id));

  const groups = connectedGroups(unplaced, neighbours).map((group) => ({
    group,
    anchors: anchorsOf(group),
  }));
  for (const { group, anchors } of groups.sort((a, b) => b.anchors.length - a.anchors.length)) {
    const shape = group.map(scaledPosition);
    const placements =
      anchors.length > 0
        ? placementsAround(
            shape,
            anchors.map(scaledPosition),
            anchors.map((id) => placed.get(id) ?? ORIGIN),
          )
        : placementsBeside(shape, [...placed.values()], unit);
    const clutter = clutterOf(group, placed, host, added, unit);
    const best = cheapest(placements, clutter);
    const covers = (point: Point) => [...placed.values()].some((other) => distance(point, other) < unit / 2);
    const isClear = ({ points }: Placement) => !points.some(covers);
    const aside = isClear(best) ? [] : placementsOff(best, unit).filter(isClear);
    const { points } = aside.length > 0 ? cheapest(aside, clutter) : best;
    group.forEach((id, index) => placed.set(id, rounded(points[index])));
  }
  return placed;
}

const TURNS = 12;

function placementsAround(shape: Point[], drawnAnchors: Point[], anchors: Point[]): Placement[] {
  const heading = (points: Point[]) => (points.length > 1 ? angleFrom(points[0], points[1]) : 0);
  const aligned = heading(anchors) - heading(drawnAnchors);
  const [drawnPivot, pivot] = [centroid(drawnAnchors), centroid(anchors)];
  return [1, 1.5, 2.2].flatMap((stretch) =>
    range(TURNS).map((turn) => {
      const angle = aligned + (2 * Math.PI * turn) / TURNS;
      const points = shape.map((point) =>
        plus(pivot, rotated(times(minus(point, drawnPivot), stretch), angle)),
      );
      return { points, distortion: (stretch - 1) * 2 + (turn === 0 ? 0 : 0.3) };
    }),
  );
}

/** No turn moves a vertex that lies midway between its anchors, so one that covers another must step aside. */
const placementsOff = ({ points }: Placement, unit: number): Placement[] =>
  [0.7, 1, 1.5, 2].flatMap((steps) =>
    range(TURNS).map((turn) => ({
      points: points.map((point) => towards(point, (2 * Math.PI * turn) / TURNS, steps * unit)),
      distortion: steps,
    })),
  );

const MOST_SLOTS_ALONG = 8;

function placementsBeside(shape: Point[], placed: Point[], unit: number): Placement[] {
  const own = boxAround(shape);
  const { x, y, width, height } = boxAround(placed);
  const slots = (start: number, length: number) => {
    const count = Math.min(MOST_SLOTS_ALONG, Math.round(length / unit)) || 1;
    return [...range(count + 1).map((n) => start + (length * n) / count), start + length + unit];
  };
  const upright = shape.map((point) => rotated(point, Math.PI / 2));
  return [shape, ...(own.width + own.height > 0 ? [upright] : [])].flatMap((points, turned) =>
    slots(x, width).flatMap((left) =>
      slots(y, height).map((top) => {
        const shift = minus({ x: left, y: top }, boxAround(points));
        return { points: points.map((point) => plus(point, shift)), distortion: turned * 0.3 };
      }),
    ),
  );
}

/** Scores a placement by crowded vertices, vertices on edges, crossings, and the room that the picture needs. */
function clutterOf(group: string[], placed: Positions, host: Figure, added: Figure, unit: number) {
  const segments = ({ edges }: Figure, at: (id: string) => Point | undefined) =>
    edges.flatMap(({ source, target }) => {
      const [from, to] = [at(source), at(target)];
      return from && to && source !== target ? [[from, to]] : [];
    });
  const oldPoints = [...placed.values()];
  const oldBox = cornersOf(boxAround(oldPoints));
  const oldSegments = [host, added].flatMap((figure) => segments(figure, (id) => placed.get(id)));
  const members = new Map(group.map((id, index) => [id, index]));
  const touching = {
    ...added,
    edges: added.edges.filter(({ source, target }) => members.has(source) || members.has(target)),
  };

  const liesOn = (point: Point, [from, to]: Point[]) => {
    const { along, across } = beside(point, from, to);
    return along > 0.05 && along < 0.95 && Math.abs(across) < unit * 0.35;
  };
  return ({ points, distortion }: Placement, toBeat: number): number => {
    const { width, height } = boxAround([...oldBox, ...points]);
    // Pictures sit in wide, low cards, so a third row costs more than another column.
    let cost = distortion + (width + Math.max(height * 0.6, height * 2 - unit * 1.4)) / unit;
    for (const point of points) {
      for (const other of oldPoints) cost += 40 * Math.max(0, 0.95 - distance(point, other) / unit);
      if (cost >= toBeat) return cost;
      for (const segment of oldSegments) if (liesOn(point, segment)) cost += 6;
    }
    for (const segment of segments(touching, (id) => placed.get(id) ?? points[members.get(id) ?? 0])) {
      if (cost >= toBeat) return cost;
      for (const other of oldPoints) if (liesOn(other, segment)) cost += 6;
      for (const other of oldSegments) if (crosses(segment, other)) cost += 3;
    }
    return cost;
  };
}
