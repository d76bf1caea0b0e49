import { range } from '@engine/arrays';
import { cheapest } from '../cheapest';

/** A loop reaches out from its vertex at an `angle`, and its ends lie `spread` to either side of that. */
export interface Loop {
  readonly angle: number;
  readonly spread: number;
  readonly reach: number;
}

export const UP = -Math.PI / 2;

const FULL_TURN = 2 * Math.PI;
const DIRECTIONS = 12;
const MOST_LOOP_DIRECTIONS = 3;
const [NARROWEST, WIDEST] = [0.5, 0.95];

const apart = (a: number, b: number) => Math.abs(a - b - FULL_TURN * Math.round((a - b) / FULL_TURN));

const clearance = (angle: number, taken: readonly number[]) =>
  taken.reduce((least, other) => Math.min(least, apart(angle, other)), Math.PI / 2.2);

export function clearestAngle(taken: readonly number[], preferred: number): number {
  const angles = range(DIRECTIONS).map((n) => preferred + (FULL_TURN * n) / DIRECTIONS);
  return cheapest(angles, (angle) => apart(angle, preferred) / 20 - clearance(angle, taken));
}

/** Loops point in different directions while the edges at `taken` leave room, and then lie one round another. */
export function loopsAt(count: number, taken: readonly number[], radius: number): Loop[] {
  const angles: number[] = [];
  while (angles.length < Math.min(count, MOST_LOOP_DIRECTIONS)) {
    const used = [...taken, ...angles.flatMap((angle) => [angle - NARROWEST, angle, angle + NARROWEST])];
    const angle = clearestAngle(used, UP);
    if (angles.length > 0 && clearance(angle, used) < NARROWEST * 1.3) break;
    angles.push(angle);
  }
  return range(count).map((n) => {
    const ring = Math.floor(n / angles.length);
    return {
      angle: angles[n % angles.length],
      spread: NARROWEST + ((WIDEST - NARROWEST) * ring) / (ring + 1),
      reach: radius * (2.9 + ring * 1.8),
    };
  });
}
