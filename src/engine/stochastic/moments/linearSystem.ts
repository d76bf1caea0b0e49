import Fraction from 'fraction.js';
import type { Meter } from '../../meter';
import { ROUNDING, type DoubleDoubleMatrix } from '../doubleDoubleMatrix';
import { reported, type TimeSeries } from '../model';

export interface LinearSystem {
  readonly start: DoubleDoubleMatrix;
  /** The derivatives, times one step of time. */
  readonly change: DoubleDoubleMatrix;
  /** The rows that read the observable off a state, and its square if that is among the unknowns. */
  readonly mean: DoubleDoubleMatrix;
  readonly square?: DoubleDoubleMatrix;
  /** Whether the observable can be negative. Otherwise only rounding makes its mean so. */
  readonly isSigned: boolean;
}

const TOLERANCE = 1e-7;
/** The error of a smaller figure is measured against this, so that a variance of 0 can be known. */
const SMALL = 0.01;

const isPrecise = (value: number, error: number) => error <= TOLERANCE * Math.max(Math.abs(value), SMALL);

/**
 * One matrix exponential carries the system from each time to the next. Where rounding may have eaten a figure, it
 * is solved again in thirds of a step, which round differently, and only what both ways agree on is known.
 */
export function solveLinear(system: LinearSystem, points: number, meter: Meter): TimeSeries {
  const { change } = system;
  const first = follow(system, change.exponential(meter), points, meter);
  const drift = points * change.errorOfExponential();
  const isSafe =
    drift < TOLERANCE &&
    first.every(({ mean, variance }) => !system.square || isPrecise(variance, drift * mean ** 2));
  const third = isSafe ? undefined : change.scaled(new Fraction(1, 3)).exponential(meter);
  const second = third ? follow(system, third.times(third, meter).times(third, meter), points, meter) : first;

  const known = (value: number, other: number, least: number, leastError = 0) =>
    isPrecise(value, Math.abs(value - other) + leastError) ? reported(Math.max(least, value)) : null;
  return {
    mean: first.map(({ mean }, n) => known(mean, second[n].mean, system.isSigned ? -Infinity : 0)),
    variance: first.map(({ mean, variance }, n) =>
      known(variance, second[n].variance, 0, ROUNDING * mean ** 2),
    ),
  };
}

function follow(system: LinearSystem, step: DoubleDoubleMatrix, points: number, meter: Meter) {
  const states = [system.start];
  while (states.length < points) states.push(step.times(states[states.length - 1], meter));
  return states.map((state) => {
    const mean = system.mean.times(state, meter);
    return { mean: mean.at(0), variance: system.square?.times(state, meter).minusSquareOf(mean) ?? NaN };
  });
}
