import { conflictsResult, type ConflictsOptions } from '@api/conflicts';
import type { PairCount } from '@api/public';
import { formatCount } from '@engine/limits';
import { PARTIAL_GRAMMAR } from '@workspace/grammar/grammar';
import { COMMAND, onFile } from './client';
import { openFile, type OpenFlags } from './openFile';
import { jsonLine, print, type OutputOptions } from './output';
import { table } from './table';

export type ConflictsFlags = ConflictsOptions & OpenFlags & OutputOptions;

export async function conflicts(path: string, options: ConflictsFlags): Promise<void> {
  const workspace = await openFile(path, options);
  const result = await onFile(path, () => conflictsResult(workspace, options, COMMAND));
  if (options.json) return print([jsonLine(result)]);
  return print([
    'Conflicts: the first rule takes a match from the second\n',
    pairTable(result.conflicts),
    '\nDependencies: the first rule gives the second a match\n',
    pairTable(result.dependencies),
    result.leftOut ? `\n${PARTIAL_GRAMMAR}\n` : '',
  ]);
}

function pairTable(rows: readonly PairCount[]): string {
  if (rows.length === 0) return 'There are none.\n';
  const words = (['first', 'second', 'kind'] as const).map((key) => [key, ...rows.map((row) => row[key])]);
  return table([...words, ['cases', ...rows.map(({ count }) => formatCount(count))]], words.length);
}
