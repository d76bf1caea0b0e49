import { clamp, type Box, type Size } from '../../../../drawing/geometry';
import { range } from '../../../../engine/arrays';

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

/** No pile rises further above its first card than so many cards. */
const MOST_CARDS_APART = 3;

export interface Piles extends Arrangement {
  /** For the words under each pile. */
  readonly feet: readonly Box[];
}

/** Piles of so many cards each, side by side in rows. The cards of a high one overlap, and are listed from the foot up. */
export function inPiles(heights: readonly number[], room: Box, cards: Cards): Piles {
  const tallest = Math.max(1, ...heights);
  /** From one card to the next, in heights of a card. */
  const rise = Math.min(1.04, MOST_CARDS_APART / Math.max(1, tallest - 1));
  const rowsOf = (columns: number) =>
    range(Math.ceil(heights.length / columns)).map(
      (row) => 1 + rise * (Math.max(...heights.slice(row * columns, (row + 1) * columns)) - 1),
    );
  const sum = (numbers: readonly number[]) => numbers.reduce((a, b) => a + b, 0);
  // Piles are compared best side by side, so fewer rows are worth somewhat smaller cards.
  const { columns, width } = fitted(heights.length, room, cards, 0.75, (n) => ({
    pictures: sum(rowsOf(n)),
    rest: rowsOf(n).length * (cards.foot + GAP),
  }));

  const height = width / cards.aspect;
  const rows = rowsOf(columns).map((pictures) => pictures * height + cards.foot + GAP);
  const top = room.y + GAP + Math.max(0, room.height - sum(rows) - GAP) / 2;
  const feet = heights.map((_, n) => ({
    x: leftOf(n % columns, columns, width, room),
    y: top + sum(rows.slice(0, Math.floor(n / columns) + 1)) - cards.foot - GAP,
    width,
    height: cards.foot,
  }));
  const boxes = feet.flatMap((foot, n) =>
    range(heights[n]).map((level) => ({ ...foot, y: foot.y - height * (1 + level * rise), height })),
  );
  return { boxes, feet, bottom: top + sum(rows) };
}
