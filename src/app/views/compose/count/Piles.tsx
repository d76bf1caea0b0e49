import { memo, useMemo, useRef } from 'react';
import { boxBetween, eased, mixed, type Box, type Size } from '@drawing/geometry';
import type { OverlapCount } from '@worker/compose/overlapCount';
import type { Pairing } from '@worker/naming/pairing';
import { briefCount, sizeInWords } from '@workspace/text/words';
import { useViewing } from '@parts/pictures/useStyle';
import type { PlayerPosition } from '@parts/player/usePlayer';
import { Frame } from '@parts/story/Frame';
import { useIsPresenting } from '@state/user/settings';
import { useSize } from '@ui/useSize';
import { rejectionOf, type RuleNames } from '../composition/rejection';
import { cardsOf, type Card, type Cards } from './cards';
import styles from './Count.module.css';
import { inGrid, inPiles } from './countLayout';
import { leftOutOf, reasonFor, type CountStep, type CountStepName } from './countSteps';

interface Props {
  readonly count: OverlapCount;
  readonly names: RuleNames;
  readonly steps: readonly CountStep[];
  readonly moment: PlayerPosition;
  readonly onOpen: (overlap: Pairing) => void;
}

/** In sizes of the text. */
export const REASON_HEIGHT = 2.4;
const FOOT_HEIGHT = 5.2;

export function arrange(
  { piles, struck }: OverlapCount,
  { all, frames }: Cards,
  size: Size,
  textSize: number,
) {
  const [overlap, composite] = [frames.overlap, frames.composite].map(({ width, height }) => width / height);
  const whole = { x: 0, y: 0, ...size };
  const aside = inGrid(
    struck.length,
    { ...whole, height: 4 * textSize },
    { aspect: overlap, foot: 0, widths: [26, 70] },
  );
  const below = { ...whole, y: aside.bottom, height: size.height - aside.bottom };
  const widths = [11 * textSize, 34 * textSize] as const;
  return {
    aside,
    laidOut: inGrid(all.length, whole, {
      aspect: overlap,
      foot: REASON_HEIGHT * textSize,
      widths: [6.5 * textSize, 20 * textSize],
    }),
    composed: inGrid(all.length - struck.length, below, { aspect: composite, foot: 0, widths }),
    piled: inPiles(
      piles.map(({ overlaps }) => overlaps.length),
      below,
      { aspect: composite, foot: FOOT_HEIGHT * textSize, widths },
      piles.map(({ term }) => term.matches > 1n),
    ),
  };
}

