import { useEffect, useMemo } from 'react';
import { create } from 'zustand';
import type { MatchCount } from '@worker/apply/matchCount';
import type { Lease } from '@worker/client/lease';
import type { Figure } from '@workspace/figure/figure';
import { briefCount, counted } from '@workspace/text/words';
import { itemsOf } from '@workspace/workspace';
import { useTheory, useWorkspace } from '../workspace';
import { useFailureNotice } from './useFailureNotice';
import { answerOf, useJob } from './useJob';
import { useStable } from './useStable';

type Counts = ReadonlyMap<Figure, MatchCount>;

/** How many admissible matches each rule has in the graph on screen, if a view shows one. */
export const useMatchCounts = create<{ counts?: Counts }>(() => ({}));

/** Has the lists of rules show their matches in `host`, for as long as the caller is on screen. */
export function useCountingMatchesIn(host: Figure): void {
  const theory = useTheory();
  const rules = useStable(itemsOf(useWorkspace(), 'rule').map(({ figure }) => figure));
  const job = useJob(
    useMemo(
      () => async (lease: Lease) => {
        const counts = await lease.call((worker) => worker.matchCounts(theory, rules, host));
        return new Map(rules.map((rule, n) => [rule, counts[n]]));
      },
      [theory, rules, host],
    ),
  );
  useFailureNotice(job, 'The matches were not counted.');
  const counts = answerOf(job);
  useEffect(() => {
    useMatchCounts.setState({ counts });
    return () => useMatchCounts.setState({ counts: undefined });
  }, [counts]);
}

export function matchCountInWords({ count, isExact }: MatchCount): string {
  if (count === 0n) return isExact ? 'no match' : 'not counted';
  return isExact ? counted(count, 'match', 'matches') : `${briefCount(count)}+ matches`;
}
