import Fraction from 'fraction.js';
import { decimal, valueAt } from '../../algebra/coefficient';
import { toNumber } from '../../algebra/rounding';
import { NONE } from '../../graph/morphism';
import type { Meter } from '../../meter';
import { DoubleDoubleMatrix } from '../doubleDoubleMatrix';
import { RateTooLarge, reported, type TimeSeries, type Model, type TimeGrid } from '../model';
import type { StateSpace } from './stateSpace';

/** The probability of each state, and last of all that of having left the space. */
export type Distribution = Float64Array;

type Propagator = (distribution: Distribution) => Distribution;

interface Flow {
  readonly from: number;
  readonly to: number;
  readonly transition: number;
  readonly matches: number;
}

/** Roughly what an exponential costs for each cubed state, in steps of uniformisation. */
const COST_OF_EXPONENTIAL = 150;
const LARGEST_DENSE = 1500;

/** |Ψ(t)⟩ at each time of the grid, from d|Ψ⟩/dt = H|Ψ⟩. */
export function* solveMasterEquation(
  { states }: StateSpace,
  model: Model,
  grid: TimeGrid,
  meter: Meter,
): Generator<Distribution> {
  const size = states.length + 1;
  const flows = states.flatMap(({ jumps }, from) =>
    jumps.flatMap((jump): Flow[] =>
      jump.to === from ? [] : [{ ...jump, from, to: jump.to === NONE ? size - 1 : jump.to }],
    ),
  );
  const rates = model.transitions.map(({ rate }) =>
    rate.mul(valueAt(decimal(grid.until))).div(grid.points - 1),
  );
  const { propagate, steps } = uniformised(flows, size, rates.map(toNumber), meter);
  const isStiff =
    size <= LARGEST_DENSE && steps * grid.points * (flows.length + size) > COST_OF_EXPONENTIAL * size ** 3;
  const advance = isStiff ? exponentiated(flows, size, rates, meter) : propagate;

  let distribution: Distribution = Float64Array.from([...states.map((state) => state.probabilityAtStart), 0]);
  yield distribution;
  for (let point = 1; point < grid.points; point++) yield (distribution = advance(distribution));
}

/** So that e^(−jumps) stays well within the floating-point numbers. */
const MOST_JUMPS_AT_ONCE = 500;
const NEGLIGIBLE = 1e-17;

/**
 * Uniformisation: every state jumps at the rate of the fastest, mostly onto itself, so the number of jumps is
 * Poisson. It only ever adds probabilities, but its cost grows with that rate.
 */
function uniformised(flows: readonly Flow[], size: number, rates: readonly number[], meter: Meter) {
  const sources = Int32Array.from(flows, ({ from }) => from);
  const targets = Int32Array.from(flows, ({ to }) => to);
  const flowRates = Float64Array.from(flows, ({ transition, matches }) => rates[transition] * matches);
  const leaving = new Float64Array(size);
  flowRates.forEach((rate, flow) => (leaving[sources[flow]] += rate));
  const fastest = leaving.reduce((most, rate) => Math.max(most, rate), Number.MIN_VALUE);
  if (!Number.isFinite(fastest)) throw new RateTooLarge();
  const parts = Math.ceil(fastest / MOST_JUMPS_AT_ONCE);
  const expected = fastest / parts;
  const chances = flowRates.map((rate) => rate / fastest);
  const staying = leaving.map((rate) => 1 - rate / fastest);

  const advancePart: Propagator = (start) => {
    const mixture = new Float64Array(size);
    let [current, next] = [start.slice(), new Float64Array(size)];
    for (
      let jumps = 0, weight = Math.exp(-expected);
      jumps <= expected || weight > NEGLIGIBLE;
      weight *= expected / ++jumps
    ) {
      meter.tick();
      for (let state = 0; state < size; state++) {
        mixture[state] += weight * current[state];
        next[state] = current[state] * staying[state];
      }
      for (let flow = 0; flow < chances.length; flow++)
        next[targets[flow]] += current[sources[flow]] * chances[flow];
      [current, next] = [next, current];
    }
    return mixture;
  };
  const propagate: Propagator = (distribution) => {
    for (let part = 0; part < parts; part++) distribution = advancePart(distribution);
    return distribution;
  };
  return { propagate, steps: fastest };
}

/** One matrix exponential, whose cost hardly depends on the rates. */
function exponentiated(
  flows: readonly Flow[],
  size: number,
  rates: readonly Fraction[],
  meter: Meter,
): Propagator {
  const generator = new DoubleDoubleMatrix(size, size);
  for (const { from, to, transition, matches } of flows) {
    const rate = rates[transition].mul(BigInt(matches));
    generator.add(to, from, rate);
    generator.add(from, from, rate.neg());
  }
  const step = generator.exponential(meter);
  return (before) =>
    before.map((_, to) =>
      before.reduce((sum, probability, from) => sum + step.at(to, from) * probability, 0),
    );
}

export interface Summary {
  readonly allSeries: readonly TimeSeries[];
  /** The probability of having left the space, at each time. */
  readonly escaped: readonly number[];
}

export const MOST_MISSING = 1e-6;

/** A figure is known while the states miss less than `mostMissing` of the probability, by escape or by rounding. */
export function summarise(
  { states }: StateSpace,
  distributions: Iterable<Distribution>,
  mostMissing = MOST_MISSING,
): Summary {
  const allSeries = states[0].counts.map(() => ({
    mean: Array<number | null>(),
    variance: Array<number | null>(),
  }));
  const escaped: number[] = [];
  for (const distribution of distributions) {
    const total = (valueOf: (counts: readonly number[]) => number) =>
      states.reduce(
        (sum, { counts }, n) => (distribution[n] <= 0 ? sum : sum + distribution[n] * valueOf(counts)),
        0,
      );
    const inside = total(() => 1);
    const known = (value: number) => (Math.abs(1 - inside) < mostMissing ? reported(value) : null);
    escaped.push(distribution[states.length]);
    allSeries.forEach((series, observable) => {
      const mean = total((counts) => counts[observable]) / inside;
      series.mean.push(known(mean));
      series.variance.push(known(total((counts) => (counts[observable] - mean) ** 2) / inside));
    });
  }
  return { allSeries, escaped };
}
