import type { Point } from '@workspace/figure/figure';
import { centreOf, minus, ORIGIN, plus, times, type Box, type Size } from '../geometry';
import { zoomToFit, type Room } from './drawing';
import { polyline, type Mark, type Picture, type TextMark } from './picture';

const POINT = /(-?[\d.]+)[ ,](-?[\d.]+)/g;

/** Path data with each of its points in another place. */
export const withPoints = (path: string, place: (point: Point) => Point): string =>
  path.replace(POINT, (_, x: string, y: string) =>
    polyline([place({ x: Number(x), y: Number(y) })]).slice(1),
  );

/** The points of path data, with those that only steer a curve. */
export const pointsOf = (path: string): Point[] =>
  Array.from(path.matchAll(POINT), ([, x, y]) => ({ x: Number(x), y: Number(y) }));

/** The marks scaled about the origin, and then shifted. */
export function moved(marks: readonly Mark[], shift: Point, scale = 1): Mark[] {
  const place = (point: Point) => plus(times(point, scale), shift);
  return marks.map((mark) => {
    if ('text' in mark) return { ...mark, at: place(mark.at), size: mark.size * scale };
    const paint = { width: (mark.width ?? 1) * scale, dash: mark.dash?.map((length) => length * scale) };
    if ('centre' in mark)
      return { ...mark, ...paint, centre: place(mark.centre), radius: mark.radius * scale };
    return { ...mark, ...paint, path: withPoints(mark.path, place) };
  });
}

/** The marks that lie in a box, as a picture that fits a room. */
export function cropped(marks: readonly Mark[], box: Box, room: Room): Picture {
  const scale = zoomToFit(box, room);
  return {
    width: box.width * scale,
    height: box.height * scale,
    marks: moved(marks, times(box, -scale), scale),
  };
}

type Align = 'start' | 'middle';

/** Pictures side by side, with their middles level or their tops. */
export function inRow(pictures: readonly Picture[], gap: number, align: Align = 'middle'): Picture {
  const height = pictures.reduce((most, picture) => Math.max(most, picture.height), 0);
  let x = -gap;
  const marks = pictures.flatMap((picture) =>
    moved(picture.marks, {
      x: (x += gap + picture.width) - picture.width,
      y: align === 'start' ? 0 : (height - picture.height) / 2,
    }),
  );
  return { width: Math.max(0, x), height, marks };
}

export function inColumn(pictures: readonly Picture[], gap: number, align: Align = 'start'): Picture {
  const width = pictures.reduce((most, picture) => Math.max(most, picture.width), 0);
  let y = -gap;
  const marks = pictures.flatMap((picture) =>
    moved(picture.marks, {
      x: align === 'start' ? 0 : (width - picture.width) / 2,
      y: (y += gap + picture.height) - picture.height,
    }),
  );
  return { width, height: Math.max(0, y), marks };
}

/** Pictures that run on in lines, as words do. */
export function inLines(pictures: readonly Picture[], width: number, gap: number, align?: Align): Picture {
  const lines: Picture[][] = [];
  let left = 0;
  for (const picture of pictures) {
    if (picture.width > left || lines.length === 0) [lines[lines.length], left] = [[], width];
    lines[lines.length - 1].push(picture);
    left -= picture.width + gap;
  }
  return inColumn(
    lines.map((line) => inRow(line, gap, align)),
    2 * gap,
  );
}

/** No font is at hand to measure with, so this is a generous mean. */
const CHARACTER_WIDTH = 0.56;

export function words(text: string, size: number, more?: Partial<TextMark>): Picture {
  const [width, height] = [Array.from(text).length * size * CHARACTER_WIDTH, size * 1.3];
  return {
    width,
    height,
    marks: [{ text, size, colour: 'ink', at: { x: width / 2, y: height / 2 }, ...more }],
  };
}

/** Text broken into lines of at most a width. */
export function wrapped(text: string, size: number, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const longer = `${lines.at(-1) ?? ''} ${word}`;
    if (lines.length > 0 && words(longer, size).width <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** Text in centred lines of at most a width. */
export function paragraph(text: string, size: number, width: number, more?: Partial<TextMark>): Picture {
  return inColumn(
    wrapped(text, size, width).map((line) => words(line, size, more)),
    0,
    'middle',
  );
}

export const padded = ({ width, height, marks }: Picture, margin = 10): Picture => ({
  width: width + 2 * margin,
  height: height + 2 * margin,
  marks: moved(marks, { x: margin, y: margin }),
});

export const centredIn = (box: Box, { width, height, marks }: Picture): Mark[] =>
  moved(marks, minus(centreOf(box), { x: width / 2, y: height / 2 }));

export const scaled = ({ width, height, marks }: Picture, scale: number): Picture => ({
  width: width * scale,
  height: height * scale,
  marks: moved(marks, ORIGIN, scale),
});

/** The room in which each of some pictures fits. */
export const sizeOfAll = (pictures: readonly Size[]): Size => ({
  width: Math.max(...pictures.map(({ width }) => width)),
  height: Math.max(...pictures.map(({ height }) => height)),
});
