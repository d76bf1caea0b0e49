import fc from 'fast-check';
import { expect, test } from 'vitest';
import { often } from '@testing/properties';
import { measureTable } from './tableMeasures';

test('the last column ends within the room', () => {
  const allNames = fc.array(fc.string({ minLength: 1, maxLength: 60, size: 'max' }), {
    minLength: 1,
    maxLength: 80,
    size: 'max',
  });
  fc.assert(
    fc.property(allNames, fc.integer({ min: 250, max: 1200 }), (names, room) => {
      often(0.3, 'a crowded table', names.length * 30 > room);
      const table = measureTable(names, room, 15);
      expect(table.column).toBeGreaterThan(0);
      expect(table.names + names.length * table.column).toBeLessThanOrEqual(room + 1e-6);
    }),
  );
});
