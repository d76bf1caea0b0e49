import { useEffect, useEffectEvent, useMemo, useState } from 'react';
import type { RunPlan } from '@engine/stochastic/simulation/runs';
import type { Lease } from '@worker/client/lease';
import type { RunFrame } from '@worker/simulate/liveRun';
import type { Workspace } from '@workspace/workspace';
import { answerOf } from '@state/jobs/useJob';
import { useThrottledJob } from '@state/jobs/useThrottledJob';
import { useStateFor } from '@ui/useStateFor';
import { notifyOfFailure } from '@state/jobs/runOnce';

export type RunHistory = RunFrame['history'];

export type LiveRunState = ReturnType<typeof useLiveRun>;

const MOST_FRAMES_A_SECOND = 15;

/** One run, which stays in its worker. It starts again when the model changes. */
export function useLiveRun(workspace: Workspace, plan: RunPlan, isShown: boolean) {
  const [wantsToPlay, setPlaying] = useState(false);
  const [speed, setSpeed] = useState(5);
  const [runIndex, setRunIndex] = useState(0);
  const job = useThrottledJob(
    useMemo(
      () => async (lease: Lease) => {
        lease.keepWorker();
        const first = await lease.call((worker) => worker.startRun(workspace, plan, runIndex));
        return { first, advance: (count: number) => lease.call((worker) => worker.advanceRun(count)) };
      },
      [workspace, plan, runIndex],
    ),
  );
  const run = answerOf(job);
  const [later, setLater] = useStateFor<RunFrame>(run);
  const frame = later ?? job.shown?.first;
  const history = (later ?? run?.first)?.history ?? [];
  const isPlaying = wantsToPlay && isShown && !frame?.end;

  const advance = (count: number) => run?.advance(count).then(setLater, notifyOfFailure);
  const advanceNow = useEffectEvent(advance);
  useEffect(() => {
    if (!isPlaying) return;
    const count = Math.ceil(speed / MOST_FRAMES_A_SECOND);
    const timer = setTimeout(() => void advanceNow(count), (1000 * count) / speed);
    return () => clearTimeout(timer);
  }, [isPlaying, speed, frame]);

  return {
    job,
    frame,
    history,
    isPlaying,
    /** In events a second. */
    speed,
    setPlaying,
    setSpeed,
    step: () => void advance(1),
    /** Goes on to the ensemble's next run. */
    takeAnother: () => setRunIndex(runIndex + 1),
  };
}
