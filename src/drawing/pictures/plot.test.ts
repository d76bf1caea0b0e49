import { expect, test } from 'vitest';
import { plot } from './plot';

function drawn(values, isLogarithmic) {
  const curve = { label: '', look: 'exact', colour: 'ink', times: values.map((_, n) => n), values };
  const { marks } = plot([curve], { until: values.length - 1, isLogarithmic }, { width: 400, height: 234 });
  const heightsOf = ({ path }) => path.match(/-?[\d.]+/g).flatMap((y, n) => (n % 2 ? 210 - Number(y) : []));
  return {
    stretches: marks.filter(({ stroke }) => stroke === 'ink').map(heightsOf),
    texts: marks.flatMap(({ text }) => text ?? []),
  };
}

test('on a logarithmic axis equal ratios are equal steps', () => {
  const { stretches, texts } = drawn([1, 10, 100], true);
  expect(stretches).toEqual([[0, 100, 200]]);
  expect(texts.join()).not.toContain('not drawn');
});

test('a logarithmic axis breaks a curve where it has no place for it, and says so', () => {
  const { stretches, texts } = drawn([1, 10, 0, -4, 10, 100], true);
  expect(stretches).toEqual([
    [0, 100],
    [100, 200],
  ]);
  expect(texts).toContain('Values of 0 or less are not drawn');
  expect(drawn([0, 1e-17], true)).toMatchObject({
    stretches: [],
    texts: expect.arrayContaining(['Values below 1e-9 are not drawn']),
  });
});

test('a linear axis reaches down to a negative value', () => {
  expect(drawn([-2, 0, 2], false).stretches).toEqual([[0, 100, 200]]);
});

test.each([0, 5, 10])('the tags of pins that end together at %d stand apart, within the plot', (end) => {
  const curves = ['1', '2', '3'].map((tag) => ({
    tag,
    look: 'pinned',
    colour: 'ink',
    times: [0, 1],
    values: [10, end],
  }));
  const { marks } = plot(curves, { until: 1, isLogarithmic: false }, { width: 400, height: 234 });
  const tags = marks.filter(({ text, colour }) => text === 't' || colour === 'ink');
  const heights = tags.map(({ at }) => at.y).sort((a, b) => a - b);
  expect(heights).toHaveLength(4);
  expect(heights[0]).toBeGreaterThanOrEqual(10);
  heights.slice(1).forEach((y, n) => expect(y - heights[n]).toBeGreaterThan(11));
});
