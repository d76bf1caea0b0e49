import type { Point } from '@workspace/figure/figure';
import type { VertexType } from '@workspace/typing/typeGraph';
import { boxAround, cornersOf, type Box } from '../geometry';
import { shortened, textWidth } from '../pictures/captions';

export const NAME_SIZE = 14;
export const BOX_HEIGHT = 32;
const LONGEST_NAME = 40;

export const nameInBox = (type: string): string => shortened(type, LONGEST_NAME) || '(untyped)';

export const widthOfType = (type: string): number =>
  2 * Math.ceil(Math.max(26, textWidth(nameInBox(type), NAME_SIZE) / 2 + 12));

export function boxOfType({ type, x = 0, y = 0 }: VertexType): Box {
  const width = widthOfType(type);
  return { x: x - width / 2, y: y - BOX_HEIGHT / 2, width, height: BOX_HEIGHT };
}

export const grown = (box: Box, margin: number): Box => boxAround(cornersOf(box), margin);

export const overlap = (a: Box, b: Box): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

/** Where a line from the middle of a box towards a point leaves it. */
export function borderTowards(box: Box, { x, y }: Point): Point {
  const [halfWidth, halfHeight] = [box.width / 2, box.height / 2];
  const [dx, dy] = [x - box.x - halfWidth, y - box.y - halfHeight];
  const share = 1 / (Math.max(Math.abs(dx) / halfWidth, Math.abs(dy) / halfHeight) || 1);
  return { x: box.x + halfWidth + dx * share, y: box.y + halfHeight + dy * share };
}

/** More subtypes than this share one arrowhead, and are laid out in columns. */
export const MOST_IN_A_ROW = 5;
