import type { ElementKey, Fate, Point } from '@workspace/figure/figure';
import type { Box } from '../geometry';

/** The colours of pictures on paper. On screen each name is a custom property of the theme. */
export const PAPER_COLOURS = {
  ...{ ink: '232a3a', muted: '5d667c', line: 'e1e4eb', 'line-strong': 'c5cad6', surface: 'ffffff' },
  ...{
    delete: 'cf3222',
    create: '0d7f56',
    forbid: '7136d9',
    halo: '3b76f6',
    composite: 'ad5100',
    accent: '2b5bd7',
  },
  ...{ hover: 'eff1f6', lit: 'fff3d4', 'lit-line': 'd69e12', 'lit-ink': '855a00' },
  // Of types and curves. None is red or green, which belong to the fates.
  ...{ 'series-1': '1f5fc9', 'series-1-soft': '94b9f8' },
  ...{ 'series-2': 'ad4e00', 'series-2-soft': 'fdc083' },
  ...{ 'series-3': '087189', 'series-3-soft': 'b2f0f0' },
  ...{ 'series-4': 'b52d7d', 'series-4-soft': 'f9b4da' },
  ...{ 'series-5': '756400', 'series-5-soft': 'f4e56e' },
  ...{ 'series-6': '7d5238', 'series-6-soft': 'd6bba3' },
  ...{ 'series-7': '52607a', 'series-7-soft': 'c9cfdb' },
  ...{ 'series-8': '4a43b8', 'series-8-soft': 'd5ccfb' },
};

export type Colour = keyof typeof PAPER_COLOURS;

export type Palette = Readonly<Record<Colour, string>>;

export const SERIES_COLOURS = ([1, 2, 3, 4, 5, 6, 7, 8] as const).map((n) => `series-${n}` as const);
export type SeriesColour = (typeof SERIES_COLOURS)[number];

export const seriesColour = (index: number): SeriesColour => SERIES_COLOURS[index % SERIES_COLOURS.length];

/** The shade for areas, on which ink can be read. The colour itself is for lines and text. */
export const softened = (colour: SeriesColour): Colour => `${colour}-soft`;

export type Look = Fate | 'silent' | 'every' | 'some';

/** The vertex or the edge that a mark is part of. */
export interface Depicted {
  readonly key: ElementKey;
  readonly look: Look;
  readonly type: string;
  readonly colour?: SeriesColour;
  /** Of a vertex. */
  readonly label?: string;
  /** Of an edge. */
  readonly ends?: readonly ElementKey[];
  /** The width of its graph's plain lines, in radii of a vertex. */
  readonly lineWidth: number;
}

/** What a mark stands for. With it TikZ has nodes and edges in place of strokes, and monochrome has shapes for types. */
export interface Meaning {
  readonly role?:
    | ('disc' | 'tint' | 'name' | 'line' | 'arrowhead' | 'caption' | 'frame' | 'halo' | 'band')
    | ('plate' | 'pattern plate' | 'sign' | 'object' | 'morphism' | 'state' | 'transition');
  /** The name of the graph that it is in, which is empty until the graph is `named`. */
  readonly graph?: string;
  readonly element?: Depicted;
  /** The name of a box. */
  readonly box?: string;
  /** The boxes that an arrow joins. The first stroke of its path is its shaft. */
  readonly joins?: { readonly from: string; readonly to: string; readonly isTwoWay?: boolean };
}

export interface Paint {
  readonly stroke?: Colour;
  readonly fill?: Colour;
  readonly width?: number;
  readonly dash?: readonly number[];
  readonly opacity?: number;
  readonly isRound?: boolean;
}

export interface PathMark extends Paint, Meaning {
  /** SVG path data, in absolute M, L, Q, C and Z. */
  readonly path: string;
}

export interface CircleMark extends Paint, Meaning {
  readonly centre: Point;
  readonly radius: number;
}

/** A stretch of a formula. Its scale and its rise above the line are in sizes of the whole text. */
export interface Span {
  readonly text: string;
  readonly isItalic: boolean;
  readonly scale: number;
  readonly rise: number;
}

export interface TextMark extends Meaning {
  readonly text: string;
  /**
   * The same text, where parts of it are set in their own ways. A writer fits them into the length, which is in sizes
   * of the text, whatever the font.
   */
  readonly formula?: { readonly spans: readonly Span[]; readonly length: number };
  /** The height is that of the text's middle. */
  readonly at: Point;
  readonly size: number;
  readonly colour: Colour;
  readonly anchor?: 'start' | 'end';
  /** In place of the page's own: the italics of a name, the upright type of mathematics, or its own italics. */
  readonly face?: 'name' | 'math' | 'italic';
  /** Whether it hides the lines under it. */
  readonly isBacked?: boolean;
}

export type Mark = PathMark | CircleMark | TextMark;

/** A finished picture, in pixels, which the page shows and every format of export writes. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly marks: readonly Mark[];
  /** In place of the paper's colours. */
  readonly palette?: Palette;
}

export const namedPicture = (name: string, picture: Picture): Picture => ({
  ...picture,
  marks: named(name, picture.marks),
});

/** The marks, with a name before that of each graph among them. */
export const named = (name: string, marks: readonly Mark[]): Mark[] =>
  marks.map((mark) => (mark.graph === undefined ? mark : { ...mark, graph: `${name} ${mark.graph}`.trim() }));

export const polyline = (points: readonly Point[]): string =>
  points.map(({ x, y }, n) => `${n === 0 ? 'M' : 'L'}${x.toFixed(1)} ${y.toFixed(1)}`).join('');

export function roundedBox({ x, y, width, height }: Box, rounding: number): string {
  const [right, bottom, r] = [x + width, y + height, Math.min(rounding, width / 2, height / 2)];
  const corner = (...numbers: number[]) => {
    const [a, b, c, d, e, f] = numbers.map((number) => number.toFixed(1));
    return `L${a} ${b}Q${c} ${d} ${e} ${f}`;
  };
  const corners = [
    corner(right - r, y, right, y, right, y + r),
    corner(right, bottom - r, right, bottom, right - r, bottom),
    corner(x + r, bottom, x, bottom, x, bottom - r),
    corner(x, y + r, x, y, x + r, y),
  ];
  return `${polyline([{ x: x + r, y }])}${corners.join('')}Z`;
}
