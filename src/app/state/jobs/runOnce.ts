import { Lease, type Ask } from '@worker/client/lease';
import { notify } from '@ui/notices';
import { pool } from '@worker/client/webWorkers';

/** Work that ends sooner than this shows no progress. */
export const SHOW_PROGRESS_AFTER_MS = 250;

/** One call to a worker, outside any view. If the user cancels it, it is rejected with a `Cancellation`. */
export async function runOnce<T>(doing: string, ask: Ask<T>): Promise<T> {
  const lease = new Lease(pool);
  let dismissNotice: (() => void) | undefined;
  const timer = setTimeout(() => {
    dismissNotice = notify({
      kind: 'work',
      text: `${doing}…`,
      action: { label: 'Cancel', run: () => lease.end() },
    });
  }, SHOW_PROGRESS_AFTER_MS);
  try {
    return await lease.call(ask);
  } finally {
    clearTimeout(timer);
    dismissNotice?.();
    lease.end();
  }
}
