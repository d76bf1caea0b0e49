import type { Point } from '../../../workspace/figure/figure';
import { cheapest } from '../../cheapest';
import { clamp, distance, type Box } from '../../geometry';
import { inLayers } from '../../layout/layers';
import { withPoints } from '../arrange';
import { shortened, textWidth } from '../captions';
import type { Colour, Mark } from '../picture';
import { routeBetween, type Card, type Route } from './routes';
import { linksOf, type DrawnState, type Link } from './stateGraph';

export interface Arrow extends Link, Omit<Route, 'spots'> {
  readonly labelAt: Point;
}

export interface StateLayout {
  readonly width: number;
  readonly height: number;
  readonly cards: readonly Card[];
  readonly arrows: readonly Arrow[];
}

const LABEL_SIZE = 13;
const LONGEST_LABEL = 30;
const [NARROWEST_GAP, WIDEST_GAP] = [64, 220];
const ROW_GAP = 34;

/** The face of names runs narrower than the one that `textWidth` knows. */
const widthOf = (label: string) => textWidth(label, LABEL_SIZE) * 0.85;

/** The states as cards of one size in columns, and the labelled arrows between them. */
export function layOutStates(states: readonly DrawnState[], size: Omit<Box, 'x' | 'y'>): StateLayout {
  const links = linksOf(states).map((link) => ({ ...link, label: shortened(link.label, LONGEST_LABEL) }));
  const widest = links.reduce((most, { label }) => Math.max(most, widthOf(label)), 0);
  const depths = states.map(({ depth }) => depth);
  const crowding = crowdingOf(depths, links);
  const gap = clamp(widest + 24 + 18 * crowding, NARROWEST_GAP, WIDEST_GAP);
  const cards = inLayers(depths, links).map(({ column, row }) => ({
    ...{ column, row, ...size },
    x: ROW_GAP / 2 + column * (size.width + gap),
    y: ROW_GAP + row * (size.height + ROW_GAP),
  }));

  const taken: Box[] = [...cards];
  // A short arrow has the fewest places for its label, so it chooses first.
  const lengthOf = ({ from, to }: Link) => distance(cards[from], cards[to]);
  const arrows = links
    .toSorted((a, b) => lengthOf(a) - lengthOf(b))
    .map((link): Arrow => {
      const { spots, ...route } = routeBetween(cards[link.from], cards[link.to], gap);
      const [width, height] = [widthOf(link.label) + 4, LABEL_SIZE + 1];
      const boxAt = ({ x, y }: Point) => ({ x: x - width / 2, y: y - height / 2, width, height });
      const labelAt = cheapest(spots, (spot) =>
        taken.reduce((sum, box) => sum + overlap(box, boxAt(spot)), 0),
      );
      taken.push(boxAt(labelAt));
      return { ...link, ...route, labelAt };
    });
  return {
    width: taken.reduce((most, { x, width }) => Math.max(most, x + width), 0) + ROW_GAP / 2,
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
      return { ...arrow, line, head, tail, labelAt: across(arrow.labelAt) };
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

function overlap(a: Box, b: Box): number {
  const width = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x);
  const height = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y);
  return Math.max(0, width) * Math.max(0, height);
}

const LOOKS = {
  plain: { line: 'line-strong', text: 'muted', width: 1.3 },
  pointed: { line: 'ink', text: 'ink', width: 1.6 },
  lit: { line: 'accent', text: 'accent', width: 2.2 },
} satisfies Record<string, { line: Colour; text: Colour; width: number }>;

export function arrowMarks(arrows: readonly Arrow[], look: keyof typeof LOOKS): Mark[] {
  const { line: stroke, text: colour, width } = LOOKS[look];
  return [
    ...arrows.map(({ line }): Mark => ({ path: line, stroke, width })),
    ...arrows.map(({ head, tail, isTwoWay }): Mark => ({
      path: isTwoWay ? head + tail : head,
      fill: colour,
    })),
    ...arrows.map(({ label, labelAt }): Mark => ({
      text: label,
      at: labelAt,
      size: LABEL_SIZE,
      colour,
      face: 'name',
      isBacked: true,
    })),
  ];
}
