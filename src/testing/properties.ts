import fc from 'fast-check';
import { expect } from 'vitest';

/** The number of runs of a property: `SQPO_RUNS`, or else its usual one. */
export const runs = (usual) => Number(process.env.SQPO_RUNS ?? usual);

let run = 0;
const cases = new Map();
fc.installGlobalPlugin(fc.beforeEach(() => void run++));

/**
 * Says, inside a property, whether this run met a case that makes the property worth checking. The test fails unless
 * that share of its runs do. A share is about half of what is seen, which leaves room for other seeds.
 */
export function often(share, name, isMet) {
  if (!cases.has(name)) cases.set(name, { share, metIn: new Set() });
  if (isMet) cases.get(name).metIn.add(run);
}

/** To be called after each test. */
export function checkCases() {
  const [total, named] = [run, [...cases]];
  run = 0;
  cases.clear();
  if (total > 0) expect(named, 'the cases that the property names with `often`').not.toEqual([]);
  for (const [name, { share, metIn }] of named) {
    expect(metIn.size, `runs of ${total} with ${name}`).toBeGreaterThanOrEqual(Math.floor(share * total));
  }
}
