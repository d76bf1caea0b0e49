import { forceCollide, forceLink, forceManyBody, forceSimulation, forceX, forceY } from 'd3-force';
import { positionsOf, withPositions, type Figure, type Point } from '@workspace/figure/figure';
import { distance, EDGE_LENGTH, GOLDEN_ANGLE, ORIGIN, rounded, towards } from '../geometry';
import { neighboursIn } from './neighbours';

const TICKS = 14;
const ALPHA = 0.12;

/** Finds room for the vertices without a position, and nudges all but the fixed, so that a changing graph keeps its look. */
export function settle(figure: Figure, isFixed: (id: string) => boolean): Figure {
  const points = positionsOf(figure);
  const neighbours = neighboursIn(figure);
  for (const { id } of figure.vertices.filter(({ at }) => !at)) {
    const near = [...neighbours(id)].map((other) => points.get(other)).find(Boolean);
    points.set(id, freePlace(near ?? ORIGIN, [...points.values()]));
  }
  const nodes = Array.from(points, ([id, at]) => ({ id, ...at, ...(isFixed(id) && { fx: at.x, fy: at.y }) }));
  const links = figure.edges
    .filter(({ source, target }) => source !== target)
    .map(({ source, target }) => ({ source, target }));
  forceSimulation(nodes)
    .stop()
    .alpha(ALPHA)
    .force(
      'links',
      forceLink<(typeof nodes)[number], (typeof links)[number]>(links)
        .id(({ id }) => id)
        .distance(EDGE_LENGTH),
    )
    .force('apart', forceManyBody().strength(-220))
    .force('room', forceCollide(EDGE_LENGTH / 3))
    .force('x', forceX().strength(0.04))
    .force('y', forceY().strength(0.12))
    .tick(TICKS);
  return withPositions(figure, new Map(nodes.map((node) => [node.id, rounded(node)])));
}

/** The first clear place on a spiral round a point. */
function freePlace(centre: Point, taken: readonly Point[]): Point {
  for (let turn = 0; ; turn++) {
    const place = towards(centre, turn * GOLDEN_ANGLE, Math.sqrt(turn) * EDGE_LENGTH * 0.4);
    if (taken.every((other) => distance(other, place) > EDGE_LENGTH * 0.8)) return place;
  }
}
