import { useMemo } from 'react';
import type { Lease } from '@worker/client/lease';
import type { Figure } from '@workspace/figure/figure';
import { neverFiring } from '@workspace/model/neverFiring';
import { answerOf, useJob } from '@state/jobs/useJob';
import { useStable } from '@state/jobs/useStable';
import { useTheory } from '@state/workspace';

/** For each rule that has no match in the start graph and will never get one, a sentence that says why. */
export function useIdleReasons(
  rules: readonly (Figure | undefined)[],
  start: Figure | undefined,
): readonly (string | undefined)[] {
  const question = useStable({ theory: useTheory(), rules, start });
  const job = useJob(
    useMemo(() => {
      const { theory, rules, start: host } = question;
      if (!host) return undefined;
      return async (lease: Lease) => {
        const faults: (string | undefined)[] = [];
        for (const rule of rules) {
          const reason = rule && (await lease.call((worker) => worker.whyNoMatch({ ...theory, rule, host })));
          faults.push(reason?.faults[0]);
        }
        return neverFiring(rules, faults, host, theory.typeGraph);
      };
    }, [question]),
  );
  return answerOf(job) ?? [];
}
