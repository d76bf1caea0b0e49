import { max, min, nice, range, ticks } from 'd3-array';

/** The upright axis of a plot. */
export interface ValueAxis {
  readonly ticks: readonly number[];
  /** Whether a value has a place on it. */
  readonly holds: (value: number) => boolean;
  /** From 0 at the foot to 1 at the top. What lies below the foot is put there. */
  readonly heightOf: (value: number) => number;
  /** Says which values have no place, if some have none. */
  readonly note?: string;
}

/** It always holds 0. The `tops` are those of the values' bands. */
export function linearAxis(values: readonly number[], tops: readonly number[], rows: number): ValueAxis {
  const [least, most] = [Math.min(0, min(values) ?? 0), Math.max(0, max(tops) ?? 0)];
  const [foot, top] = nice(least, most > least ? most : 1, rows);
  return {
    ticks: ticks(foot, top, rows),
    holds: () => true,
    heightOf: (value) => Math.max(0, value - foot) / (top - foot),
  };
}

/** An exact curve is known to about this, so a smaller value may be a rounded 0. */
const SMALLEST = 1e-9;

const powerOfTen = (exponent: number) => Number(`1e${exponent}`);

/** From one power of ten to another, with 2 and 5 between them where there is room. */
export function logarithmicAxis(values: readonly number[], tops: readonly number[], rows: number): ValueAxis {
  const holds = (value: number) => value >= SMALLEST;
  const foot = Math.floor(Math.log10(min(values.filter(holds)) ?? 1));
  const top = Math.max(foot + 1, Math.ceil(Math.log10(max(tops.filter(holds)) ?? 1)));
  const powers = range(foot, top + 1, Math.ceil((top - foot) / (2 * rows)));
  const multiples = top - foot <= rows / 2 ? [1, 2, 5] : [1];
  const leftOut = max(values.filter((value) => !holds(value)));
  return {
    ticks: powers.flatMap((power) => (power < top ? multiples : [1]).map((n) => n * powerOfTen(power))),
    holds,
    heightOf: (value) => (value > 0 ? Math.max(0, Math.log10(value) - foot) / (top - foot) : 0),
    note:
      leftOut === undefined
        ? undefined
        : `Values ${leftOut > 0 ? `below ${SMALLEST}` : 'of 0 or less'} are not drawn`,
  };
}
