import { useMemo, useState } from 'react';
import { range } from '@engine/arrays';
import { runEnsemble, type Ensemble } from '@engine/stochastic/simulation/ensemble';
import type { RunPlan } from '@engine/stochastic/simulation/runs';
import type { Lease } from '@worker/client/lease';
import type { Workspace } from '@workspace/workspace';
import { answerOf, useJob, type Job } from '@state/jobs/useJob';

export interface EnsembleJob {
  readonly job: Job<Ensemble>;
  /** Never that of another model. */
  readonly soFar?: Ensemble;
}

const POOL_SIZE = Math.min(8, Math.max(2, navigator.hardwareConcurrency - 1));
/** A slider that is still moving should not start workers only to end them. */
const REST_MS = 150;
const MS_BETWEEN_REPORTS = 100;

/** Simulates on a pool of workers, and reports as the runs come in. Without a plan it waits. */
export function useEnsemble(workspace: Workspace, plan: RunPlan | undefined, runs: number): EnsembleJob {
  const [latest, setLatest] = useState<{ task: unknown; soFar: Ensemble }>();
  const task = useMemo(() => {
    if (!plan) return undefined;
    const simulate = async (lease: Lease) => {
      await new Promise((resolve) => setTimeout(resolve, REST_MS));
      const runners = range(Math.min(POOL_SIZE, runs)).map(() => {
        const own = lease.childLease();
        return (first: number, count: number) =>
          own.call((worker) => worker.runs(workspace, plan, first, count));
      });
      let reportedAt = 0;
      return runEnsemble(
        {
          runs,
          points: plan.points,
          observables: workspace.model?.observables.length ?? 0,
          withTallies: true,
        },
        runners,
        (soFar) => {
          if (Date.now() - reportedAt < MS_BETWEEN_REPORTS) return;
          reportedAt = Date.now();
          setLatest({ task: simulate, soFar });
        },
      );
    };
    return simulate;
  }, [workspace, plan, runs]);
  const job = useJob(task);
  return { job, soFar: answerOf(job) ?? (latest && latest.task === task ? latest.soFar : undefined) };
}
