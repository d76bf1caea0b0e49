import { clamp, type Box, type Size } from '@drawing/geometry';
import { range } from '@engine/arrays';

// Where the cards of a count lie. Each arrangement is as large as fits, and scrolls sooner than become unreadable.

const GAP = 8;

export interface Arrangement {
  readonly boxes: readonly Box[];
  readonly bottom: number;
}

interface Cards {
  /** Width over height, of the picture alone. */
  readonly aspect: number;
  /** Under each picture, for words. */
  readonly foot: number;
  readonly widths: readonly [least: number, most: number];
}

/** Of all numbers of columns, the highest whose cards reach a share `tolerance` of the widest. `heightOf` gives the rows' pictures and other heights. */
function fitted(
  count: number,
  room: Size,
  { aspect, widths: [least, most] }: Cards,
  tolerance: number,
  heightOf: (columns: number) => { pictures: number; rest: number },
) {
  const widthIn = (columns: number) => (room.width - GAP) / columns - GAP;
  const mostColumns = clamp(Math.floor((room.width - GAP) / (least + GAP)), 1, Math.max(1, count));
  const choices = range(mostColumns).map((n) => {
    const { pictures, rest } = heightOf(n + 1);
    return {
      columns: n + 1,
      width: Math.min(most, widthIn(n + 1), ((room.height - GAP - rest) / pictures) * aspect),
    };
  });
  const enough = Math.max(least, tolerance * Math.max(...choices.map(({ width }) => width)));
  return (
    choices.findLast(({ width }) => width >= enough) ?? {
      columns: mostColumns,
      width: Math.min(most, 1.3 * least, widthIn(mostColumns)),
    }
  );
}

const leftOf = (column: number, columns: number, width: number, room: Size) =>
  (room.width - columns * (width + GAP) + GAP) / 2 + column * (width + GAP);

/** Cards in rows, in the middle of a room. */
export function inGrid(count: number, room: Box, cards: Cards): Arrangement {
  const rowsIn = (columns: number) => Math.ceil(count / columns);
  const { columns, width } = fitted(count, room, cards, 0.97, (n) => ({
    pictures: rowsIn(n),
    rest: rowsIn(n) * (cards.foot + GAP),
  }));
  const height = width / cards.aspect + cards.foot;
  const total = rowsIn(columns) * (height + GAP) + GAP;
  const top = room.y + GAP + Math.max(0, room.height - total) / 2;
  const boxes = range(count).map((n) => ({
    x: leftOf(n % columns, columns, width, room),
    y: top + Math.floor(n / columns) * (height + GAP),
    width,
    height,
  }));
  return { boxes, bottom: count === 0 ? room.y : top + total - GAP };
}

/** From one card of a pile to the next, in heights of a card: apart if there is room, and otherwise overlapping. */
const RISES = [1.04, 0.6, 0.35];

const FEW_PILES = 6;

export interface Piles extends Arrangement {
  /** For the words under each pile. */
  readonly feet: readonly Box[];
}

const sum = (numbers: readonly number[]) => numbers.reduce((a, b) => a + b, 0);

/**
 * Piles of so many cards each, listed from the foot up. They stand side by side in rows. Of many, those with most to
 * say come first, where they are seen without scrolling. One that has no reason to give needs half a foot.
 */
export function inPiles(
  heights: readonly number[],
  room: Box,
  cards: Cards,
  hasReason = heights.map((height) => height > 1),
): Piles {
  const areFew = heights.length <= FEW_PILES;
  const order = range(heights.length).sort((a, b) =>
    areFew ? 0 : heights[b] - heights[a] || Number(hasReason[b]) - Number(hasReason[a]),
  );
  const risingBy = (rise: number): Piles => {
    const rowsOf = (columns: number) =>
      range(Math.ceil(order.length / columns)).map((row) => {
        const piles = order.slice(row * columns, (row + 1) * columns);
        const foot = piles.some((pile) => hasReason[pile]) ? cards.foot : cards.foot / 2;
        return { pictures: 1 + rise * (Math.max(...piles.map((pile) => heights[pile])) - 1), foot };
      });
    // Piles are compared best side by side, so fewer rows are worth somewhat smaller cards.
    const { columns, width } = fitted(order.length, room, cards, areFew ? 0.75 : 0.95, (n) => ({
      pictures: sum(rowsOf(n).map(({ pictures }) => pictures)),
      rest: sum(rowsOf(n).map(({ foot }) => foot + GAP)),
    }));

    const [height, rows] = [width / cards.aspect, rowsOf(columns)];
    const lengths = rows.map(({ pictures, foot }) => pictures * height + foot + GAP);
    const top = room.y + GAP + Math.max(0, room.height - sum(lengths) - GAP) / 2;
    const feet = heights.map((_, pile) => {
      const place = order.indexOf(pile);
      const row = Math.floor(place / columns);
      const y = top + sum(lengths.slice(0, row + 1)) - rows[row].foot - GAP;
      return { x: leftOf(place % columns, columns, width, room), y, width, height: rows[row].foot };
    });
    const boxes = feet.flatMap((foot, n) =>
      range(heights[n]).map((level) => ({ ...foot, y: foot.y - height * (1 + level * rise), height })),
    );
    return { boxes, feet, bottom: top + sum(lengths) };
  };
  const ways = RISES.map(risingBy);
  return (
    ways.find(({ bottom }) => bottom <= room.y + room.height + 1) ?? ways[Math.max(...heights) > 4 ? 2 : 0]
  );
}
