import { copyMapping, STOP, type Host } from '../graph/matching';
import type { Mapping } from '../graph/morphism';
import type { PatternSearch } from './patternSearch';

/** What the search for a pattern comes to at some matches of its base: the evidence for and against a condition. */
export interface Finding {
  /** At how many matches it was sought. */
  readonly sought: number;
  /** A whole match of the pattern for each of those at which it is found. */
  readonly found: readonly Mapping[];
  /** At the others: the first matches of its graph, at each of which one of its own patterns is found. */
  readonly cleared: readonly Mapping[];
  /** Its own patterns are sought where it is found, or else where it is cleared. */
  readonly inner: readonly Finding[];
}

const MOST_CLEARED = 50;

export function findingAt(search: PatternSearch, host: Host, matches: readonly Mapping[]): Finding {
  const [found, cleared] = [Array<Mapping>(), Array<Mapping>()];
  for (const match of matches) {
    const whole = search.matchAt(host, match);
    if (whole) found.push(whole);
    else if (search.inner.length > 0 && cleared.length < MOST_CLEARED)
      search.extend(host, match, (one) =>
        cleared.push(copyMapping(one)) >= MOST_CLEARED ? STOP : undefined,
      );
  }
  const inner = search.inner.map((own) => findingAt(own, host, found.length > 0 ? found : cleared));
  return { sought: matches.length, found, cleared, inner };
}
