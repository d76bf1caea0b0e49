import { FileFault } from '../file/fileFault';
import type { Reading } from '../file/read';
import { listed } from '../text/words';

interface Said {
  readonly directed?: unknown;
  readonly semantics?: unknown;
  readonly constraints?: unknown;
}

/**
 * Reads a file that may not say in which setting it was made, and warns of what was assumed. An undirected rule
 * may list a kept edge either way round, and then it can be nothing else.
 */
export function readAssuming<T extends Reading>(said: Said, read: (directed: unknown) => T): T {
  let reading: T;
  try {
    reading = read(said.directed);
  } catch (fault) {
    if (!(fault instanceof FileFault) || said.directed !== undefined) throw fault;
    try {
      reading = read(false);
    } catch {
      throw fault;
    }
  }
  const { directed } = reading.workspace;
  const assumed = (
    [
      ['directed', directed ? 'as directed' : 'as undirected (its kept edges fit only so)'],
      ['semantics', 'in SqPO'],
      ['constraints', 'without constraints'],
    ] as const
  ).filter(([key]) => said[key] === undefined);
  if (assumed.length === 0) return reading;
  const warning =
    `the file does not say how it was made, so it is read ${listed(assumed.map(([, words]) => words))}. ` +
    `To change that, add ${listed(assumed.map(([key]) => `"${key}"`))} as in a workspace file.`;
  return { ...reading, warnings: [warning, ...reading.warnings] };
}
