import { useMemo } from 'react';
import type { Lease } from '@worker/client/lease';
import { hostsOf } from '@workspace/workspace';
import { useFailureNotice } from '@state/jobs/useFailureNotice';
import { useJob } from '@state/jobs/useJob';
import { useStable } from '@state/jobs/useStable';
import { useTheory, useWorkspace } from '@state/workspace';

/** By the key of each invalid graph of the library, a constraint that it breaks. */
export function useBrokenConstraints(): ReadonlyMap<number, string | undefined> | undefined {
  const theory = useTheory();
  const hosts = useStable(hostsOf(useWorkspace()));
  const task = useMemo(() => {
    if (theory.constraints.length === 0) return undefined;
    return async (lease: Lease) => {
      const graphs = hosts.map(({ figure }) => figure);
      const names = await lease.call((worker) => worker.brokenConstraints(theory, graphs));
      return new Map(hosts.map(({ key }, n) => [key, names[n]]));
    };
  }, [theory, hosts]);
  const job = useJob(task);
  useFailureNotice(job, 'The graphs were not checked against the constraints.');
  return task && job.shown;
}
