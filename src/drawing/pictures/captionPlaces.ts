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
import { apexOf, middleOf, type EdgeRoute, type Routing } from '../edges/edgeRoutes';
import {
  angleFrom,
  boxAround,
  cornersOf,
  minus,
  ORIGIN,
  plus,
  pointOnCurve,
  towards,
  type Box,
} from '../geometry';
import { boxOfText, captionSize, stackBeside } from './captions';

export interface CaptionPlaces {
  /** For each vertex that has texts beside it, their direction. */
  readonly angles: ReadonlyMap<string, number>;
  /** For an edge with a caption, how far that is from its middle. */
  readonly shifts: ReadonlyMap<string, Point>;
}

/** In a larger figure, a vertex's caption only keeps clear of its own edges, and an edge's stays in the middle. */
const MOST_ELEMENTS = 150;
/** In twelfths of a turn from the direction that the edges leave free, the nearest first. */
const TURNS = [0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6];
/** How far along its edge a caption may stand, the best first. */
const SHARES = [0.5, 0.42, 0.58, 0.35, 0.65, 0.28, 0.72];
const SAMPLES = 15;
const MOST_ROUNDS = 4;

// The cost of covering something, for each unit of area. Any touch of two captions costs more than all lines.
const [LINE, VERTEX, CAPTION] = [1, 3, 8];
// These are in squares of the text's size.
const [TOUCH, SLIDE, STEP_ASIDE] = [6, 1.2, 1];

/** A place that a caption can take. */
interface Spot<Place> {
  readonly place: Place;
  readonly boxes: readonly Box[];
  /** Of being there, whatever it covers. */
  readonly cost: number;
}

interface Obstacle {
  readonly box: Box;
  readonly weight: number;
  /** The edge that it is part of, on which that edge's caption may lie. */
  readonly edge?: Edge;
}

interface Choice<Place> {
  readonly element: Vertex | Edge;
  readonly spots: readonly Spot<Place>[];
  taken?: Spot<Place>;
}

const overlap = (a: Box, b: Box) =>
  Math.max(0, Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x)) *
  Math.max(0, Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y));

function pointsAlong(curve: EdgeRoute, from: Point, to: Point): Point[] {
  if ('reach' in curve)
    return [-0.6, 0, 0.6].map((side) => towards(from, curve.angle + side * curve.spread, curve.reach * 0.8));
  const control = apexOf(from, to, 2 * curve.bulge);
  return range(SAMPLES).map((n) => pointOnCurve([from, control, to], (n + 1) / (SAMPLES + 1)));
}

/** Along the edge, and then just beside it. */
function spotsOnEdge(text: string, curve: EdgeRoute, from: Point, to: Point, radius: number): Spot<Point>[] {
  const [size, middle] = [captionSize(radius), middleOf(curve, from, to, radius)];
  const box = boxOfText(text, middle, size);
  const { width, height } = box;
  const across = 'reach' in curve ? curve.angle : angleFrom(from, to) + Math.PI / 2;
  const reach = (Math.abs(Math.cos(across)) * width + Math.abs(Math.sin(across)) * height) / 2;
  const slid = (share: number) => {
    if ('reach' in curve) return towards(ORIGIN, across + Math.PI / 2, (share - 0.5) * 2 * width);
    const points = [from, apexOf(from, to, 2 * curve.bulge), to];
    return minus(pointOnCurve(points, share), pointOnCurve(points, 0.5));
  };
  return [0, 0.5, -0.5, 1, -1, 1.6, -1.6].flatMap((aside) =>
    SHARES.map((share) => {
      const place = towards(slid(share), across, aside * reach);
      const cost = size ** 2 * (SLIDE * Math.abs(share - 0.5) + STEP_ASIDE * Math.abs(aside) ** 1.5);
      return { place, boxes: [{ ...box, ...plus(box, place) }], cost };
    }),
  );
}

