import { useEffect } from 'react';
import { notify } from '@ui/notices';
import type { Job } from './useJob';

/** For a job whose answer has no place of its own in which a failure could stand. */
export function useFailureNotice(job: Job<unknown>, text: string): void {
  const reason = job.status === 'failed' ? job.message : undefined;
  useEffect(() => {
    if (reason !== undefined) return notify({ kind: 'error', text, details: [reason] });
  }, [text, reason]);
}
