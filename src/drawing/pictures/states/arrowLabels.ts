import type { Point } from '@workspace/figure/figure';
import type { Box } from '../../geometry';
import { textWidth } from '../captions';

export interface Labelled {
  readonly label: string;
  /** Where the label is clear of all cards, the best place first. */
  readonly spots: readonly Point[];
}

export const LABEL_SIZE = 13;
const LABEL_HEIGHT = 18;

export const labelWidth = (label: string): number => textWidth(label, LABEL_SIZE) + 2;

export function labelBox(label: string, { x, y }: Point): Box {
  const width = labelWidth(label);
  return { x: x - width / 2, y: y - LABEL_HEIGHT / 2, width, height: LABEL_HEIGHT };
}

const areApart = (a: Box, b: Box): boolean =>
  a.x + a.width <= b.x || b.x + b.width <= a.x || a.y + a.height <= b.y || b.y + b.height <= a.y;

/** Each arrow in turn takes the first of its spots that is still free. One that finds none goes without a label. */
export function placeLabels<Arrow extends Labelled>(
  arrows: Iterable<Arrow>,
  spotsOf = (arrow: Arrow) => arrow.spots,
): Map<Arrow, Point> {
  const places = new Map<Arrow, Point>();
  const taken: Box[] = [];
  for (const arrow of arrows) {
    const box = labelBox(arrow.label, { x: 0, y: 0 });
    const boxAt = ({ x, y }: Point) => ({ ...box, x: box.x + x, y: box.y + y });
    const spot = spotsOf(arrow).find((spot) => isClear(boxAt(spot), taken));
    if (!spot) continue;
    places.set(arrow, spot);
    taken.push(boxAt(spot));
  }
  return places;
}

export const isClear = (box: Box, others: readonly Box[]): boolean =>
  others.every((other) => areApart(box, other));

/** The labels when some arrows choose first. The others stay where they rest, or give way, so that none jumps about. */
export function labelsFavouring<Arrow extends Labelled & { readonly restsAt?: Point }>(
  arrows: readonly Arrow[],
  favoured: readonly Arrow[],
): Map<Arrow, Point> {
  const first = new Set(favoured);
  return placeLabels(new Set([...favoured, ...arrows]), (arrow) => [
    ...(arrow.restsAt ? [arrow.restsAt] : []),
    ...(first.has(arrow) ? arrow.spots : []),
  ]);
}
