// What the quick order works in. It runs once for each overlap and match, so it allocates nothing.

export const MOST_VERTICES = 1024;
export const MOST_EDGES = 1024;

/** One more place, for the root that all trees hang from. */
export const perVertex = (): Int32Array => new Int32Array(MOST_VERTICES + 1);

export function mix(a: number, b: number): number {
  const product = Math.imul(a ^ Math.imul(b + 1, 0x9e3779b1), 0x85ebca6b);
  return product ^ (product >>> 15);
}
