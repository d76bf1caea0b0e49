import { Lease, type Ask } from '../../worker/pool';
import { notify } from '../store/notices';

/** Work that ends sooner than this shows no progress. */
export const A_MOMENT_MS = 250;

/** One call to a worker, outside any view. If the user cancels it, the promise never settles. */
export async function runOnce<T>(doing: string, ask: Ask<T>): Promise<T> {
  const lease = new Lease();
  let takeDown: (() => void) | undefined;
  const timer = setTimeout(() => {
    takeDown = notify({
      kind: 'work',
      text: `${doing}…`,
      action: { label: 'Cancel', run: () => lease.end() },
    });
  }, A_MOMENT_MS);
  try {
    return await lease.call(ask);
  } finally {
    clearTimeout(timer);
    takeDown?.();
    lease.end();
  }
}
