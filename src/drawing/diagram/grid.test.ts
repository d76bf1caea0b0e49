import fc from 'fast-check';
import { expect, test } from 'vitest';
import { layOut, roomIn } from './grid';
import { RADIUS } from './objectDrawings';

/** The columns that each row of a composition fills. */
const PLACES = [[0, 1, 2, 3, 4, 5, 6], [0, 1, 3, 5, 6], [3]].flatMap((columns, row) =>
  columns.map((column) => ({ name: `${column},${row}`, column, row })),
);
const size = (min, max) => fc.record({ width: fc.integer({ min, max }), height: fc.integer({ min, max }) });
const cellLists = fc
  .array(size(33, 250), { minLength: PLACES.length, maxLength: PLACES.length })
  .map((needs) => PLACES.map((place, n) => ({ ...place, need: needs[n] })));
const pages = fc.record({
  size: size(340, 1900),
  textSize: fc.constant(13),
  direction: fc.constantFrom('leftward', 'rightward', 'upright'),
});

const areApart = (a, b) => a.x + a.width < b.x || a.y + a.height < b.y;

test('boxes lie apart, hold their graphs, and fill the page in one direction', () => {
  fc.assert(
    fc.property(cellLists, pages, (cells, page) => {
      const layout = layOut(cells, page, Infinity);
      const boxes = [...layout.boxes.values()];
      expect(boxes.every((a, n) => boxes.slice(0, n).every((b) => areApart(a, b) || areApart(b, a)))).toBe(
        true,
      );

      const zoom = layout.radius / RADIUS;
      const slack = ({ need }, n) => {
        const room = roomIn(boxes[n], layout.radius);
        return Math.min(room.width - need.width * zoom, room.height - need.height * zoom);
      };
      expect(Math.min(...cells.map(slack))).toBeCloseTo(0);

      const margins = [
        Math.min(...boxes.flatMap(({ x, width }) => [x, page.size.width - x - width])),
        Math.min(...boxes.flatMap(({ y, height }) => [y, page.size.height - y - height])),
      ];
      expect(Math.min(...margins)).toBeGreaterThan(0);
      expect(Math.min(...margins)).toBeLessThan(page.textSize);
    }),
  );
});
