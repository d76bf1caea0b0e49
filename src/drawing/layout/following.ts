import { range } from '@engine/arrays';
import { positionsOf, withPositions, type Figure, type Point } from '@workspace/figure/figure';
import { cheapest } from '../cheapest';
import {
  angleFrom,
  beside,
  boxAround,
  cornersOf,
  distance,
  EDGE_LENGTH,
  ORIGIN,
  rounded,
  spacingOf,
  towards,
} from '../geometry';
import { neighboursIn } from './neighbours';

/** A vertex stays where it is unless its edge would grow by more than this. */
const MOST_STRETCH = 1.15;
/** As a share of the usual length, so that a leaf fits into the cell of a grid. */
const LEAF_LENGTH = 0.8;
const DIRECTIONS = 24;

/**
 * The result of a step, in which a vertex that has changed its only neighbour follows the new one, as a piece moves
 * over a board. All other vertices keep their places.
 */
export function withLeavesFollowing(before: Figure, after: Figure): Figure {
  const [old, now] = [before, after].map(neighboursIn);
  const places = positionsOf(before);
  const placeOf = (id: string) => places.get(id) ?? ORIGIN;
  const lengthOf = (a: string, b: string) => distance(placeOf(a), placeOf(b));
  return after.vertices.reduce((figure, { id }) => {
    if (old(id).size !== 1 || now(id).size !== 1) return figure;
    const [[left], [reached]] = [old(id), now(id)];
    const isLeftBehind = places.has(reached) && lengthOf(id, reached) > MOST_STRETCH * lengthOf(id, left);
    // Of two vertices that have only each other, neither is the board.
    if (!isLeftBehind || (now(reached).size === 1 && old(reached).size > 0)) return figure;
    const place = placeFor(id, reached, figure, angleFrom(placeOf(left), placeOf(id)));
    return withPositions(figure, new Map([[id, place]]));
  }, after);
}

/** A clear place for a leaf beside its neighbour: within the picture if there is one, and at best in its old direction. */
function placeFor(leaf: string, neighbour: string, figure: Figure, direction: number): Point {
  const places = positionsOf(figure);
  const box = boxAround([...places.values()]);
  places.delete(leaf);
  const others = [...places.values()];
  const unit = spacingOf(others) ?? EDGE_LENGTH;
  const segments = figure.edges.flatMap(({ source, target }) => {
    const [from, to] = [places.get(source), places.get(target)];
    return from && to && source !== target ? [[from, to]] : [];
  });
  const centre = places.get(neighbour) ?? ORIGIN;
  const candidates = range(DIRECTIONS).map((n) =>
    rounded(towards(centre, direction + (2 * Math.PI * n) / DIRECTIONS, LEAF_LENGTH * unit)),
  );
  return cheapest(candidates, (point) => {
    const crowding = others.reduce((sum, other) => sum + Math.max(0, 0.7 - distance(point, other) / unit), 0);
    const covering = segments.reduce((sum, [from, to]) => {
      const { along, across } = beside(point, from, to);
      return along > 0 && along < 1 ? sum + Math.max(0, 0.45 - Math.abs(across) / unit) : sum;
    }, 0);
    const grown = boxAround([...cornersOf(box), point]);
    const growth = (grown.width - box.width + grown.height - box.height) / unit;
    return 20 * (crowding + covering) + 4 * growth + distance(point, candidates[0]) / unit;
  });
}
