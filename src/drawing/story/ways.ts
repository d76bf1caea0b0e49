import type { Point } from '@workspace/figure/figure';
import { apexOf } from '../edges/edgeRoutes';
import { centroid, distance, minus, plus, pointBetween, rotated, times } from '../geometry';

interface Ends {
  readonly from: Point;
  readonly to: Point;
}

/** Where a vertex is when a share of the movement is done. */
type Way = (share: number) => Point;

/**
 * The ways of the vertices of one graph. Straight ones would take them through one another, so a graph that is
 * turned turns as a whole, and a vertex that takes another's place goes round to it.
 */
export function waysOf<Key>(vertices: ReadonlyMap<Key, Ends>, radius: number): Map<Key, Way> {
  const all = [...vertices.values()];
  const [start, end] = [centroid(all.map(({ from }) => from)), centroid(all.map(({ to }) => to))];
  const offsets = ({ from, to }: Ends) => ({ from: minus(from, start), to: minus(to, end) });
  const angle = turnBetween(all.map(offsets));
  const isApart = (a: Point, b: Point) => distance(a, b) > radius;

  const wayOf = (ends: Ends): Way => {
    const { from, to } = ends;
    if (angle !== 0) {
      const own = offsets(ends);
      const unturned = rotated(own.to, -angle);
      return (share) =>
        plus(
          pointBetween(start, end, share),
          rotated(pointBetween(own.from, unturned, share), angle * share),
        );
    }
    const displaces =
      isApart(from, to) && all.some((other) => !isApart(other.from, to) && isApart(other.to, to));
    const detour = minus(apexOf(from, to, displaces ? 1.3 * radius : 0), pointBetween(from, to, 0.5));
    return (share) => plus(pointBetween(from, to, share), times(detour, Math.sin(Math.PI * share)));
  };
  return new Map(Array.from(vertices, ([key, ends]) => [key, wayOf(ends)]));
}

/** The turn about the origin that brings the points closest to their goals. 0 unless it does most of the work. */
function turnBetween(all: readonly Ends[]): number {
  const total = (term: (ends: Ends) => number) => all.reduce((sum, ends) => sum + term(ends), 0);
  const angle = Math.atan2(
    total(({ from, to }) => from.x * to.y - from.y * to.x),
    total(({ from, to }) => from.x * to.x + from.y * to.y),
  );
  const leftBy = (turn: number) => total(({ from, to }) => distance(rotated(from, turn), to) ** 2);
  return leftBy(angle) < leftBy(0) / 2 ? angle : 0;
}
