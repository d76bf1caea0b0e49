import { range } from '@engine/arrays';
import {
  isDrawable,
  joined,
  patternCount,
  plain,
  positionsOf,
  withPositions,
  type Edge,
  type Figure,
  type Point,
  type Vertex,
} from '@workspace/figure/figure';
import { overlaid } from '@workspace/figure/patterns';
import { cheapest } from '../cheapest';
import {
  angleFrom,
  boxAround,
  distance,
  EDGE_LENGTH,
  GOLDEN_ANGLE,
  minus,
  ORIGIN,
  plus,
  rotated,
  rounded,
  times,
  towards,
} from '../geometry';
import { coveredIn, enlarged, movedApart } from './apart';
import { connectedGroups, hopsFrom, neighboursIn } from './neighbours';
import { placeBeside } from './placement';
import { asRootedTree } from './treeLayout';

// Stress majorisation: distances in the picture follow distances in the graph. Unlike a force layout it
// straightens paths and rounds cycles, which is what the small graphs here are made of.

const PAIR_UPDATES = 4e7;
const MOST_ROUNDS = 80;
const LARGEST_RESTARTED = 16;

/** The figure with new positions for all its vertices. The same figure always gets the same ones. */
export function tidy(drawn: Figure): Figure {
  // Copies belong together as if an edge joined them, and so do vertices that merge.
  const ties = drawn.vertices.flatMap(({ id, copyOf, mergedInto }) =>
    [copyOf, mergedInto].flatMap((source): Edge[] =>
      source === undefined ? [] : [{ id, fate: 'keep', type: '', source, target: id }],
    ),
  );
  const figure = joined(overlaid(drawn), plain({ vertices: [], edges: ties }));
  const neighbours = neighboursIn(figure);
  // What only one side of a rule holds stands in a block of its own, so that each side's picture is compact.
  const fates = new Map(figure.vertices.map(({ id, fate }) => [id, fate]));
  const leaningOf = (group: string[]) =>
    Number(group.every((id) => fates.get(id) === 'delete')) -
    Number(group.every((id) => fates.get(id) === 'create'));
  const groups = connectedGroups(
    figure.vertices.map(({ id }) => id),
    neighbours,
  ).sort((a, b) => leaningOf(a) - leaningOf(b) || b.length - a.length);
  const shapes = groups.map((group) => {
    const members = new Map(group.map((id, index) => [id, index]));
    const edges = figure.edges.flatMap(({ source, target }) => {
      const [from, to] = [members.get(source), members.get(target)];
      return from === undefined || to === undefined || from === to ? [] : [[from, to]];
    });
    const hopsOf = (id: string) => {
      const from = hopsFrom(id, neighbours);
      return Uint16Array.from(group, (other) => from.get(other) ?? 0);
    };
    return asRootedTree(group.length, edges) ?? laidFlat(spread(group.map(hopsOf)), edges);
  });
  const blocks = [...new Set(groups.map(leaningOf))].map((leaning) =>
    shapes.filter((_, index) => leaningOf(groups[index]) === leaning),
  );
  const aspect = blocks.length > 1 ? 3 * ASPECT : ASPECT;
  const points = packed(
    blocks.map((block) => packed(block, aspect)),
    Infinity,
  );
  return withPositions(
    drawn,
    new Map(groups.flat().map((id, index) => [id, rounded(times(points[index], EDGE_LENGTH))])),
  );
}

const MOST_UNPLACED = 100;
/** A vertex that is covered in a larger figure only steps aside, since one of so many is hard to find again. */
const LARGEST_REARRANGED = 30;

/** So far out, a step aside is lost in rounding. */
const isOutOfReach = ({ at = ORIGIN }: Vertex) => !(distance(at, ORIGIN) < 1e12);

/** Gives each vertex of a figure that can be drawn a place where no other hides it. Those that have one stay. */
export function positioned(figure: Figure): Figure {
  if (!isDrawable(figure)) return figure;
  if (patternCount(figure) > 0) return withPositions(figure, positionsOf(positioned(overlaid(figure))));
  const scaled = coveredIn(figure).size === 0 ? figure : enlarged(figure);
  const covered = coveredIn(scaled);
  // Positions that are mostly the same, such as all zero, are no drawing.
  const isUndrawn = covered.size > 0 && 2 * covered.size >= positionsOf(figure).size;
  if (isUndrawn || scaled.vertices.some(isOutOfReach)) return movedApart(tidy(figure));
  if (figure.vertices.length > LARGEST_REARRANGED) return movedApart(completed(scaled));
  const vertices = scaled.vertices.map((vertex) =>
    covered.has(vertex) ? { ...vertex, at: undefined } : vertex,
  );
  return movedApart(completed({ ...scaled, vertices }));
}

