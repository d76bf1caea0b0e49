import { range } from '@engine/arrays';
import type { Tally } from '@engine/stochastic/simulation/ensemble';
import type { Bins } from '@engine/stochastic/states/bins';

export interface Bar {
  readonly from: number;
  /** Its values in words: "3", or "10 to 19". */
  readonly values: string;
  /** A probability for each of the distributions. */
  readonly heights: readonly number[];
}

type Span = readonly [least: number, most: number];

/** The probability that the axis may leave out at each end. */
const TAIL = 5e-4;
/** An axis for all times may be so many times as long as the present distribution needs. */
const MOST_SLACK = 5;

export function sharesOf(tally: Tally): Bins {
  const runs = [...tally.values()].reduce((sum, count) => sum + count, 0);
  return Array.from(tally, ([value, count]) => [value, count / runs] as const).sort(([a], [b]) => a - b);
}

function spanOf(distributions: readonly Bins[]): Span {
  const firstPastTail = (bins: Bins) => {
    let tail = 0;
    return bins.find(([, probability]) => (tail += probability) > TAIL)?.[0] ?? [];
  };
  const ends = distributions.flatMap((bins) => [bins, bins.toReversed()].flatMap(firstPastTail));
  return ends.length > 0 ? [Math.floor(Math.min(...ends)), Math.floor(Math.max(...ends))] : [0, 0];
}

/** The axis holds for the distributions at other times too, unless that would squeeze the present ones. */
export function barsOf(present: readonly Bins[], atOtherTimes: readonly Bins[], mostBars: number): Bar[] {
  const lengthOf = ([least, most]: Span) => most - least + 1;
  const [now, ever] = [present, [...present, ...atOtherTimes]].map(spanOf);
  const span = lengthOf(ever) <= Math.max(mostBars, MOST_SLACK * lengthOf(now)) ? ever : now;
  const width = roundedUp(lengthOf(span) / mostBars);
  const [first, last] = span.map((value) => Math.floor(value / width));
  const heights = range(last - first + 1).map(() => present.map(() => 0));
  present.forEach((bins, which) => {
    for (const [value, probability] of bins) {
      const bar = Math.floor(value / width);
      if (bar >= first && bar <= last) heights[bar - first][which] += probability;
    }
  });
  const isWhole = present.every((bins) => bins.every(([value]) => Number.isInteger(value)));
  return heights.map((ofBar, bar) => {
    const from = (first + bar) * width;
    const end = isWhole ? (width > 1 ? ` to ${from + width - 1}` : '') : ` to under ${from + width}`;
    return { from, values: `${from}${end}`, heights: ofBar };
  });
}

/** To 1, 2, 5, 10, 20, and so on. */
export function roundedUp(number: number): number {
  const unit = 10 ** Math.max(0, Math.floor(Math.log10(number)));
  return unit * ([1, 2, 5].find((step) => step * unit >= number) ?? 10);
}
