import { useMemo } from 'react';
import type { Lease } from '@worker/client/lease';
import type { Figure } from '@workspace/figure/figure';
import { answerOf, useJob } from '@state/jobs/useJob';
import { useStable } from '@state/jobs/useStable';
import { useTheory } from '@state/workspace';

/** The rules with their guards, and as they were drawn until those are known. */
export function useGuarded(rules: readonly Figure[]): readonly Figure[] {
  const question = useStable({ theory: useTheory(), rules });
  const job = useJob(
    useMemo(() => {
      const { theory, rules: drawn } = question;
      if (theory.constraints.length === 0 || drawn.length === 0) return undefined;
      return (lease: Lease) => lease.call((worker) => worker.guardedRules(theory, drawn));
    }, [question]),
  );
  return answerOf(job) ?? rules;
}