function completed(figure: Figure): Figure {
  const placed = positionsOf(figure);
  const missing = figure.vertices.length - placed.size;
  if (missing === 0) return figure;
  if (placed.size === 0 || missing > MOST_UNPLACED) return tidy(figure);
  return withPositions(
    figure,
    placeBeside({ ...figure, vertices: figure.vertices.filter(({ at }) => at) }, tidy(figure)),
  );
}

function spread(hops: readonly Uint16Array[]): Point[] {
  const size = hops.length;
  if (size <= 2) return range(size).map((x) => ({ x, y: 0 }));
  const spiral = (turn: number) => range(size).map((n) => towards(ORIGIN, n * turn, Math.sqrt(n + 1)));
  const guess = byLandmarks(hops);
  const inLine = guess.map(({ x }) => ({ x, y: 0 }));
  const restarts = size <= LARGEST_RESTARTED ? [inLine, ...[GOLDEN_ANGLE, 1, 4.5].map(spiral)] : [];
  const results = [...restarts, guess].map((start) => relaxed(start, hops));
  return results.length === 1 ? results[0] : cheapest(results, (points) => stress(points, hops));
}

/** A first guess: each axis runs between two vertices that are far apart. */
function byLandmarks(hops: readonly Uint16Array[]): Point[] {
  const all = range(hops.length);
  const farthest = (...from: number[]) =>
    cheapest(all, (n) => -Math.min(...from.map((landmark) => hops[landmark][n])));
  const west = farthest(0);
  const east = farthest(west);
  const north = farthest(west, east);
  const south = farthest(west, east, north);
  return all.map((n) =>
    towards(
      { x: (hops[west][n] - hops[east][n]) / 2, y: (hops[north][n] - hops[south][n]) / 4 },
      n * GOLDEN_ANGLE,
      0.1,
    ),
  );
}

function relaxed(start: readonly Point[], hops: readonly Uint16Array[]): Point[] {
  const size = start.length;
  const xs = Float64Array.from(start, ({ x }) => x);
  const ys = Float64Array.from(start, ({ y }) => y);
  for (let round = Math.min(MOST_ROUNDS, PAIR_UPDATES / size ** 2); round > 0; round--) {
    for (let a = 0; a < size; a++) {
      let [x, y, weights] = [0, 0, 0];
      for (let b = 0; b < size; b++) {
        if (a === b) continue;
        const weight = 1 / hops[a][b] ** 2;
        const stretch = hops[a][b] / (Math.sqrt((xs[a] - xs[b]) ** 2 + (ys[a] - ys[b]) ** 2) || 1);
        x += weight * (xs[b] + (xs[a] - xs[b]) * stretch);
        y += weight * (ys[b] + (ys[a] - ys[b]) * stretch);
        weights += weight;
      }
      // Overshooting the weighted mean straightens long paths several times sooner.
      xs[a] += 1.6 * (x / weights - xs[a]);
      ys[a] += 1.6 * (y / weights - ys[a]);
    }
  }
  return range(size).map((n) => ({ x: xs[n], y: ys[n] }));
}

function stress(points: readonly Point[], hops: readonly Uint16Array[]): number {
  const stressOf = (a: number, b: number) => (distance(points[a], points[b]) / hops[a][b] - 1) ** 2;
  return points.reduce((sum, _, a) => sum + range(a).reduce((row, b) => row + stressOf(a, b), 0), 0);
}

const MOST_TURNS = 24;

/** Turned so that it is as low as it can be with one edge level, and that edge points right. */
function laidFlat(points: Point[], edges: readonly number[][]): Point[] {
  if (edges.length === 0) return points;
  const turned = edges.slice(0, MOST_TURNS).map(([from, to]) => {
    const angle = -angleFrom(points[from], points[to]);
    return points.map((point) => rotated(point, angle));
  });
  return cheapest(turned, (shape) => Math.round(boxAround(shape).height * 10));
}

const ASPECT = 1.7;

/** Shapes in rows, as words in a paragraph. */
function packed(shapes: readonly Point[][], aspect: number): Point[] {
  const boxes = shapes.map((shape) => boxAround(shape, 0.45));
  const area = boxes.reduce((sum, { width, height }) => sum + width * height, 0);
  const rowWidth = boxes.reduce(
    (widest, { width }) => Math.max(widest, width),
    Math.sqrt(area * aspect) + 0.5,
  );
  let [x, y, rowHeight] = [0, 0, 0];
  return shapes.flatMap((shape, index) => {
    const box = boxes[index];
    if (x + box.width > rowWidth) [x, y, rowHeight] = [0, y + rowHeight, 0];
    const shift = minus({ x, y }, box);
    x += box.width;
    rowHeight = Math.max(rowHeight, box.height);
    return shape.map((point) => plus(point, shift));
  });
}
