import { centreOf, type Box } from '../geometry';
import type { TextMark } from '../pictures/picture';
import { FOOT_HEIGHT, gapsBeside, type Page } from './grid';

/** The part of a box that is left for its graph. */
export const aboveFoot = (box: Box, { footWidth, textSize }: Page): Box =>
  footWidth === undefined ? box : { ...box, height: box.height - FOOT_HEIGHT * textSize };

/** From the left of a box, the width for its name and the note beside that: up to the next name, or the page's edge. */
export function headWidth(box: Box, boxes: Iterable<Box>, { size, textSize }: Page): number {
  const { right } = gapsBeside(box, boxes);
  return Number.isFinite(right) ? box.width + right : size ? size.width - box.x : box.width + textSize;
}

/** A note at the foot of its box, if the page has them there. All shrink alike where the boxes are narrow. */
export function footnote(
  note: string | undefined,
  box: Box,
  { footWidth, textSize }: Page,
): TextMark | undefined {
  if (note === undefined || footWidth === undefined) return undefined;
  const at = { x: centreOf(box).x, y: box.y + box.height - 0.65 * FOOT_HEIGHT * textSize };
  return { text: note, at, size: Math.min(textSize, box.width / footWidth), colour: 'muted' };
}
