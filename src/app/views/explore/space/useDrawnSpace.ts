import { useMemo } from 'react';
import type { Lease } from '@worker/client/lease';
import type { Surroundings } from '@worker/explore/explorer';
import { answerOf, useJob, type Job } from '@state/jobs/useJob';
import { useThrottledJob } from '@state/jobs/useThrottledJob';
import { graphsOf, type Walk } from '@state/transient/walk';
import { useStateFor } from '@ui/useStateFor';
import { useCall } from '@state/jobs/useCall';
import type { Game } from '../useGame';

export interface DrawnSpace extends Surroundings {
  readonly isWhole: boolean;
  /** For a moment it may lag behind the one that is played. */
  readonly walk: Walk;
}

/** A small space is drawn once, and keeps its layout. A large one is drawn anew around each current state. */
export function useDrawnSpace({ question, walk }: Game, mostWhole?: number): Job<DrawnSpace> {
  const start = walk.startGraph;
  const whole = useJob(useCall('wholeSpace', question, start, mostWhole));
  const [isKnown, states] = whole.status === 'done' ? [true, whole.value] : [false];
  const drawn = useThrottledJob(
    useMemo(() => {
      if (!isKnown) return undefined;
      const graphs = graphsOf(walk);
      return async (lease: Lease): Promise<DrawnSpace> => ({
        walk,
        isWhole: states !== undefined,
        ...(states
          ? { states, ...(await lease.call((worker) => worker.walkKeys(question, graphs))) }
          : await lease.call((worker) => worker.surroundings(question, graphs))),
      });
    }, [isKnown, states, question, walk]),
  );
  // The picture stays while the next one is made, and with it the user's zoom.
  const [last, setLast] = useStateFor<DrawnSpace>(question);
  const latest = answerOf(drawn);
  if (latest?.walk === walk && latest !== last) setLast(latest);
  const job = whole.status === 'done' ? drawn : whole;
  return { ...job, shown: ['starting', 'done'].includes(job.status) ? (drawn.shown ?? last) : last };
}
