import type { Point } from '@workspace/figure/figure';
import { angleFrom } from '../../geometry';

// Marks come in points, with y running down. TikZ gets millimetres, with y running up, as people write it.

const MILLIMETRES_IN_A_POINT = 25.4 / 72.27;

export const number = (value: number, digits = 2): string => String(Number(value.toFixed(digits)));
export const points = (length: number): string => `${number(length)}pt`;
export const millimetres = (length: number): string => `${number(length * MILLIMETRES_IN_A_POINT, 1)}mm`;

export const coordinate = ({ x, y }: Point, digits = 1): string =>
  `(${number(x * MILLIMETRES_IN_A_POINT, digits)},${number(-y * MILLIMETRES_IN_A_POINT, digits)})`;

/** The direction from one point to another, anticlockwise from 0 to 359. */
export const degrees = (from: Point, to: Point): number =>
  (Math.round((-angleFrom(from, to) * 180) / Math.PI) + 360) % 360;
