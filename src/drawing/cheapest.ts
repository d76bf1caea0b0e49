/** The first of the candidates that cost least. `costOf` may stop adding once it has reached the cost to beat. */
export function cheapest<T>(candidates: readonly T[], costOf: (candidate: T, toBeat: number) => number): T {
  let [best, toBeat] = [candidates[0], Infinity];
  for (const candidate of candidates) {
    const cost = costOf(candidate, toBeat);
    if (cost < toBeat) [best, toBeat] = [candidate, cost - 1e-3];
  }
  return best;
}
