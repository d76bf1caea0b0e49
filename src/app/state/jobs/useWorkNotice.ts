import { useEffect, useEffectEvent } from 'react';
import { notify } from '@ui/notices';
import type { Job } from './useJob';

/** For a job that has no place of its own in which it could be cancelled. */
export function useWorkNotice(job: Job<unknown>, text: string): void {
  const isSlow = job.status === 'working';
  const cancel = useEffectEvent(() => job.status === 'working' && job.cancel());
  useEffect(() => {
    if (isSlow) return notify({ kind: 'work', text, action: { label: 'Cancel', run: () => cancel() } });
  }, [isSlow, text]);
}
