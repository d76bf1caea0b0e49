import { range } from '@engine/arrays';
import { boxAround, clamp, cornersOf, type Box, type Size } from '../geometry';
import type { Room } from '../pictures/drawing';
import { RADIUS } from './objectDrawings';

/** An object's place in the grid, and the room that its graph needs. */
export interface Cell {
  readonly name: string;
  readonly column: number;
  readonly row: number;
  readonly need: Size;
}

export interface Page {
  /** Without one, or along an infinite side, the diagram takes the room that it needs. */
  readonly size?: Size;
  /** Of the objects' names. The gaps between boxes are measured in it. */
  readonly textSize: number;
  /** An upright diagram has its rows as columns, and reads from the top down. */
  readonly direction: 'leftward' | 'rightward' | 'upright';
  /** The least gap between boxes along the steps, in sizes of the text, for arrows that carry a name. */
  readonly gap?: number;
  /** With it, boxes have no names above them, but a note at their foot that is up to so many sizes of the text wide. */
  readonly footWidth?: number;
}

export interface Layout {
  readonly boxes: ReadonlyMap<string, Box>;
  /** Of a vertex, in every object that has the room. */
  readonly radius: number;
}

/** Between a graph and its box. */
const PADDING = 4;
/** Room that the graphs cannot use goes to the boxes, and then to the gaps, up to these multiples. */
const [LOOSEST_BOX, LOOSEST_GAP] = [1.25, 2.6];

/** In sizes of the text. */
export const FOOT_HEIGHT = 1.5;

/** Along one axis, in sizes of the text. A box has `foot` besides its graph, and grows to `least` if there is room. */
type Spaces = Record<'before' | 'gap' | 'after', number> & { foot?: number; least?: number };

/** The gaps hold arrows, the squares' names and, from above, the objects' names. */
function spacesOf({ direction, gap = 0, footWidth }: Page): Record<'across' | 'down', Spaces> {
  const [side, across, down] =
    direction === 'upright' ? [0.6, 3, Math.max(2, gap)] : [0.8, Math.max(1.7, gap), 2.6];
  return footWidth === undefined
    ? { across: { before: side, gap: across, after: side }, down: { before: 1.8, gap: down, after: 0.6 } }
    : {
        across: { before: 0.2, gap: across, after: 0.2, least: footWidth },
        down: { before: 0.2, gap: down, after: 0.2, foot: FOOT_HEIGHT },
      };
}

/** The box of each object. Rows and columns take the room that their graphs need, at the largest zoom that fits. */
export function layOut(cells: readonly Cell[], page: Page, largestRadius: number): Layout {
  const { direction, textSize } = page;
  const last = Math.max(...cells.map(({ column }) => column));
  const places = cells.map(({ column, row }) => {
    if (direction === 'upright') return { x: row, y: last - column };
    return { x: direction === 'rightward' ? last - column : column, y: row };
  });
  const spaces = spacesOf(page);
  const across = axis(
    places.map(({ x, y }, n) => ({ track: x, line: y, need: cells[n].need.width })),
    direction !== 'upright',
    page.size?.width ?? Infinity,
    spaces.across,
    textSize,
  );
  const down = axis(
    places.map(({ x, y }, n) => ({ track: y, line: x, need: cells[n].need.height })),
    direction === 'upright',
    page.size?.height ?? Infinity,
    spaces.down,
    textSize,
  );
  const zoom = clamp(Math.min(across.zoom, down.zoom), 0, largestRadius / RADIUS);
  const [xs, ys] = [across.at(zoom), down.at(zoom)];
  const boxes = cells.map(({ name }, n): [string, Box] => [
    name,
    { x: xs[n].start, y: ys[n].start, width: xs[n].length, height: ys[n].length },
  ]);
  return { boxes: new Map(boxes), radius: zoom * RADIUS };
}

