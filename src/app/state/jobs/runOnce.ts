import { Lease, type Ask } from '@worker/client/lease';
import { notify } from '@ui/notices';
import { pool } from '@worker/client/webWorkers';
import { explain } from '@engine/refusal';
import { isCancellation } from '@worker/client/cancellation';

/** Work that ends sooner than this shows no progress. */
export const SHOW_PROGRESS_AFTER_MS = 250;

/** Tells of work once it proves slow. Returns a function to call when it has ended. */
export function notifyIfSlow(text: string, cancel: () => void): () => void {
  let dismiss: (() => void) | undefined;
  const timer = setTimeout(() => {
    dismiss = notify({ kind: 'work', text, action: { label: 'Cancel', run: cancel } });
  }, SHOW_PROGRESS_AFTER_MS);
  return () => {
    clearTimeout(timer);
    dismiss?.();
  };
}

/** Tells why something has failed, unless it was cancelled. */
export function notifyOfFailure(error: unknown): void {
  if (!isCancellation(error)) notify({ kind: 'error', text: explain(error) });
}

/** One call to a worker, outside any view. If the user cancels it, it is rejected with a `Cancellation`. */
export async function runOnce<T>(doing: string, ask: Ask<T>): Promise<T> {
  const lease = new Lease(pool);
  const endNotice = notifyIfSlow(`${doing}…`, () => lease.end());
  try {
    return await lease.call(ask);
  } finally {
    endNotice();
    lease.end();
  }
}
