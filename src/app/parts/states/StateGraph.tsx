import { Maximize, ZoomIn, ZoomOut } from 'lucide-react';
import { useEffectEvent, useLayoutEffect, useMemo, useRef, type KeyboardEvent } from 'react';
import { cheapest } from '@drawing/cheapest';
import { boxAround, clamp, cornersOf, minus } from '@drawing/geometry';
import type { Card } from '@drawing/pictures/states/routes';
import { isDeadEnd, type DrawnState } from '@drawing/pictures/states/stateGraph';
import {
  arrowMarks,
  labelMarks,
  layOutStates,
  leftwards,
  type Arrow,
} from '@drawing/pictures/states/stateLayout';
import { arrowsAlong, arrowsFrom, cardSize, statesPicture } from '@drawing/pictures/states/statesPicture';
import { Thumbnails } from '@drawing/pictures/states/thumbnails';
import type { Figure, Point } from '@workspace/figure/figure';
import { useIsPresenting, useMirrored } from '@state/user/settings';
import { IconButton } from '@ui/controls/Button';
import { useSize } from '@ui/useSize';
import { useStateFor } from '@ui/useStateFor';
import { useExportable } from '@state/exportable';
import { ARROW_DIRECTIONS } from '@ui/input/useKeys';
import { pictureFormats } from '../export/formats';
import { TypeLegend } from '../Legend';
import { batched, Marks } from '../pictures/Marks';
import { useStyle } from '../pictures/useStyle';
import { StateCard } from './StateCard';
import styles from './StateGraph.module.css';
import { useViewport } from './useViewport';

/** States are given by their indices, and one that is not drawn by a number below 0. */
interface Props {
  /** As it stands in a sentence: "state space". */
  readonly name: string;
  readonly states: readonly DrawnState[];
  /** It is lit, and ends at the current state. */
  readonly way: readonly number[];
  /** The end of an arrow from the current state that is picked out. */
  readonly pointed?: number;
  readonly noteOf: (state: number) => string;
  readonly shadeOf?: (state: number) => number;
  /** Another drawing of a state, in place of its own. */
  readonly figureOf?: (state: number) => Figure | undefined;
  /** Whichever way rules read, as beside an axis of numbers. */
  readonly runsRightwards?: boolean;
  readonly onChoose: (state: number) => void;
}

/** At a smaller zoom the cards are hard to read, so the picture opens on a part of itself. */
const LEGIBLE_ZOOM = { usual: 0.72, inTalk: 1 };
/** A small pane zooms out further, until it is so many cards wide and high: one or two alone show no graph. */
const CARDS_IN_VIEW = { across: 6.5, down: 4 };
const SMALLEST_ZOOM = 0.55;
const ZOOM_STEP = 1.4;
const MARGIN = 24;
const HEIGHT_FOR_LEGEND = 420;
/** So many states of the way are kept in view, where there is room. */
const RECENT_STATES = 4;

