import { formatCount } from '../../limits';
import type { Meter } from '../../meter';
import { Refusal } from '../../refusal';

/** The probabilities of `least`, `least` + 1, and so on. Those of all other whole numbers are negligible. */
export interface Spread {
  readonly least: number;
  readonly probabilities: Float64Array;
}

const MOST_VALUES = 1_000_000;
/** As a share of the largest probability. */
const NEGLIGIBLE = 1e-17;

const tooWide = () =>
  new Refusal(`The count spreads over more than ${formatCount(MOST_VALUES)} values. Choose an earlier time.`);

const certain = (value: number): Spread => ({ least: value, probabilities: Float64Array.of(1) });

export const shifted = ({ least, probabilities }: Spread, by: number): Spread => ({
  least: least + by,
  probabilities,
});

export const poisson = (mean: number): Spread => fromMode(Math.floor(mean), (n) => mean / (n + 1));

/** By the odds p / (1 − p), which lose no digits where p is near 1. */
export const binomial = (trials: number, odds: number): Spread =>
  odds === Infinity
    ? certain(trials)
    : fromMode(
        Math.min(trials, Math.floor((trials + 1) / (1 + 1 / odds))),
        (n) => (odds * (trials - n)) / (n + 1),
      );

/** Its mean is `size` × `odds`. */
export const negativeBinomial = (size: number, odds: number): Spread =>
  size === 0
    ? certain(0)
    : fromMode(Math.floor(Math.max(0, (size - 1) * odds)), (n) => (n + size) / (n + 1) / (1 + 1 / odds));

/** Outwards from the likeliest value, by the ratio P(n + 1) / P(n). No factorial or power can overflow. */
function fromMode(mode: number, ratio: (n: number) => number): Spread {
  if (!Number.isSafeInteger(mode)) throw tooWide();
  const [below, above] = [[1], [1]];
  const extend = (weights: number[], factor: number) => {
    const weight = weights[weights.length - 1] * factor;
    if (below.length + above.length > MOST_VALUES) throw tooWide();
    return weight > NEGLIGIBLE && weights.push(weight);
  };
  for (let n = mode; extend(above, ratio(n));) n++;
  for (let n = mode - 1; n >= 0 && extend(below, 1 / ratio(n));) n--;
  const weights = Float64Array.from(below.slice(1).reverse().concat(above));
  const total = weights.reduce((sum, weight) => sum + weight);
  return { least: mode + 1 - below.length, probabilities: weights.map((weight) => weight / total) };
}

/** The spreads, each times its probability. They come one at a time, since all of them may not fit in memory. */
export function mixture(parts: Iterable<readonly [number, Spread]>, meter: Meter): Spread {
  let total: Spread | undefined;
  for (const [weight, { least, probabilities }] of parts) {
    meter.tick();
    total = widened(
      total ?? { least, probabilities: new Float64Array() },
      least,
      least + probabilities.length,
    );
    const [sums, offset] = [total.probabilities, least - total.least];
    for (let n = 0; n < probabilities.length; n++) sums[offset + n] += weight * probabilities[n];
  }
  return total ?? certain(0);
}

function widened(spread: Spread, from: number, end: number): Spread {
  const least = Math.min(from, spread.least);
  const length = Math.max(end, spread.least + spread.probabilities.length) - least;
  if (length === spread.probabilities.length) return spread;
  if (length > MOST_VALUES) throw tooWide();
  const probabilities = new Float64Array(length);
  probabilities.set(spread.probabilities, spread.least - least);
  return { least, probabilities };
}

/** The sum of a first number and a second, whose spread may depend on the first. */
export function sumOfDraws(first: Spread, second: (value: number) => Spread, meter: Meter): Spread {
  function* parts() {
    for (const [n, probability] of first.probabilities.entries())
      yield [probability, shifted(second(first.least + n), first.least + n)] as const;
  }
  return mixture(parts(), meter);
}
