import { distance } from '@drawing/geometry';
import { positioned } from '@drawing/layout/layout';
import type { Meter } from '@engine/meter';
import type { SquareKind } from '@engine/squares/square';
import { keyOf, mapVertices, type Point } from '@workspace/figure/figure';
import type { Finding } from '@workspace/squares/findings';
import {
  cornerOf,
  endsOf,
  FOUND_CORNER,
  rivalArrowsOf,
  SIDES,
  triedProperty,
  type Corner,
  type Square,
} from '@workspace/square';
import { SquareSolver, type Trial } from '@workspace/squares/squareSolver';
import { morphismOf } from '@workspace/squares/morphisms';
import { constructionSteps, type ConstructionStep } from './constructionSteps';

/** What a square comes to. */
export interface SquareScene {
  /** The square that was asked about. */
  readonly square: Square;
  /** With all four corners, unless there is no solution. */
  readonly whole?: Square;
  readonly count?: number;
  readonly whyNone?: Finding;
  readonly steps?: readonly ConstructionStep[];
  readonly verdicts?: Record<SquareKind, Finding | undefined>;
  /** Nothing while the rival's own maps are no morphisms. */
  readonly trial?: Trial;
  /** The top of a van Kampen cube, with why it is no pushout, if it is none. */
  readonly cube?: { readonly top: Square; readonly whyNoPushout?: Finding };
}

const CLEARANCE = 45;

/** `index` chooses among several solutions, or the last of them. */
export function squareScene(square: Square, index: number, meter: Meter): SquareScene {
  const { find } = square;
  const solver = new SquareSolver(square, true, meter);
  if (!find) return { square, whole: square, verdicts: solver.verdicts(), ...rivalIn(square, square, meter) };
  const solutions = solver.solutions(find);
  const solution = solutions.at(Math.min(index, solutions.length - 1));
  if (!solution) return { square, count: 0, whyNone: solver.whyNone(find) };
  const whole = withPlaces(solution, FOUND_CORNER[find]);
  return {
    square,
    whole,
    count: solutions.length,
    steps: constructionSteps(whole, find),
    ...rivalIn(whole, square, meter),
  };
}

function rivalIn(whole: Square, asked: Square, meter: Meter): Pick<SquareScene, 'trial' | 'cube'> {
  const property = triedProperty(asked);
  const isReady = rivalArrowsOf(asked).every((arrow) => morphismOf(whole, arrow).faults.length === 0);
  if (!property || !isReady) return {};
  const solver = new SquareSolver(whole, true, meter);
  if (property !== 'vanKampen') return { trial: solver.trial(property) };
  const bare = solver.pulledBack();
  const top = bare && (['B', 'C', 'A'] as const).reduce(withPlaces, bare);
  return { cube: top && { top, whyNoPushout: new SquareSolver(top, true, meter).verdicts().pushout } };
}

/** A found vertex stands where an image or a preimage of it does, unless another has taken that place. */
export function withPlaces(solution: Square, corner: Corner): Square {
  const places = new Map<string, Point>();
  for (const arrow of SIDES.toReversed()) {
    const end = endsOf(arrow).indexOf(corner);
    if (end < 0) continue;
    const others = new Map(
      cornerOf(solution, endsOf(arrow)[1 - end]).vertices.map((vertex) => [keyOf(vertex), vertex.at]),
    );
    for (const pair of solution.arrows[arrow] ?? []) {
      const at = others.get(pair[1 - end]);
      if (at && !places.has(pair[end])) places.set(pair[end], at);
    }
  }
  const taken: Point[] = [];
  const figure = mapVertices(cornerOf(solution, corner), (vertex) => {
    const at = places.get(keyOf(vertex));
    const isFree = at && taken.every((other) => distance(at, other) >= CLEARANCE);
    if (isFree) taken.push(at);
    return isFree ? { ...vertex, at } : vertex;
  });
  return { ...solution, corners: { ...solution.corners, [corner]: positioned(figure) } };
}
