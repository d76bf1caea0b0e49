/** The first of the candidates that cost least. */
export function cheapest<T>(candidates: readonly T[], costOf: (candidate: T) => number): T {
  const costs = candidates.map(costOf);
  return candidates[costs.reduce((best, cost, index) => (cost < costs[best] - 1e-3 ? index : best), 0)];
}
