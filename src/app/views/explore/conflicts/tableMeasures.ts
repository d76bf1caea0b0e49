import { clamp } from '@drawing/geometry';
import { textWidth } from '@drawing/pictures/captions';

/** In pixels. */
export interface TableMeasures {
  readonly fontSize: number;
  /** The width of the rows' names, and of each column after them. */
  readonly names: number;
  readonly column: number;
  readonly row: number;
  /** Whether the columns have the rows' numbers, for want of room for names. */
  readonly isNumbered: boolean;
}

/** Names are set a little larger than their text. */
const NAME_SCALE = 1.1;
const SMALLEST_FONT = 11;
const SMALLEST_DIGITS = 8;

/** A table that is no wider than its room, however many rules it has. Names get room first, up to a share, and then long counts. */
export function measureTable(
  names: readonly string[],
  room: number,
  largestFont: number,
  counts: readonly string[] = [],
): TableMeasures {
  const fontSize = clamp(room / (2.2 * names.length + 8), SMALLEST_FONT, largestFont);
  const longest = Math.max(...names.map((name) => textWidth(name, fontSize * NAME_SCALE))) + fontSize;
  const square = 3 * fontSize;
  const named = Math.max(square, longest);
  if (longest + names.length * named <= room) {
    const forCounts = counts.reduce((most, text) => Math.max(most, textWidth(text, fontSize) + fontSize), 0);
    const column = clamp(forCounts, named, (room - longest) / names.length);
    return { fontSize, names: longest, column, row: square, isNumbered: false };
  }
  const forNames = Math.min(longest + 2 * fontSize, Math.max(0.3 * room, room - names.length * square));
  const column = Math.min(square, Math.floor((room - forNames) / names.length));
  return { fontSize, names: forNames, column, row: Math.max(column, 2 * fontSize), isNumbered: true };
}

/** The size at which a number fits into a column. It is 0 where none can be read: the colour and the tooltip remain. */
export function digitSize(text: string, { fontSize, column }: TableMeasures): number {
  const size = Math.min(fontSize, (column - 5) / textWidth(text, 1));
  return size >= SMALLEST_DIGITS ? size : 0;
}
