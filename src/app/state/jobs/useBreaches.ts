import { useMemo } from 'react';
import type { Lease } from '@worker/client/lease';
import type { Breaches } from '@worker/constraints/breaches';
import type { Figure } from '@workspace/figure/figure';
import { isConstrained } from '@workspace/workspace';
import { useTheory } from '../workspace';
import { useJob, type Job } from './useJob';

interface Validity {
  /** None, if the graph is valid. */
  readonly breaches?: Breaches;
  /** The search for them, while it has no answer. */
  readonly pending?: Job<Breaches>;
}

/** Where a graph breaks the constraints, or does not fit the type graph. */
export function useBreaches(graph: Figure | undefined): Validity {
  const theory = useTheory();
  const task = useMemo(
    () =>
      graph && isConstrained(theory)
        ? (lease: Lease) => lease.call((worker) => worker.breaches(theory, graph))
        : undefined,
    [theory, graph],
  );
  const job = useJob(task);
  if (!task) return {};
  if (!job.shown) return { pending: job };
  return job.shown.first.length + job.shown.misfits.length > 0 ? { breaches: job.shown } : {};
}
