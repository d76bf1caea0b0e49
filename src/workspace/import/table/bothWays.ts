interface Ends {
  readonly source: string;
  readonly target: string;
  readonly type?: string;
}

/** The edges that repeat an earlier one the other way round. Each earlier one is repeated at most once. */
export function repeatedBackwards<T extends Ends>(edges: readonly T[]): Set<T> {
  const unanswered = new Map<string, number>();
  const repeats = new Set<T>();
  for (const edge of edges) {
    const { source, target, type = '' } = edge;
    if (source === target) continue;
    const [there, back] = [`${source}\0${target}\0${type}`, `${target}\0${source}\0${type}`];
    const waiting = unanswered.get(back) ?? 0;
    if (waiting > 0) {
      unanswered.set(back, waiting - 1);
      repeats.add(edge);
    } else unanswered.set(there, (unanswered.get(there) ?? 0) + 1);
  }
  return repeats;
}
