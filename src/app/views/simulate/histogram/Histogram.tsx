import { useMemo } from 'react';
import type { Colour } from '@drawing/pictures/picture';
import type { Tally } from '@engine/stochastic/simulation/ensemble';
import type { Bins } from '@engine/stochastic/states/bins';
import { plainName } from '@workspace/text/names';
import { MathName } from '@ui/math/Math';
import { barsOf, roundedUp, sharesOf } from './bars';
import styles from './Histogram.module.css';
import { percent } from './percent';

interface Props {
  readonly name: string;
  readonly colour: Colour;
  readonly point: number;
  readonly exact?: Bins;
  /** They only keep the axis still. */
  readonly exactAtOtherTimes?: readonly Bins[];
  /** At each time that all runs have reached. */
  readonly tallies?: readonly Tally[];
  readonly mostBars: number;
}

const BARS_TO_A_LABEL = 3;

/** An observable's distribution at one time: the exact one as bars, and that of the runs as dots. */
export function Histogram({ name, colour, point, exact, exactAtOtherTimes = [], tallies, mostBars }: Props) {
  const shares = useMemo(() => tallies?.map(sharesOf) ?? [], [tallies]);
  const sampled = shares.at(point);
  if (!exact && !sampled) return null;
  const bars = barsOf([exact ?? [], sampled ?? []], [...exactAtOtherTimes, ...shares], mostBars);
  const tallest = Math.max(Number.MIN_VALUE, ...bars.flatMap(({ heights }) => heights));
  const labelEvery = roundedUp((bars.length * BARS_TO_A_LABEL) / mostBars);

  return (
    <figure className={styles.histogram} style={{ color: `var(--${colour})` }}>
      <figcaption>
        <MathName name={name} /> <span>the top is {percent(tallest)}</span>
      </figcaption>
      <ol aria-label={`Distribution of ${plainName(name)}`}>
        {bars.map(({ from, values, heights: [probability, share] }, bar) => {
          const figures = [exact && percent(probability), sampled && `${percent(share)} of the runs`];
          const text = `${values}: ${figures.filter(Boolean).join(', ')}`;
          return (
            <li key={from} title={text} aria-label={text} style={{ '--height': probability / tallest }}>
              {share > 0 && <i style={{ '--height': share / tallest }} />}
              {bar % labelEvery === 0 && <span>{from}</span>}
            </li>
          );
        })}
      </ol>
    </figure>
  );
}
