import fc from 'fast-check';
import { expect, test } from 'vitest';
import { often, runs } from '@testing/properties';
import { CycleFinder } from './cycles';

const spaces = fc
  .integer({ min: 1, max: 7 })
  .chain((size) => fc.array(fc.array(fc.nat(size), { maxLength: 2 }), { minLength: size, maxLength: size }));

function hasCycle(arrows) {
  let ends = arrows.map((_, state) => state);
  for (let step = 0; step < arrows.length; step++)
    ends = [...new Set(ends.flatMap((state) => arrows[state].filter((to) => to < arrows.length)))];
  return ends.length > 0;
}

test('a cycle is found exactly if there is one, and it is the same whenever it is asked for', () => {
  const check = (arrows) => {
    const arrowsOf = (state) => arrows[state].map((to) => ({ to }));
    const [early, late] = [new CycleFinder(arrowsOf), new CycleFinder(arrowsOf)];
    arrows.forEach((_, state) => {
      for (const finder of [early, late]) finder.add(state, arrowsOf(state));
      early.cycle();
    });
    const cycle = late.cycle();
    expect(cycle !== undefined).toBe(hasCycle(arrows));
    expect(early.cycle()).toEqual(cycle);
    cycle?.forEach((state, n) => expect(arrows[state]).toContain(cycle[(n + 1) % cycle.length]));
    often(0.05, 'a cycle of several states', cycle?.length > 1);
    often(0.1, 'no cycle', !cycle);
  };
  fc.assert(fc.property(spaces, check), { numRuns: runs(300) });
});
