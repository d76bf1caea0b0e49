import { range } from '@engine/arrays';
import type { Size } from '@drawing/geometry';
import { draw, isPicturable, scaleToFit, type Room } from '@drawing/pictures/drawing';
import { drawRule } from '@drawing/pictures/ruleDrawing';
import type { Style } from '@drawing/pictures/style';
import { withGuardsFolded } from '@workspace/figure/patterns';
import type { Paged } from '@worker/client/lease';
import type { Term } from '@worker/listings/tally';
import type { ItemKind } from '@workspace/workspace';
import { coefficientWidth, PADDING, SIGN_WIDTH } from './cards';

/** The cards of a sum that fills its room. */
export interface Grid {
  readonly columns: number;
  readonly height: number;
  readonly room: Room;
  /** Of the text, against its size in a small card. */
  readonly textScale: number;
  readonly hasWords: boolean;
}

/** Radii of vertices. A sum scrolls sooner than go below the smallest, unless it has only one row anyway. */
const RADIUS = { inOneRow: 2.6, smallest: 6, usual: 9, largest: 30 };
const TIGHT: Room = { width: 0, height: 0, radius: RADIUS.usual };
/** Larger pictures are shrunk, so that one sprawling term does not blow up all cards. */
const LARGEST_PICTURE = { width: 380, height: 170 };
const WORDS = { line: 17, character: 6.6, narrowest: 150, lowestSum: 150 };
/** So much of one more row shows that a sum scrolls. */
const PEEK = 0.3;

function pictureSize(kind: ItemKind, { figure }: Term, style: Style): Size {
  if (!isPicturable(figure)) return { width: 120, height: 40 };
  const { box } =
    kind === 'rule'
      ? drawRule(withGuardsFolded(figure), style, false, TIGHT)
      : draw(figure, style, scaleToFit(figure, TIGHT), TIGHT.radius);
  const shrink = Math.min(1, LARGEST_PICTURE.width / box.width, LARGEST_PICTURE.height / box.height);
  return { width: box.width * shrink, height: box.height * shrink };
}

/** Halfway from the mean to the largest: the largest pictures shrink a little, so that the others can grow. */
const nearLargest = (lengths: readonly number[]) =>
  (lengths.reduce((sum, length) => sum + length / lengths.length, 0) + Math.max(0, ...lengths)) / 2;

/** Measuring costs as much as drawing, and the first page of a longer sum is only a sample anyway. */
const SAMPLED_EVERY = 3;

/** What the terms need at the usual radius. */
export function measureTerms(kind: ItemKind, { firstPage, count }: Paged<unknown, Term>, style: Style) {
  const terms = firstPage.filter((_, n) => count === firstPage.length || n % SAMPLED_EVERY === 0);
  const sizes = terms.map((term) => pictureSize(kind, term, style));
  const widths = sizes.map(({ width }, n) => width + coefficientWidth(terms[n].coefficient));
  return {
    padding: SIGN_WIDTH + PADDING[kind],
    width: Math.max(40, nearLargest(widths)),
    height: Math.max(30, nearLargest(sizes.map(({ height }) => height))),
    characters: Math.max(0, ...firstPage.map(({ words = '' }) => words.length)),
  };
}

/** The grid that shows all terms at their largest, or else one that scrolls. */
export function fitGrid(needs: ReturnType<typeof measureTerms>, count: number, space: Size): Grid {
  const hasWords = needs.characters > 0 && space.height >= WORDS.lowestSum;
  const widthIn = (columns: number) => space.width / columns - needs.padding;
  const marginIn = (columns: number, textScale = 1) => {
    const lines = (needs.characters * WORDS.character * textScale) / widthIn(columns);
    const words = hasWords ? Math.min(3, Math.ceil(lines)) * WORDS.line + 4 : 0;
    return (PADDING.vertical + words) * textScale;
  };
  const gridOf = (columns: number, height: number): Grid => {
    const width = widthIn(columns);
    const scaleBeside = (margin: number) =>
      Math.min(width / needs.width, (height - margin) / needs.height, RADIUS.largest / RADIUS.usual);
    const textScale = Math.max(1, Math.min(1.7, scaleBeside(marginIn(columns)) ** 0.4));
    const margin = marginIn(columns, textScale);
    const room = { width, height: height - margin, radius: RADIUS.usual * scaleBeside(margin) };
    return { columns, height, room, textScale, hasWords };
  };

  const mostColumns = Math.floor(space.width / (needs.padding + (hasWords ? WORDS.narrowest : 40)));
  const whole = range(Math.max(1, Math.min(count, mostColumns)))
    .map((n) => gridOf(n + 1, Math.floor(space.height / Math.ceil(Math.max(1, count) / (n + 1)))))
    .reduce((best, grid) => (grid.room.radius > best.room.radius ? grid : best));
  const isLow = space.height < WORDS.lowestSum;
  if (whole.room.radius >= (isLow ? RADIUS.inOneRow : RADIUS.smallest)) return whole;

  const width = needs.width * (isLow ? RADIUS.smallest / RADIUS.usual : 1) + needs.padding;
  const columns = Math.max(1, Math.min(count, mostColumns, Math.round(space.width / width)));
  const rows = Math.max(1, Math.round(space.height / (needs.height + marginIn(columns)) - PEEK));
  const height =
    space.height / (count > rows * columns ? rows + PEEK : Math.ceil(Math.max(1, count) / columns));
  return gridOf(columns, Math.floor(Math.max(height, 3 * PADDING.vertical)));
}
