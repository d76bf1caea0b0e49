import fc from 'fast-check';
import { expect, test } from 'vitest';
import { often } from '@testing/properties';
import { extentOf, layOut, roomIn } from './grid';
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
      often(0.5, 'three boxes or more', cells.length > 2);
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

test('a fork starts between its rows, its boxes are alike, and its arrows have their gap', () => {
  const fork = [
    [2, 0.5],
    [1, 0],
    [0, 0],
    [0, 1],
  ];
  fc.assert(
    fc.property(
      size(40, 250),
      pages,
      fc.integer({ min: 3, max: 8 }),
      fc.nat(30),
      (need, page, gap, footWidth) => {
        often(0.15, 'an upright page', page.direction === 'upright');
        const cells = fork.map(([column, row]) => ({ name: `${column},${row}`, column, row, need }));
        const layout = layOut(cells, { ...page, gap, footWidth }, Infinity);
        const [start, next, upper, lower] = layout.boxes.values();
        const [along, across, length] =
          page.direction === 'upright' ? ['y', 'x', 'height'] : ['x', 'y', 'width'];
        expect(start[across]).toBeCloseTo((upper[across] + lower[across]) / 2);
        expect(Math.abs(next[along] - start[along]) - start[length]).toBeGreaterThan(
          gap * page.textSize - 0.01,
        );
        for (const side of ['width', 'height']) {
          for (const box of [next, upper, lower]) expect(box[side]).toBeCloseTo(start[side]);
          expect(extentOf(layout)[side]).toBeLessThan(page.size[side] + 2);
        }
      },
    ),
  );
});
