import { useMemo } from 'react';
import { MAX_STATES } from '@engine/limits';
import type { Lease } from '@worker/client/lease';
import type { SpaceCounts } from '@worker/explore/explorer';
import type { Workspace } from '@workspace/workspace';
import { answerOf, partOf, useJob, type Task } from '@state/jobs/useJob';
import { useStateFor } from '@ui/useStateFor';

const MOST_COUNTED_ON_REQUEST = 1_000_000;

const canGoFurther = ({ cutOffBy, states }: SpaceCounts) =>
  cutOffBy === 'work' || (cutOffBy === 'states' && states === MAX_STATES);

/** Counts the states. A count that is cut off keeps its worker, so that a further one goes on from there. */
export function useCount(question: Workspace | undefined, limit: number) {
  const first = useJob(
    useMemo(
      () =>
        question &&
        ((lease: Lease) =>
          lease.call(
            (worker) => worker.countStates(question, limit),
            (counts) => {
              if (canGoFurther(counts)) lease.keepWorker();
              return { counts, lease };
            },
          )),
      [question, limit],
    ),
  );
  const [task, setTask] = useStateFor<Task<SpaceCounts>>(question);
  const further = useJob(task);
  if (task) return { job: further, maxStates: MOST_COUNTED_ON_REQUEST };

  const soFar = answerOf(first);
  const goOnFrom = (earlier: Lease, grammar: Workspace) =>
    setTask((lease) => {
      lease.takeOver(earlier);
      return lease.call((worker) => worker.countStates(grammar, MOST_COUNTED_ON_REQUEST));
    });
  return {
    job: partOf(first, ({ counts }) => counts),
    maxStates: MAX_STATES,
    countFurther:
      question && soFar && canGoFurther(soFar.counts) ? () => goOnFrom(soFar.lease, question) : undefined,
  };
}
