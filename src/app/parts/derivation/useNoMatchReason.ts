import { useMemo } from 'react';
import type { ApplyQuestion } from '@worker/apply/application';
import type { Lease } from '@worker/client/lease';
import { useJob } from '@state/jobs/useJob';

/** Asks why a rule has no admissible match. If it has one, the answer is `undefined`. */
export const useNoMatchReason = (question: ApplyQuestion | undefined) =>
  useJob(
    useMemo(
      () => question && ((lease: Lease) => lease.call((worker) => worker.whyNoMatch(question))),
      [question],
    ),
  );