/** The overlaps as cards, on their way from a table of all to the piles of their terms. */
export function Piles({ count, names, steps, moment: { step, progress }, onOpen }: Props) {
  const room = useRef<HTMLDivElement>(null);
  const size = useSize(room);
  const viewing = useViewing();
  const textSize = useIsPresenting() ? Math.max(14, size.width / 105) : 12;
  const cards = useMemo(() => cardsOf(count, viewing), [count, viewing]);
  const { laidOut, aside, composed, piled } = useMemo(
    () => arrange(count, cards, size, textSize),
    [count, cards, size, textSize],
  );

  /** How far the first of some steps has come. */
  const done = (...wanted: CountStepName[]) => {
    const place = steps.findIndex(({ name }) => wanted.includes(name));
    return place < 0 || step < place ? 0 : step === place ? progress : 1;
  };
  const [struck, matching, counted] = [done('strike'), done('match'), done('count')];
  // The cards first make room, and then change.
  const [setAside, composing] = [
    eased(Math.min(1, done('compose') / 0.4)),
    Math.max(0, done('compose') - 0.4) / 0.6,
  ];
  const gathered = eased(done('pile', 'count'));
  const admitted = cards.all.filter(({ term }) => term !== undefined);
  const boxOf = (card: Card, index: number) =>
    card.term === undefined
      ? boxBetween(laidOut.boxes[index], aside.boxes[card.rank], setAside)
      : boxBetween(
          boxBetween(laidOut.boxes[index], composed.boxes[admitted.indexOf(card)], setAside),
          piled.boxes[card.rank],
          gathered,
        );
  const height = mixed(mixed(laidOut.bottom, composed.bottom, setAside), piled.bottom, gathered);
  const leftOut = leftOutOf(count);

  return (
    <div className={styles.count} style={{ fontSize: textSize }}>
      <div ref={room} className={styles.room}>
        <ul aria-label="Overlaps" style={{ height: Math.floor(height), opacity: done('lay out') }}>
          {size.width > 0 &&
            cards.all.map((card, index) => {
              const { overlap, term } = card;
              const reason = rejectionOf(overlap.scene, names, viewing.directed)?.brief;
              const fate =
                term === undefined
                  ? struck === 1 && `rejected: ${reason ?? ''}`
                  : gathered === 1 && `gives term ${term}`;
              const label = [
                overlap.text,
                overlap.size > 1n && `${briefCount(overlap.size)} like this`,
                overlap.note,
                fate,
              ]
                .filter(Boolean)
                .join('; ');
              const remark = (struck > 0 && reason) || overlap.originsText;
              const shown = overlap.originsText ? 1 : struck;
              const foot = remark ? REASON_HEIGHT * textSize * shown * (1 - setAside) : 0;
              return (
                <li
                  key={index}
                  data-term={term ?? 'rejected'}
                  style={{ ...placed(boxOf(card, index)), zIndex: term && card.rank + 1 }}
                >
                  <button
                    type="button"
                    aria-label={label}
                    title={label}
                    className={styles.card}
                    style={{ '--struck': term ? 0 : struck, paddingBottom: foot }}
                    onClick={() => onOpen(overlap)}
                  >
                    <CardPicture
                      card={card}
                      frames={cards.frames}
                      isStruck={term === undefined && struck > 0}
                      widening={term ? setAside : 0}
                      composing={term ? composing : 0}
                      matching={card.pictures?.matching ? matching : 0}
                    />
                    {remark && (
                      <small style={{ opacity: shown * Math.max(0, 1 - 4 * setAside) }}>{remark}</small>
                    )}
                    {overlap.size > 1n && (term !== undefined || setAside < 0.5) && (
                      <b>×{briefCount(overlap.size)}</b>
                    )}
                  </button>
                </li>
              );
            })}
        </ul>
        {counted > 0 && (
          <ol aria-label="Piles" style={{ opacity: counted }}>
            {count.piles.map((pile, n) => (
              <li key={n} className={styles.foot} style={placed(piled.feet[n])}>
                <b>{briefCount(pile.term.matches)}</b>
                <span>
                  × term {n + 1}
                  {pile.leftOut > 0n && `, with ${briefCount(pile.leftOut)} not pictured`}
                  <small title={reasonFor(pile, names)}>{reasonFor(pile, names)}</small>
                </span>
              </li>
            ))}
          </ol>
        )}
      </div>
      {leftOut && <p className={styles.leftOut}>{leftOut}</p>}
    </div>
  );
}

const placed = ({ x, y, width, height }: Box) => ({ left: x, top: y, width, height });

const CardPicture = memo(function CardPicture({
  card: { pictures, overlap },
  frames,
  isStruck,
  widening,
  composing,
  matching,
}: {
  card: Card;
  frames: Cards['frames'];
  isStruck: boolean;
  widening: number;
  composing: number;
  matching: number;
}) {
  if (!pictures) return sizeInWords(overlap.scene.glued);
  const { x, y, width, height } = boxBetween(frames.overlap, frames.composite, widening);
  const layers =
    pictures.matching && matching > 0
      ? pictures.matching(matching)
      : pictures.composing && composing > 0
        ? pictures.composing(composing)
        : [{ ...(isStruck ? pictures.struck : pictures.overlap), role: 'arriving', opacity: 1 } as const];
  return (
    <svg aria-hidden viewBox={`${x} ${y} ${width} ${height}`}>
      <Frame layers={layers} />
    </svg>
  );
});
