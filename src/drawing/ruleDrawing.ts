import { sideOf, type Figure } from '../workspace/figure';
import { draw, scaleToFit, type Drawing, type Room } from './drawing';
import { boxAround, cornersOf, type Box } from './geometry';

/** A rule's two sides in a row, each on a plate of its own, with an arrow between them. */
export interface RuleDrawing {
  readonly sides: readonly { readonly drawing: Drawing; readonly shiftX: number; readonly plate: Box }[];
  readonly arrowX: number;
  readonly box: Box;
}

/** The sides share their scale and their heights, so that the eye finds a kept vertex in both. */
export function drawRule(rule: Figure, directed: boolean, mirrored: boolean, room: Room): RuleDrawing {
  const { radius } = room;
  const gap = 7 + radius * 2;
  const padding = radius * 0.3;
  const scale = scaleToFit(rule, {
    radius,
    width: (room.width - gap) / 2,
    height: room.height - 2 * padding,
  });
  const order = mirrored ? (['input', 'output'] as const) : (['output', 'input'] as const);
  const drawings = order.map((side) => draw(sideOf(rule, side), directed, scale, radius));

  const [left, right] = drawings.map(({ box }) => box.width + 2 * padding);
  const filled = drawings.filter(({ vertices }) => vertices.length > 0);
  const { y, height } = boxAround(
    (filled.length > 0 ? filled : drawings).flatMap(({ box }) => cornersOf(box)),
    padding,
  );
  const plates = [
    { x: 0, y, width: left, height },
    { x: left + gap, y, width: right, height },
  ];
  return {
    sides: drawings.map((drawing, n) => ({
      drawing,
      plate: plates[n],
      shiftX: plates[n].x + padding - drawing.box.x,
    })),
    arrowX: left + gap / 2,
    box: { x: 0, y, width: left + gap + right, height },
  };
}
