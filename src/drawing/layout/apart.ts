import { memoised } from '@engine/memo';
import {
  positionOf,
  positionsOf,
  withPositions,
  type Figure,
  type Point,
  type Vertex,
} from '@workspace/figure/figure';
import { distance, EDGE_LENGTH, GOLDEN_ANGLE, rounded, spacingOf, times, towards } from '../geometry';

// A file may put its vertices anywhere, but no picture may hide one under another.

/** A canvas draws a vertex with a fixed radius, and a picture with one of up to a quarter of the usual spacing. */
const LEAST_GAP = 0.2 * EDGE_LENGTH;
const gapIn = (figure: Figure) =>
  Math.max(LEAST_GAP, 0.3 * (spacingOf([...positionsOf(figure).values()]) ?? 0));

/** What is created may take the place of what is deleted or forbidden. */
const shareSide = (a: Vertex, b: Vertex) =>
  a.fate === 'keep' || b.fate === 'keep' || (a.fate === 'create') === (b.fate === 'create');

/** Vertices in the cells of a grid, so that those near a point are found at once. */
class Occupied {
  private readonly cells = new Map<string, Vertex[]>();

  constructor(private readonly gap: number) {}

  add(vertex: Vertex): void {
    memoised(this.cells, this.cellOf(positionOf(vertex), 0, 0), () => []).push(vertex);
  }

  covers(vertex: Vertex): boolean {
    const at = positionOf(vertex);
    const isNear = (other: Vertex) => distance(positionOf(other), at) < this.gap && shareSide(vertex, other);
    return [0, -1, 1].some((dx) =>
      [0, -1, 1].some((dy) => this.cells.get(this.cellOf(at, dx, dy))?.some(isNear)),
    );
  }

  private cellOf({ x, y }: Point, dx: number, dy: number): string {
    return `${Math.floor(x / this.gap) + dx} ${Math.floor(y / this.gap) + dy}`;
  }
}

/** The vertices that lie on an earlier one. */
export function coveredIn(figure: Figure): Set<Vertex> {
  const occupied = new Occupied(gapIn(figure));
  const covered = new Set<Vertex>();
  for (const vertex of figure.vertices.filter(({ at }) => at)) {
    if (occupied.covers(vertex)) covered.add(vertex);
    else occupied.add(vertex);
  }
  return covered;
}

/** Positions such as 0, 1 and 2 give a shape, but not in pixels. */
export function enlarged(figure: Figure): Figure {
  const positions = [...positionsOf(figure)];
  const points = positions.map(([, at]) => at);
  // A few close pairs among vertices that are well apart do not tell the unit.
  const spacing = spacingOf(points, 0.75) ?? Infinity;
  if (spacing >= 2 * LEAST_GAP) return figure;
  return withPositions(
    figure,
    new Map(positions.map(([id, at]) => [id, rounded(times(at, EDGE_LENGTH / spacing))])),
  );
}

/** Moves each covered vertex to the nearest clear place on a spiral. */
export function movedApart(figure: Figure): Figure {
  const covered = coveredIn(figure);
  if (covered.size === 0) return figure;
  const gap = 1.7 * gapIn(figure);
  const occupied = new Occupied(gap);
  for (const vertex of figure.vertices) if (!covered.has(vertex)) occupied.add(vertex);
  // Vertices on one spot go on along its spiral, where the last of them stopped.
  const turns = new Map<string, number>();
  const vertices = figure.vertices.map((vertex) => {
    if (!covered.has(vertex)) return vertex;
    const spot = JSON.stringify(rounded(positionOf(vertex)));
    for (let turn = turns.get(spot) ?? 1; ; turn++) {
      const at = rounded(towards(positionOf(vertex), turn * GOLDEN_ANGLE, Math.sqrt(turn) * gap * 0.7));
      const moved = { ...vertex, at };
      if (occupied.covers(moved)) continue;
      turns.set(spot, turn);
      occupied.add(moved);
      return moved;
    }
  });
  // The usual spacing may have grown, and the vertices of a picture with it.
  return movedApart({ ...figure, vertices });
}