/** From the corner of the page to just beyond the last boxes. */
export function extentOf({ boxes }: Layout): Size {
  const { x, y, width, height } = boxAround([...boxes.values()].flatMap(cornersOf), PADDING);
  return { width: x + width, height: y + height };
}

/** How far it is from each side of a box to the next box that is level with it, if there is one. */
export function gapsBeside(box: Box, boxes: Iterable<Box>): Record<'left' | 'right', number> {
  const level = [...boxes].filter(({ y, height }) => y < box.y + box.height && box.y < y + height);
  const least = (gapTo: (other: Box) => number) => Math.min(...level.map(gapTo).filter((gap) => gap >= 0));
  return {
    left: least(({ x, width }) => box.x - x - width),
    right: least(({ x }) => x - box.x - box.width),
  };
}

/** The room for the graph in a box. */
export const roomIn = ({ width, height }: Box, radius: number): Room => ({
  width: width - 2 * PADDING,
  height: height - 2 * PADDING,
  radius: RADIUS,
  largestRadius: radius,
});

/** A cell as one axis sees it: `track` counts along the axis, and `line` across it. */
interface Slot {
  readonly track: number;
  readonly line: number;
  readonly need: number;
}

const LEAST_NEED = 3.4 * RADIUS;
const sum = (numbers: readonly number[]) => numbers.reduce((a, b) => a + b, 0);

/** Divides one length among the tracks. With `spills`, a box may reach halfway into empty cells beside it. */
function axis(slots: readonly Slot[], spills: boolean, total: number, spaces: Spaces, textSize: number) {
  const count = Math.ceil(Math.max(...slots.map(({ track }) => track))) + 1;
  const isFree = (line: number, track: number) =>
    track >= 0 &&
    track < count &&
    !slots.some((slot) => Math.abs(slot.line - line) < 1 && slot.track === track);
  const isAlone = ({ line, track }: Slot) => spills && isFree(line, track - 1) && isFree(line, track + 1);
  const widest = (needOf: (slot: Slot) => number) =>
    range(count).map((n) =>
      Math.max(LEAST_NEED, ...slots.filter(({ track }) => Math.abs(track - n) < 1).map(needOf)),
    );
  const fixed = widest((slot) => (isAlone(slot) ? 0 : slot.need));
  const needs = widest((slot) =>
    isAlone(slot) ? slot.need - Math.min(fixed[slot.track - 1], fixed[slot.track + 1]) : slot.need,
  );

  const [leastGap, padding] = [spaces.gap * textSize, 2 * PADDING + (spaces.foot ?? 0) * textSize];
  const isBounded = Number.isFinite(total);
  const room = total - (spaces.before + spaces.after) * textSize - (count - 1) * leastGap - count * padding;
  const largest = Math.max(0, room / sum(needs));
  const at = (zoom: number) => {
    const stretch = isBounded ? Math.min(largest, zoom * LOOSEST_BOX) : zoom;
    const unused = room - sum(needs) * stretch;
    const lacking = (spaces.least ?? 0) * textSize - padding - Math.min(...needs) * stretch;
    const growth = Math.max(0, Math.min(lacking, unused / count));
    const lengthFor = (need: number) => need * stretch + padding + growth;
    const lengths = needs.map(lengthFor);
    const spare = isBounded ? unused - count * growth : (count - 1) * textSize;
    const extra = clamp(spare / Math.max(1, count - 1), 0, leastGap * (LOOSEST_GAP - 1));
    const first = spaces.before * textSize + (spare - extra * (count - 1)) / 2;
    const middles = lengths.map(
      (length, track) => first + sum(lengths.slice(0, track)) + track * (leastGap + extra) + length / 2,
    );
    return slots.map(({ track, need }) => {
      const [lower, upper] = [Math.floor(track), Math.ceil(track)];
      const length = Math.max(Math.min(lengths[lower], lengths[upper]), lengthFor(need));
      return { start: (middles[lower] + middles[upper] - length) / 2, length };
    });
  };
  return { zoom: largest, at };
}
