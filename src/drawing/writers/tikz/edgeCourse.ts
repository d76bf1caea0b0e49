import type { Point } from '@workspace/figure/figure';
import { angleFrom, beside, distance, minus, pointBetween, towards } from '../../geometry';
import { pointsOf } from '../../pictures/arrange';
import { coordinate, degrees, millimetres, number } from './measures';

/** How TikZ gets from one vertex to another, and the cubic curve that it then draws. */
export interface EdgeCourse {
  readonly operation: string;
  readonly curve: readonly Point[];
}

/** The share of a bent path's length by which TikZ steers it, at a looseness of 1. */
const TIKZ_STEERING = 0.3915;
/** In radii. Less is a straight edge whose points were rounded. */
const LEAST_BEND = 0.2;
/** In points. TikZ's arithmetic overflows on a bent path of 1024. */
const LONGEST_BENT = 900;

/** The course of an edge's line, as `trace` makes it, between two vertices. */
export function edgeCourse(line: string, from: Point, to: Point, radius: number): EdgeCourse {
  const controls = pointsOf(line).slice(1, -1);
  const [first, last] = [controls[0], controls[controls.length - 1]];
  const start = towards(from, angleFrom(from, first), radius);
  const end = towards(to, angleFrom(to, last), radius);
  if (controls.length > 1) {
    const reach = millimetres(distance(start, first));
    return {
      operation: `to[out=${degrees(from, first)}, in=${degrees(to, last)}, distance=${reach}]`,
      curve: [start, first, last, end],
    };
  }
  const curve = [start, pointBetween(start, first, 2 / 3), pointBetween(end, first, 2 / 3), end];
  const bend = ((degrees(from, first) - degrees(from, to) + 540) % 360) - 180;
  if (Math.abs(beside(first, from, to).across) < LEAST_BEND * radius)
    return { operation: '--', curve: [start, end] };
  if (distance(from, to) > LONGEST_BENT) {
    const [out, back] = [minus(curve[1], from), minus(curve[2], to)].map((way) => coordinate(way));
    return { operation: `.. controls +${out} and +${back} ..`, curve };
  }
  const looseness = number(
    Math.min(9, distance(start, curve[1]) / (TIKZ_STEERING * (distance(start, end) || 1))),
    1,
  );
  const options = `bend ${bend > 0 ? 'left' : 'right'}=${Math.abs(bend)}`;
  return { operation: `to[${options}${looseness === '1' ? '' : `, looseness=${looseness}`}]`, curve };
}
