import type { Point } from '@workspace/figure/figure';
import { clamp, distance, type Box } from '../../geometry';
import { inLayers } from '../../layout/layers';
import { withPoints } from '../arrange';
import { shortened } from '../captions';
import type { Colour, Mark } from '../picture';
import { isClear, LABEL_SIZE, labelBox, labelsFavouring, labelWidth, placeLabels } from './arrowLabels';
import { routeBetween, type Card, type Route } from './routes';
import { linksOf, type DrawnState, type Link } from './stateGraph';

export interface Arrow extends Link, Route {
  /** The place of its label while no arrow is picked out. It has none where others have taken the room. */
  readonly restsAt?: Point;
}

export interface StateLayout {
  readonly width: number;
  readonly height: number;
  readonly cards: readonly Card[];
  readonly arrows: readonly Arrow[];
}

const LONGEST_LABEL = 30;
const [NARROWEST_GAP, WIDEST_GAP] = [64, 220];
const ROW_GAP = 38;

/** The states as cards of one size in columns, and the labelled arrows between them. */
export function layOutStates(states: readonly DrawnState[], size: Omit<Box, 'x' | 'y'>): StateLayout {
  const links = linksOf(states).map((link) => ({ ...link, label: shortened(link.label, LONGEST_LABEL) }));
  const widest = links.reduce((most, { label }) => Math.max(most, labelWidth(label)), 0);
  const depths = states.map(({ depth }) => depth);
  const crowding = crowdingOf(depths, links);
  const gap = Math.max(widest + 16, clamp(widest + 16 + 18 * crowding, NARROWEST_GAP, WIDEST_GAP));
  const cards = inLayers(depths, links).map(({ column, row }) => ({
    ...{ column, row, ...size },
    x: ROW_GAP / 2 + column * (size.width + gap),
    y: ROW_GAP + row * (size.height + ROW_GAP),
  }));

  // A short arrow has the fewest places for its label, so it chooses first.
  const lengthOf = ({ from, to }: Link) => distance(cards[from], cards[to]);
  const routed = links
    .toSorted((a, b) => lengthOf(a) - lengthOf(b))
    .map((link): Arrow => {
      const route = routeBetween(cards[link.from], cards[link.to], gap);
      const isFree = (box: Box) => box.x > 0 && isClear(box, cards);
      return { ...link, ...route, spots: route.spots.filter((spot) => isFree(labelBox(link.label, spot))) };
    });
  const places = placeLabels(routed);
  const arrows = routed.map((arrow) => ({ ...arrow, restsAt: places.get(arrow) }));
  const boxes = [
    ...cards,
    ...arrows.flatMap(({ label, spots }) => spots.map((spot) => labelBox(label, spot))),
  ];
  return {
    width: boxes.reduce((most, { x, width }) => Math.max(most, x + width), 0) + ROW_GAP / 2,
    height: cards.reduce((most, { y, height }) => Math.max(most, y + height), 0) + ROW_GAP,
    cards,
    arrows,
  };
}

/** The same with the start on the right, for rules that read from right to left. */
export function leftwards({ width, height, cards, arrows }: StateLayout): StateLayout {
  const across = ({ x, y }: Point) => ({ x: width - x, y });
  return {
    width,
    height,
    cards: cards.map((card) => ({ ...card, x: width - card.x - card.width })),
    arrows: arrows.map((arrow) => {
      const [line, head, tail] = [arrow.line, arrow.head, arrow.tail].map((path) => withPoints(path, across));
      return {
        ...arrow,
        line,
        head,
        tail,
        spots: arrow.spots.map(across),
        restsAt: arrow.restsAt && across(arrow.restsAt),
      };
    }),
  };
}

/** The most arrows between two columns, for each row of the taller. */
function crowdingOf(depths: readonly number[], links: readonly Link[]): number {
  const rowsAt = (depth: number) => depths.filter((other) => other === depth).length;
  const shares = Array.from(new Set(depths), (depth) => {
    const leaving = links.filter(({ from }) => depths[from] === depth).length;
    return leaving / Math.max(rowsAt(depth), rowsAt(depth + 1));
  });
  return Math.max(...shares);
}

const LOOKS = {
  plain: { line: 'line-strong', text: 'muted', width: 1.3 },
  printed: { line: 'muted', text: 'muted', width: 0.9 },
  pointed: { line: 'ink', text: 'ink', width: 1.6 },
  lit: { line: 'accent', text: 'accent', width: 2.2 },
} satisfies Record<string, { line: Colour; text: Colour; width: number }>;

export const cardName = (state: number): string => `state${state + 1}`;

export function arrowMarks(arrows: readonly Arrow[], look: keyof typeof LOOKS): Mark[] {
  const { line: stroke, text: colour, width } = LOOKS[look];
  return [
    ...arrows.map(({ line, from, to, isTwoWay }): Mark => ({
      role: 'transition',
      joins: { from: cardName(from), to: cardName(to), isTwoWay },
      path: line,
      stroke,
      width,
    })),
    ...arrows.map(({ head, tail, isTwoWay }): Mark => ({
      role: 'arrowhead',
      path: isTwoWay ? head + tail : head,
      fill: colour,
    })),
  ];
}

/** The arrows that have a look of their own, and whose labels come first, in this order. */
export interface Emphasis {
  readonly pointed: readonly Arrow[];
  readonly lit: readonly Arrow[];
  /** Those from the chosen state. */
  readonly onward: readonly Arrow[];
}

/** The labels for which there is room. None covers another, or a card. */
export function labelMarks({ arrows }: StateLayout, { pointed, lit, onward }: Emphasis): Mark[] {
  return Array.from(labelsFavouring(arrows, [...pointed, ...lit, ...onward]), ([arrow, at]) => ({
    text: arrow.label,
    at,
    size: LABEL_SIZE,
    colour: LOOKS[pointed.includes(arrow) ? 'pointed' : lit.includes(arrow) ? 'lit' : 'plain'].text,
    face: 'name',
    isBacked: true,
  }));
}
