import { useCallback, useMemo, useState } from 'react';
import type { Relation } from '@engine/analysis/cases';
import type { CaseTotal } from '@engine/analysis/conflicts';
import type { Lease } from '@worker/client/lease';
import type { Item } from '@workspace/workspace';
import { useJob, type Job } from '@state/jobs/useJob';
import { useTheory } from '@state/workspace';

export type Counts = readonly (readonly CaseTotal[])[];

/** The table's rows, as far as they have arrived. Those stay if the rest is cancelled. */
export function useCounts(relation: Relation, rules: readonly Item[]): { job: Job<void>; counts: Counts } {
  const theory = useTheory();
  const [arrived, setArrived] = useState<{ question: unknown; counts: Counts }>();
  const question = useMemo(() => ({ ...theory, relation, seconds: rules }), [theory, relation, rules]);
  const job = useJob(
    useCallback(
      async (lease: Lease) => {
        let counts: Counts = [];
        for (const first of question.seconds) {
          counts = [...counts, await lease.call((worker) => worker.caseCounts({ ...question, first }))];
          setArrived({ question, counts });
        }
      },
      [question],
    ),
  );
  return { job, counts: arrived?.question === question ? arrived.counts : [] };
}
