import { once } from 'node:events';
import { formatCount } from '@api/client';

const CHUNK_LENGTH = 1 << 16;

/** Writes as fast as the reader takes it, since a million terms do not fit in one string. */
export async function print(pieces: Iterable<string>): Promise<void> {
  let chunk = '';
  const flush = async () => {
    if (!process.stdout.write(chunk)) await once(process.stdout, 'drain');
    chunk = '';
  };
  for (const piece of pieces) {
    chunk += piece;
    if (chunk.length >= CHUNK_LENGTH) await flush();
  }
  await flush();
}

const CLEAR_LINE = '\r\u001b[K';

/** Progress is one line of a terminal, rewritten in place. A pipe or a log gets none. */
export function showProgress(steps: number): void {
  if (process.stderr.isTTY)
    process.stderr.write(`${CLEAR_LINE}Working: ${formatCount(steps)} steps. Ctrl+C cancels.`);
}

export function clearProgress(): void {
  if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE);
}

export function warn(warning: string): void {
  clearProgress();
  console.error(`sqpo: warning: ${warning}`);
}
