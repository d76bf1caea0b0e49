import { useEffect, useState } from 'react';
import type { RunPlan } from '@engine/stochastic/simulation/runs';
import type { Lease } from '@worker/client/lease';
import { SIMULATE_RANGES } from '@workspace/view';
import type { Workspace } from '@workspace/workspace';
import { answerOf, isPending, useJob } from '@state/jobs/useJob';
import { useView } from '@state/view';
import { setSimulateSettings } from '../settings';

/** Shortens a span that nobody has chosen, if the model as it opens would outgrow it. Says whether that is settled. */
export function useOpeningSpan(workspace: Workspace, plan: RunPlan, runs: number): boolean {
  const isChosen = useView((view) => view.simulate?.until !== undefined);
  const [trial] = useState(
    () => (lease: Lease) => lease.call((worker) => worker.reachableSpan(workspace, plan, runs)),
  );
  const job = useJob(isChosen ? undefined : trial);
  const span = answerOf(job) ?? plan.until;
  const isTooLong = !isChosen && span < plan.until;
  useEffect(() => {
    if (isTooLong) setSimulateSettings({ until: Math.max(span, SIMULATE_RANGES.until[0]) });
  }, [isTooLong, span]);
  return isChosen || !(isPending(job) || isTooLong);
}