/** Each caption in turn takes its cheapest spot, and chooses again once the others have, until none moves. */
function settle(choices: readonly Choice<unknown>[], obstacles: readonly Obstacle[], size: number): void {
  const reaches = choices.map(({ spots }) =>
    boxAround(spots.flatMap(({ boxes }) => boxes.flatMap(cornersOf))),
  );
  const fixed = choices.map(({ element }, n) =>
    obstacles.filter(({ box, edge }) => edge !== element && overlap(box, reaches[n]) > 0),
  );
  const rivals = choices.map((_, n) =>
    choices.filter((_, other) => other !== n && overlap(reaches[other], reaches[n]) > 0),
  );
  const costAt = (n: number, { boxes, cost }: Spot<unknown>, toBeat: number) => {
    let sum = cost;
    for (const box of boxes) {
      if (sum >= toBeat) return sum;
      for (const { taken } of rivals[n])
        for (const other of taken?.boxes ?? []) {
          const area = overlap(box, other);
          if (area > 0) sum += TOUCH * size ** 2 + CAPTION * area;
        }
      if (sum >= toBeat) return sum;
      for (const obstacle of fixed[n]) sum += obstacle.weight * overlap(box, obstacle.box);
    }
    return sum;
  };
  for (let round = 0, hasMoved = true; hasMoved && round < MOST_ROUNDS; round++) {
    hasMoved = false;
    for (const [n, choice] of choices.entries()) {
      const spot = cheapest(choice.spots, (spot, toBeat) => costAt(n, spot, toBeat));
      hasMoved ||= spot !== choice.taken;
      choice.taken = spot;
    }
  }
}

const placesOf = <Place>(choices: readonly Choice<Place>[]) =>
  new Map(choices.map(({ element, spots, taken = spots[0] }) => [element.id, taken.place]));

/** Where the captions cover least: of one another first, then of the vertices, then of other edges. */
export function captionPlaces(
  figure: Figure,
  { curveOf, freeAngleAt }: Routing,
  radius: number,
  textsOfVertex: (vertex: Vertex) => readonly string[],
  textOfEdge: (edge: Edge) => string,
): CaptionPlaces {
  const vertices = figure.vertices.filter((vertex) => textsOfVertex(vertex).length > 0);
  const edges = figure.edges.filter(textOfEdge);
  if (vertices.length + edges.length === 0 || elementCount(figure) > MOST_ELEMENTS)
    return { angles: new Map(vertices.map(({ id }) => [id, freeAngleAt(id)])), shifts: new Map() };

  const size = captionSize(radius);
  const positions = positionsOf(figure);
  const courseOf = (edge: Edge) =>
    [curveOf(edge), positions.get(edge.source) ?? ORIGIN, positions.get(edge.target) ?? ORIGIN] as const;
  const onEdges = edges.map((edge) => ({
    element: edge,
    spots: spotsOnEdge(textOfEdge(edge), ...courseOf(edge), radius),
  }));
  const besideVertices = vertices.map((vertex) => {
    const [texts, free] = [textsOfVertex(vertex), freeAngleAt(vertex.id)];
    const measured = texts.map((text) => boxOfText(text, ORIGIN, size));
    const spots = TURNS.map((turn) => {
      const place = free + (turn * Math.PI) / 6;
      const middles = stackBeside(positionOf(vertex), place, texts, radius);
      return {
        place,
        boxes: middles.map((at, n) => ({ ...measured[n], ...plus(measured[n], at) })),
        cost: 0,
      };
    });
    return { element: vertex, spots };
  });
  const obstacles = [
    ...figure.vertices.map((vertex) => ({
      box: boxAround([positionOf(vertex)], radius * 0.85),
      weight: VERTEX,
    })),
    ...figure.edges.flatMap((edge) =>
      pointsAlong(...courseOf(edge)).map((at) => ({ box: boxAround([at], radius / 5), weight: LINE, edge })),
    ),
  ];
  settle([...onEdges, ...besideVertices], obstacles, size);
  return { angles: placesOf(besideVertices), shifts: placesOf(onEdges) };
}
