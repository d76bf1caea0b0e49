import { centreOf, minus, plus, times, type Box } from '../../drawing/geometry';
import type { Point } from '../../workspace/figure';
import type { Size } from '../ui/useSize';
import type { DiagramObject } from './spec';

const [SIDE_MARGIN, NAME_HEIGHT, BOTTOM_MARGIN] = [12, 26, 8];
const LARGEST_BOX = { width: 210, height: 170 };

/** The box of each object, by name, filling the given size. */
export function placeObjects(
  objects: readonly DiagramObject[],
  size: Size,
  mirrored: boolean,
): Map<string, Box> {
  const columns = Math.max(...objects.map(({ column }) => column)) + 1;
  const rows = Math.max(...objects.map(({ row }) => row)) + 1;
  const across = share(size.width - 2 * SIDE_MARGIN, columns, 0.26, LARGEST_BOX.width);
  const down = share(
    size.height - NAME_HEIGHT - BOTTOM_MARGIN,
    rows,
    0.36,
    Math.min(LARGEST_BOX.height, across.length * 1.1),
  );
  return new Map(
    objects.map(({ name, column, row }) => [
      name,
      {
        x: SIDE_MARGIN + across.start + (mirrored ? columns - 1 - column : column) * across.pitch,
        y: NAME_HEIGHT + down.start + row * down.pitch,
        width: across.length,
        height: down.length,
      },
    ]),
  );
}

/** Divides a length among boxes and the gaps between them; `gap` is a fraction of a box. */
function share(total: number, count: number, gap: number, most: number) {
  const length = Math.max(0, Math.min(most, total / (count + (count - 1) * gap)));
  const pitch = Math.min(length * (1 + 2 * gap), (total - length) / (count - 1));
  return { length, pitch, start: (total - length - pitch * (count - 1)) / 2 };
}

const ARROW_CLEARANCE = 4;

/** Where the line from a box's centre towards a point leaves it. */
export function exitTowards(box: Box, point: Point): Point {
  const way = minus(point, centreOf(box));
  const reach = Math.min(
    (box.width / 2 + ARROW_CLEARANCE) / Math.abs(way.x),
    (box.height / 2 + ARROW_CLEARANCE) / Math.abs(way.y),
  );
  return plus(centreOf(box), times(way, reach));
}
