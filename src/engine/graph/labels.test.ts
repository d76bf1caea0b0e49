import fc from 'fast-check';
import { expect, it } from 'vitest';
import { often } from '@testing/properties';
import { ABSENT } from '../ruleKeys/flatRule';
import { changeCode, changesOf } from '../ruleKeys/keyGraph';
import { UNTYPED } from './graph';
import { LabelTable } from './labels';

it('gives the same types the same labels, without gaps, in whatever order they come', () => {
  fc.assert(
    fc.property(fc.array(fc.string()), (types) => {
      const [table, other] = [new LabelTable(types), new LabelTable([...types].reverse())];
      often(0.3, 'several types', new Set(types).size > 1);
      expect(table.labelOf('')).toBe(UNTYPED);
      expect(types.map((type) => other.typeOf(table.labelOf(type)))).toEqual(types);
      expect(types.every((type) => table.labelOf(type) <= types.length)).toBe(true);
    }),
  );
});

it('packs two labels into one exact number, for as many types as a Map can hold', () => {
  const label = fc.integer({ min: ABSENT, max: 2 ** 24 });
  fc.assert(
    fc.property(label, label, (before, after) => {
      often(0.3, 'a code past 32 bits', changeCode(before, after) > 2 ** 32);
      expect(changesOf([changeCode(before, after)])).toEqual({ before: [before], after: [after] });
    }),
  );
});
