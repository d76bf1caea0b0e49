import { useEffect, useState } from 'react';
import { explain, isRefusal } from '@engine/refusal';
import { Lease } from '@worker/client/lease';
import { SHOW_PROGRESS_AFTER_MS } from './runOnce';
import { pool } from '@worker/client/webWorkers';
import { isCancellation } from '@worker/client/cancellation';

/** A question for a worker. A new function is a new question, so it comes from `useCall`, `useCallback` or `useMemo`. */
export type Task<T> = (lease: Lease) => Promise<T>;

type Outcome<T> =
  | { readonly status: 'starting' | 'cancelled' }
  | { readonly status: 'working'; readonly steps: number; readonly cancel: () => void }
  | { readonly status: 'failed'; readonly message: string; readonly isCrash: boolean }
  | { readonly status: 'done'; readonly value: T };

export type Job<T> = Outcome<T> & {
  /** The answer, or for the first moment that to the previous question, so that quick work does not flicker. */
  readonly shown?: T;
  readonly retry: () => void;
};

export const answerOf = <T>(job: Job<T>): T | undefined => (job.status === 'done' ? job.value : undefined);

export const isPending = ({ status }: Job<unknown>): boolean => status === 'starting' || status === 'working';

/** A job as seen by someone who wants one part of its answer. */
export function partOf<T, Part>(job: Job<T>, pick: (answer: T) => Part): Job<Part> {
  const shown = job.shown && pick(job.shown);
  return job.status === 'done' ? { ...job, shown, value: pick(job.value) } : { ...job, shown };
}

/** Runs a task, and drops it as soon as it is outdated. */
export function useJob<T>(task: Task<T> | undefined): Job<T> {
  const [attempt, setAttempt] = useState(0);
  const [latest, setLatest] = useState<{ task: Task<T>; attempt: number; outcome: Outcome<T> }>();

  useEffect(() => {
    if (!task) return;
    let [open, isOutdated] = [true, false];
    const report = (outcome: Outcome<T>) => {
      if (open) setLatest({ task, attempt, outcome });
    };
    const settle = (outcome: Outcome<T>) => {
      report(outcome);
      open = false;
    };
    const cancel = () => lease.end();
    let [steps, slow] = [0, false];
    const fail = (error: unknown) =>
      settle(
        isCancellation(error)
          ? { status: 'cancelled' }
          : { status: 'failed', message: explain(error), isCrash: !isRefusal(error) },
      );
    // Even a finished job fails, since the rest of its listing is lost.
    const lose = (error: unknown) => {
      open = !isOutdated;
      fail(error);
    };
    const lease = new Lease(pool, {
      onProgress: (count) => {
        steps = count;
        if (slow) report({ status: 'working', steps, cancel });
      },
      onDeath: lose,
    });
    lease.ended.catch(lose);
    const timer = setTimeout(() => {
      slow = true;
      report({ status: 'working', steps, cancel });
    }, SHOW_PROGRESS_AFTER_MS);

    task(lease).then((value) => settle({ status: 'done', value }), fail);
    return () => {
      [open, isOutdated] = [false, true];
      clearTimeout(timer);
      lease.end();
      // The answer's worker is gone, so it must not pass for current if the same question returns.
      setLatest((old) => old && { ...old, attempt: -1 });
    };
  }, [task, attempt]);

  const isCurrent = latest !== undefined && latest.task === task && latest.attempt === attempt;
  return {
    ...(isCurrent ? latest.outcome : { status: 'starting' }),
    shown: latest?.outcome.status === 'done' ? latest.outcome.value : undefined,
    retry: () => setAttempt(attempt + 1),
  };
}
