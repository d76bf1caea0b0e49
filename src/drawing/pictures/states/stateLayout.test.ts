import fc from 'fast-check';
import { expect, test } from 'vitest';
import { often, runs } from '@testing/properties';
import { EMPTY_FIGURE } from '@workspace/figure/figure';
import { contains } from '../../geometry';
import { isClear, labelBox } from './arrowLabels';
import { routeBetween } from './routes';
import { arrowsFrom } from './statesPicture';
import { labelMarks, layOutStates, leftwards } from './stateLayout';

const SIZE = { width: 100, height: 70 };

const stateGraphs = fc.integer({ min: 1, max: 9 }).chain((count) =>
  fc.array(
    fc.record({
      key: fc.constant(''),
      figure: fc.constant(EMPTY_FIGURE),
      depth: fc.nat(4),
      jumps: fc.array(
        fc.record({
          to: fc.nat(count - 1),
          rule: fc.constantFrom('a', 'Move', 'W'.repeat(60)),
          matches: fc.integer({ min: 1, max: 3 }),
        }),
        { maxLength: 7 },
      ),
    }),
    { minLength: count, maxLength: count },
  ),
);

test('cards lie apart and within the sheet, and no arrow runs through one', () => {
  fc.assert(
    fc.property(stateGraphs, (states) => {
      const { cards, arrows, width, height } = layOutStates(states, SIZE);
      often(
        0.3,
        'an arrow past a column',
        arrows.some(({ from, to }) => Math.abs(cards[from].column - cards[to].column) > 1),
      );
      expect(new Set(cards.map(({ x, y }) => `${x} ${y}`)).size).toBe(states.length);
      expect(cards.every((card) => card.x + card.width < width && card.y + card.height < height)).toBe(true);
      const [first, second] = [0, 1].map((column) => cards.find((card) => card.column === column));
      const gap = second ? second.x - first.x - SIZE.width : 64;
      const points = arrows.flatMap(({ from, to }) => routeBetween(cards[from], cards[to], gap).spots);
      expect(points.filter((point) => cards.some((card) => contains(card, point)))).toEqual([]);
    }),
    { numRuns: runs(60) },
  );
});

test('no label covers another or a card, or leaves the sheet, and each shows when its arrow is pointed at', () => {
  fc.assert(
    fc.property(stateGraphs, fc.nat(), fc.boolean(), (states, pick, isLeftwards) => {
      const rightwards = layOutStates(states, SIZE);
      const layout = isLeftwards ? leftwards(rightwards) : rightwards;
      const onward = arrowsFrom(layout, pick % states.length);
      often(0.3, 'several arrows from the chosen state', onward.length > 1);
      for (const pointed of [[], ...layout.arrows.map((arrow) => [arrow])]) {
        const marks = labelMarks(layout, { pointed, lit: [], onward });
        const boxes = marks.map(({ text, at }) => labelBox(text, at));
        const isInSheet = ({ x, y, width, height }) =>
          x >= 0 && y >= 0 && x + width <= layout.width && y + height <= layout.height;
        expect(boxes.filter((box, n) => !isClear(box, [...layout.cards, ...boxes.slice(0, n)]))).toEqual([]);
        expect(boxes.filter((box) => !isInSheet(box))).toEqual([]);
        expect(marks.filter(({ colour }) => colour === 'ink')).toHaveLength(pointed.length);
      }
    }),
    { numRuns: runs(50) },
  );
});
