import { useMemo, useState } from 'react';
import type { Lease } from '@worker/client/lease';
import { givenSidesOf, type Square } from '@workspace/square';
import { morphismOf } from '@workspace/squares/morphisms';
import { useJob } from '@state/jobs/useJob';
import { drawnArrowsOf } from './squareActions';

export type Solving = ReturnType<typeof useSolving>;

/** The faults of a square's maps, and once the given ones are morphisms, what it comes to. */
export function useSolving(square: Square) {
  const [wantedIndex, setIndex] = useState(0);
  const faults = useMemo(
    () => drawnArrowsOf(square).flatMap((arrow) => morphismOf(square, arrow).faults),
    [square],
  );
  const isReady = !faults.some(({ arrow }) => givenSidesOf(square).includes(arrow));
  const job = useJob(
    useMemo(
      () =>
        isReady ? (lease: Lease) => lease.call((worker) => worker.square(square, wantedIndex)) : undefined,
      [isReady, square, wantedIndex],
    ),
  );
  // The last answer stays until the next is there, unless it is to another question.
  const scene =
    isReady && job.status !== 'failed' && job.shown?.square.find === square.find ? job.shown : undefined;
  return { faults, job, scene, wantedIndex, setIndex };
}
