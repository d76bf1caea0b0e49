import type { Point } from '../workspace/figure';

/** The colours of pictures on paper. On screen each name is a custom property of the theme. */
export const PAPER_COLOURS = {
  ...{ ink: '232a3a', muted: '5d667c', line: 'e1e4eb', 'line-strong': 'c5cad6', surface: 'ffffff' },
  ...{
    'series-1': '2b5bd7',
    'series-2': 'c2570c',
    'series-3': '0d7f56',
    'series-4': 'a329b5',
    'series-5': 'b42338',
    'series-6': '0b7a8c',
  },
};

export type Colour = keyof typeof PAPER_COLOURS;

export const SERIES_COLOURS = ([1, 2, 3, 4, 5, 6] as const).map((n): Colour => `series-${n}`);

export interface PathMark {
  /** SVG path data. */
  readonly path: string;
  readonly stroke?: Colour;
  readonly fill?: Colour;
  readonly width?: number;
  readonly dash?: readonly number[];
  readonly opacity?: number;
}

export interface TextMark {
  readonly text: string;
  /** The height is that of the text's middle. */
  readonly at: Point;
  readonly size: number;
  readonly colour: Colour;
  readonly anchor?: 'start' | 'end';
}

export type Mark = PathMark | TextMark;

/** A finished picture, in pixels, which the page shows and every format of export writes. */
export interface Sheet {
  readonly width: number;
  readonly height: number;
  readonly marks: readonly Mark[];
}

export const polyline = (points: readonly Point[]): string =>
  points.map(({ x, y }, n) => `${n === 0 ? 'M' : 'L'}${x.toFixed(1)} ${y.toFixed(1)}`).join('');
