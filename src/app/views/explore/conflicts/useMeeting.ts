import { useMemo } from 'react';
import type { Lease } from '@worker/client/lease';
import type { CaseScene } from '@worker/explore/conflicts/caseScene';
import type { MeetingScene } from '@worker/explore/conflicts/meeting';
import type { Item } from '@workspace/workspace';
import { useJob, type Job } from '@state/jobs/useJob';
import { useConflictChoice } from '@state/transient/conflictChoice';
import { useTheory } from '@state/workspace';

/** Looks for a common successor of a conflict's two results, while there is a conflict to look at. */
export function useMeeting(scene: CaseScene | undefined, rules: readonly Item[]): Job<MeetingScene> {
  const theory = useTheory();
  const { maxSteps } = useConflictChoice();
  return useJob(
    useMemo(() => {
      if (!scene) return undefined;
      const question = { ...theory, rules, maxSteps, steps: [scene.first, scene.second] as const };
      return (lease: Lease) => lease.call((worker) => worker.meeting(question));
    }, [theory, rules, maxSteps, scene]),
  );
}