/** States as pictures and their steps as arrows, on a sheet that pans and zooms. */
export function StateGraph(props: Props) {
  const { name, states, way, pointed, noteOf, shadeOf, figureOf, runsRightwards, onChoose } = props;
  const style = useStyle();
  const thumbnails = useMemo(
    () =>
      new Thumbnails(
        states.map(({ figure }) => figure),
        style,
      ),
    [states, style],
  );
  const mirrored = useMirrored() || runsRightwards;
  const layout = useMemo(() => {
    const rightwards = layOutStates(states, cardSize(thumbnails.room));
    return mirrored ? rightwards : leftwards(rightwards);
  }, [states, thumbnails, mirrored]);
  const { width, height, cards, arrows } = layout;
  const contents = states.map((state, index) => ({
    figure: figureOf?.(index) ?? state.figure,
    note: noteOf(index),
    isDeadEnd: isDeadEnd(state),
  }));
  useExportable(
    `The ${name}`,
    pictureFormats(() => statesPicture(layout, contents, thumbnails, way)),
  );

  const current = way.at(-1) ?? -1;
  const home = Math.max(0, current);
  const [inspected, inspect] = useStateFor<number>(states);
  const plainArrows = useMemo(() => <Marks marks={batched(arrowMarks(arrows, 'plain'))} />, [arrows]);
  const [touched, touch] = useStateFor<Arrow>(layout);
  const emphasis = {
    pointed: [
      ...(touched ? [touched] : []),
      ...arrowsAlong(layout, [current, pointed ?? -1]),
      ...arrowsFrom(layout, inspected),
    ],
    lit: arrowsAlong(layout, way),
    onward: arrowsFrom(layout, current),
  };

  const frame = useRef<HTMLDivElement>(null);
  const viewport = useViewport(frame);
  const size = useSize(frame);
  const whole = useRef<HTMLDivElement>(null);
  const hasLegend = useSize(whole).height >= HEIGHT_FOR_LEGEND && thumbnails.legend.size > 0;
  const legible = clamp(
    Math.min(
      size.width / (CARDS_IN_VIEW.across * cards[0].width),
      size.height / (CARDS_IN_VIEW.down * cards[0].height),
    ),
    SMALLEST_ZOOM,
    LEGIBLE_ZOOM[useIsPresenting() ? 'inTalk' : 'usual'],
  );
  const around = (indices: readonly number[]) =>
    boxAround(
      indices.flatMap((index) => cornersOf(cards[index])),
      MARGIN,
    );
  // States that come again in the same places, as when a rate changes, leave the view alone.
  const arrangement = [size.width, size.height, legible, mirrored, ...states.map(({ key }) => key)].join();
  const shownArrangement = useRef<string>(undefined);
  const showHome = useEffectEvent(() => {
    const next = states[home].jumps.flatMap(({ to }) => to ?? []);
    const recent = way.slice(-RECENT_STATES).filter((state) => state >= 0);
    if (shownArrangement.current !== arrangement) viewport.centre(layout, cards[home], legible);
    else viewport.reveal([[home, ...recent], [home, ...next], [home]].map(around));
    shownArrangement.current = arrangement;
  });
  useLayoutEffect(() => showHome(), [arrangement, home]);

  const onKeyDown = (event: KeyboardEvent, from: number) => {
    const direction = ARROW_DIRECTIONS[event.key];
    if (!direction) return;
    event.preventDefault();
    const buttons = frame.current?.querySelectorAll('button');
    buttons?.[nextCard(cards, from, direction)].focus({ preventScroll: true });
  };

  return (
    <div ref={whole} role="group" aria-label={`Picture of the ${name}`} className={styles.graph}>
      <div ref={frame} className={styles.frame} data-has-legend={hasLegend}>
        <div className={styles.sheet} style={{ width, height }}>
          <svg width={width} height={height} aria-hidden>
            {plainArrows}
            <Marks marks={arrowMarks(emphasis.lit, 'lit')} />
            <Marks marks={arrowMarks(emphasis.pointed, 'pointed')} />
            <Marks marks={labelMarks(layout, emphasis)} />
            <g className={styles.targets} onPointerLeave={() => touch(undefined)}>
              {arrows.map((arrow, n) => (
                <path key={n} d={arrow.line} onPointerEnter={() => touch(arrow)} />
              ))}
            </g>
          </svg>
          {states.map(({ key }, index) => (
            <StateCard
              key={key}
              box={cards[index]}
              content={contents[index]}
              thumbnails={thumbnails}
              shade={shadeOf?.(index)}
              aria-current={index === current}
              data-is-on-way={way.includes(index)}
              data-is-pointed={index === pointed}
              tabIndex={index === home ? 0 : -1}
              onClick={() => onChoose(index)}
              onKeyDown={(event) => onKeyDown(event, index)}
              onPointerEnter={() => inspect(index)}
              onPointerLeave={() => inspect(undefined)}
              onFocus={({ target }) => {
                if (!target.matches(':focus-visible')) return;
                inspect(index);
                viewport.reveal([around([index])]);
              }}
              onBlur={() => inspect(undefined)}
            />
          ))}
        </div>
      </div>
      {hasLegend && (
        <div className={styles.legend}>
          <TypeLegend types={[...thumbnails.legend.keys()]} />
        </div>
      )}
      <div className={styles.zoom} data-on-hover>
        <IconButton icon={ZoomIn} label="Zoom in" onClick={() => viewport.zoomBy(ZOOM_STEP)} />
        <IconButton icon={ZoomOut} label="Zoom out" onClick={() => viewport.zoomBy(1 / ZOOM_STEP)} />
        <IconButton icon={Maximize} label={`Fit the ${name}`} onClick={() => viewport.fit(layout)} />
      </div>
    </div>
  );
}

/** The nearest card in a direction, or the same one at the rim. */
function nextCard(cards: readonly Card[], from: number, direction: Point): number {
  const next = cheapest(cards, (card) => {
    const { x, y } = minus(card, cards[from]);
    const [along, across] = [x * direction.x + y * direction.y, x * direction.y + y * direction.x];
    if (card === cards[from]) return Number.MAX_SAFE_INTEGER;
    return along > 0 ? along + 2 * Math.abs(across) : Infinity;
  });
  return cards.indexOf(next);
}
