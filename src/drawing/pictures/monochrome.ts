import type { ElementKey, Point } from '@workspace/figure/figure';
import { angleFrom, boxAround, distance, ORIGIN, plus, towards } from '../geometry';
import { pointsOf, withPoints } from './arrange';
import {
  PAPER_COLOURS,
  roundedBox,
  SERIES_COLOURS,
  softened,
  type CircleMark,
  type Colour,
  type Mark,
  type Palette,
  type PathMark,
  type Picture,
} from './picture';

// Fates already differ in their strokes. What only a colour told, a shape, a shade or a dash tells here.

const [WHITE, LIGHT, DARK, BLACK] = ['ffffff', 'dddddd', 'a6a6a6', '000000'];

/** Half the side of a square vertex, in radii of a round one. */
export const SQUARE_SIZE = 0.9;

interface SeriesLook {
  /** Of a square's corners, in radii. A circle has none. */
  readonly rounding?: number;
  readonly shade: string;
  /** Of a curve, in pixels. */
  readonly dash?: readonly number[];
}

/** No two are alike, and none is the white circle of a vertex without a type. */
const SERIES_LOOKS: readonly SeriesLook[] = [
  { shade: LIGHT },
  { rounding: 0, shade: WHITE, dash: [9, 4] },
  { rounding: 0.5, shade: DARK, dash: [2, 3] },
  { rounding: 0, shade: LIGHT, dash: [10, 3, 2, 3] },
  { shade: DARK, dash: [18, 4] },
  { rounding: 0.5, shade: WHITE, dash: [10, 3, 2, 3, 2, 3] },
  { rounding: 0, shade: DARK, dash: [4, 7] },
  { rounding: 0.5, shade: LIGHT, dash: [2, 3, 2, 9] },
];

const GREYS: Palette = {
  ...PAPER_COLOURS,
  ...{ ink: BLACK, muted: '555555', line: 'e0e0e0', 'line-strong': '999999', hover: 'f3f3f3' },
  ...{ delete: BLACK, create: BLACK, forbid: '555555', halo: '333333', composite: BLACK, accent: BLACK },
  ...{ lit: 'e8e8e8', 'lit-line': '888888', 'lit-ink': BLACK },
  ...Object.fromEntries(
    SERIES_COLOURS.flatMap((colour, n) => [
      [colour, BLACK],
      [softened(colour), SERIES_LOOKS[n].shade],
    ]),
  ),
};

const lookOf = (colour?: Colour): SeriesLook | undefined =>
  SERIES_LOOKS[SERIES_COLOURS.findIndex((series) => series === colour)];

/** A vertex, a dot of a curve, or what stands for either in a legend. */
function shaped(mark: CircleMark): Mark {
  const rounding = lookOf(mark.element?.colour ?? mark.stroke)?.rounding;
  if (rounding === undefined) return mark;
  const { centre, radius, ...rest } = mark;
  return { ...rest, path: roundedBox(boxAround([centre], SQUARE_SIZE * radius), rounding * radius) };
}

/** A pinned curve, which had dashes of its own, is pale instead. */
function dashed(mark: PathMark): Mark {
  const look = mark.graph === undefined ? lookOf(mark.stroke) : undefined;
  return look ? { ...mark, dash: look.dash, opacity: mark.dash ? 0.45 : mark.opacity } : mark;
}

/** The band of clones is lighter than that of merged vertices. */
const paled = (band: CircleMark | PathMark): Mark =>
  (band.stroke ?? band.fill) === 'composite' ? { ...band, opacity: 0.11 } : band;

/** How far the end of an edge must move to meet the border of its vertex's new shape. */
function toBorder({ centre, radius, element }: CircleMark, end: Point): Point {
  const rounding = lookOf(element?.colour)?.rounding;
  if (rounding === undefined) return ORIGIN;
  const angle = angleFrom(centre, end);
  const toSide = SQUARE_SIZE / Math.max(Math.abs(Math.cos(angle)), Math.abs(Math.sin(angle)));
  const toCorner = Math.SQRT2 * SQUARE_SIZE - 0.35 * rounding;
  return towards(ORIGIN, angle, (Math.min(toSide, toCorner) - 1) * radius);
}

/** Finds the vertex at the end of an edge. Its key recurs in other graphs, which are farther away. */
function vertexFinder(marks: readonly Mark[]) {
  const discs = new Map<ElementKey, CircleMark[]>();
  for (const mark of marks)
    if (mark.role === 'disc' && mark.element && 'centre' in mark)
      discs.set(mark.element.key, [...(discs.get(mark.element.key) ?? []), mark]);
  return (key: ElementKey, end: Point) =>
    discs.get(key)?.find(({ centre, radius }) => distance(centre, end) < 2 * radius);
}

/** A picture in black, white and greys, for print. */
export function monochrome(picture: Picture): Picture {
  const vertexAt = vertexFinder(picture.marks);
  const shiftAt = (key: ElementKey, end: Point) => {
    const vertex = vertexAt(key, end);
    return vertex ? toBorder(vertex, end) : ORIGIN;
  };
  const marks = picture.marks.map((mark): Mark => {
    if ('text' in mark) return mark;
    if (mark.role === 'band') return paled(mark);
    if ('centre' in mark) return shaped(mark);
    const ends = mark.element?.ends;
    if (!ends || (mark.role !== 'line' && mark.role !== 'arrowhead')) return dashed(mark);
    const points = pointsOf(mark.path);
    const [first, last] = [points[0], points[points.length - 1]];

    const shiftOf = (point: Point) => {
      if (mark.role === 'arrowhead') return shiftAt(ends[1], first);
      if (distance(point, first) === 0) return shiftAt(ends[0], first);
      return distance(point, last) === 0 ? shiftAt(ends[1], last) : ORIGIN;
    };
    return { ...mark, path: withPoints(mark.path, (point) => plus(point, shiftOf(point))) };
  });
  return { ...picture, marks, palette: GREYS };
}
