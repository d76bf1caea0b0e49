import { range } from '@engine/arrays';
import type { Point } from '@workspace/figure/figure';
import { cheapest } from '../cheapest';
import { beside, distance } from '../geometry';
import { spotsNear } from './spots';

interface Arc {
  readonly from: Point;
  readonly to: Point;
  readonly bulge: number;
}

/** In a larger graph most edges pass some vertex, and only those that run through its very middle are bent. */
const MOST_VERTICES_AVOIDED = 200;

// Lengths, in radii of a vertex.
const CLEARANCE = 1.4;
const IN_LINE = 0.25;
/** A straight edge that is shorter would be hidden by its own ends. */
const SHORTEST_STRAIGHT = 2.3;
const FARTHEST_OBSTACLE = 12;
const SHIFTS = [0, -2, 2, -3, 3, -4, 4];

// Costs, against 1 for running through a vertex.
const ALIKE = 0.6;
const HIDDEN = 1000;

/** Chooses the bulges of the edges between distinct places, a bundle of parallel ones at a time. */
export class ArcPlanner {
  private readonly near: ReturnType<typeof spotsNear<Point>>;
  private readonly isLarge: boolean;
  /** The edges so far that had to leave their usual course. */
  private readonly detours: Arc[] = [];

  constructor(
    places: readonly Point[],
    private readonly radius: number,
  ) {
    this.near = spotsNear(places);
    this.isLarge = places.length > MOST_VERTICES_AVOIDED;
  }

  /** Evenly spread, and shifted together past what is in their way, or else parted round it. */
  bulges(count: number, from: Point, to: Point): number[] {
    const { radius } = this;
    const gap = radius * Math.min(1.25, 0.5 + 3 / count);
    const even = range(count).map((n) => (n - (count - 1) / 2) * gap);
    const costOfOne = this.obstruction(from, to);
    if (even.every((bulge) => costOfOne(bulge) === 0)) return even;

    const shifted = SHIFTS.map((shift) => even.map((bulge) => bulge + shift * radius));
    const parted = range(count).map((n) => {
      const rank = n - Math.ceil(count / 2);
      return rank < 0 ? (rank + 1) * gap - 2 * radius : rank * gap + 2 * radius;
    });
    const likeness = this.likeness(from, to);
    const bulges = cheapest([even, parted, ...shifted], (fan) =>
      fan.reduce((sum, bulge) => sum + costOfOne(bulge) + likeness(bulge), 0),
    );
    if (!this.isLarge) for (const bulge of bulges) this.detours.push({ from, to, bulge });
    return bulges;
  }

  /** Prices a bulge by the vertices in its way. A straight edge through a vertex would lie along that vertex's edges. */
  private obstruction(from: Point, to: Point): (bulge: number) => number {
    const { radius, isLarge } = this;
    const between = this.near([from, to], radius * (isLarge ? IN_LINE : FARTHEST_OBSTACLE))
      .filter((point) => point !== from && point !== to)
      .map((point) => beside(point, from, to))
      .filter(({ along }) => along > 0 && along < 1);
    const isThroughVertex = between.some(({ across }) => Math.abs(across) < IN_LINE * radius);
    const isShort = distance(from, to) < SHORTEST_STRAIGHT * radius;
    const leastBulge = radius * (isShort ? CLEARANCE : isThroughVertex ? 2 * IN_LINE : 0);
    const avoided = isLarge ? [] : between.filter(({ along }) => along > 0.05 && along < 0.95);
    return (bulge) =>
      (Math.abs(bulge) < leastBulge ? HIDDEN : 0) +
      avoided.filter(
        ({ along, across }) => Math.abs(4 * bulge * along * (1 - along) - across) < CLEARANCE * radius,
      ).length;
  }

  /** Prices a bulge by the earlier detours from the same stretch of line that are about as high. */
  private likeness(from: Point, to: Point): (bulge: number) => number {
    const rivals = this.detours.flatMap((arc) => {
      const [start, end] = [beside(arc.from, from, to), beside(arc.to, from, to)];
      const isInLine = Math.max(Math.abs(start.across), Math.abs(end.across)) < this.radius;
      const overlaps = Math.max(start.along, end.along) > 0.01 && Math.min(start.along, end.along) < 0.99;
      return isInLine && overlaps ? [start.along < end.along ? arc.bulge : -arc.bulge] : [];
    });
    return (bulge) => ALIKE * rivals.filter((other) => Math.abs(other - bulge) < this.radius / 2).length;
  }
}
