import { filled } from '../../arrays';
import { reported, type TimeSeries } from '../model';
import type { Run } from './runs';

/** How many runs have each value. */
export type Tally = ReadonlyMap<number, number>;

/** What the runs so far come to. */
export interface Ensemble {
  readonly runs: number;
  readonly events: number;
  /** For each observable. The variance is that of the sample, so a single run has none. */
  readonly allSeries: readonly TimeSeries[];
  /** If asked for: for each observable, at each time that is known. Later runs go on adding to them. */
  readonly tallies?: readonly (readonly Tally[])[];
  /** The first run that met a limit is the last that counts, and nothing is known after its time. */
  readonly stop?: Run['stop'];
}

/** Welford's running means and variances. */
export class Statistics {
  private readonly means: number[][];
  private readonly squares: number[][];
  private readonly tallies?: Map<number, number>[][];
  private events = 0;
  private known: number;
  runs = 0;
  stop: Run['stop'];

  constructor(observables: number, points: number, withTallies = false) {
    [this.means, this.squares] = [0, 1].map(() =>
      Array.from({ length: observables }, () => filled(points, 0)),
    );
    if (withTallies) this.tallies = this.means.map((means) => means.map(() => new Map<number, number>()));
    this.known = points;
  }

  add({ samples, events, stop }: Run): void {
    this.runs++;
    this.events += events;
    this.stop = stop;
    this.known = samples.length;
    samples.forEach((values, point) => {
      values.forEach((value, observable) => {
        const means = this.means[observable];
        const deviation = value - means[point];
        means[point] += deviation / this.runs;
        this.squares[observable][point] += deviation * (value - means[point]);
        const tally = this.tallies?.[observable][point];
        tally?.set(value, (tally.get(value) ?? 0) + 1);
      });
    });
  }

  get ensemble(): Ensemble {
    const { runs, events, stop } = this;
    const asFarAsKnown = (values: number[]) =>
      values.map((value, point) => (point < this.known ? reported(value) : null));
    const allSeries = this.means.map((means, observable) => ({
      mean: asFarAsKnown(means),
      variance: asFarAsKnown(
        this.squares[observable].map((square) => (runs > 1 ? square / (runs - 1) : NaN)),
      ),
    }));
    const tallies = this.tallies?.map((atTimes) => atTimes.slice(0, this.known));
    return { runs, events, allSeries, stop, ...(tallies && { tallies }) };
  }
}

/** Simulates `count` runs, numbered from `first`, somewhere. */
export type Runner = (first: number, count: number) => Promise<readonly Run[]>;

export interface EnsembleSize {
  readonly runs: number;
  readonly observables: number;
  readonly points: number;
  readonly withTallies?: boolean;
}

const BATCH_MS = 80;
const MOST_VALUES_IN_BATCH = 200_000;

/** Shares the runs out. They are added up in the order of their numbers, so the pool's size changes no digit. */
export async function runEnsemble(
  { runs, observables, points, withTallies }: EnsembleSize,
  runners: readonly Runner[],
  report?: (soFar: Ensemble) => void,
): Promise<Ensemble> {
  const statistics = new Statistics(observables, points, withTallies);
  const early = new Map<number, Run>();
  let handedOut = 0;

  const work = async (runner: Runner) => {
    for (let batch = 1; handedOut < runs && !statistics.stop;) {
      const first = handedOut;
      const count = Math.min(batch, runs - first);
      const startedAt = Date.now();
      handedOut += count;
      (await runner(first, count)).forEach((run, n) => early.set(first + n, run));
      if (Date.now() - startedAt < BATCH_MS && batch * points * observables < MOST_VALUES_IN_BATCH)
        batch *= 2;
      addInOrder();
      if (statistics.runs > 0) report?.(statistics.ensemble);
    }
  };
  const addInOrder = () => {
    for (let run; !statistics.stop && (run = early.get(statistics.runs));) {
      early.delete(statistics.runs);
      statistics.add(run);
    }
  };
  await Promise.all(runners.map(work));
  return statistics.ensemble;
}
