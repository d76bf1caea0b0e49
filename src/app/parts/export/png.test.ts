import fc from 'fast-check';
import { expect, test } from 'vitest';
import { often } from '@testing/properties';
import { pngSize } from './png';

test('a small picture is drawn at three times its size, and a large square fills the area that iOS allows', () => {
  expect(pngSize(720, 380)).toEqual([2160, 1140]);
  expect(pngSize(2048, 2048)).toEqual([4096, 4096]);
});

test('every picture fits a canvas, by its sides and by its area', () => {
  const side = fc.oneof(fc.integer({ min: 1, max: 9000 }), fc.integer({ min: 1, max: 1e6 }));
  fc.assert(
    fc.property(side, side, (across, down) => {
      const [width, height] = pngSize(across, down);
      often(0.4, 'a picture that must shrink', width < across);
      expect(Math.min(width, height)).toBeGreaterThanOrEqual(1);
      expect(Math.max(width, height)).toBeLessThanOrEqual(8000);
      expect(width * height).toBeLessThanOrEqual(16_777_216);
    }),
  );
});
