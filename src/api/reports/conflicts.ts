import { formatCount } from '@engine/limits';
import { PARTIAL_GRAMMAR } from '@workspace/grammar/grammar';
import type { Workspace } from '@workspace/workspace';
import { conflictsResult, type ConflictsOptions } from '../conflicts';
import type { PairCount } from '../public';
import { jsonLine, type OutputOptions, type Reporter } from './report';
import { table } from './table';

export function conflictsReport(
  workspace: Workspace,
  options: ConflictsOptions & OutputOptions,
  client: Reporter,
): string[] {
  const result = conflictsResult(workspace, options, client);
  if (options.json) return [jsonLine(result)];
  return [
    'Conflicts: the first rule takes a match from the second\n',
    pairTable(result.conflicts),
    '\nDependencies: the first rule gives the second a match\n',
    pairTable(result.dependencies),
    result.leftOut ? `\n${PARTIAL_GRAMMAR}\n` : '',
  ];
}

function pairTable(rows: readonly PairCount[]): string {
  if (rows.length === 0) return 'There are none.\n';
  const words = (['first', 'second', 'kind'] as const).map((key) => [key, ...rows.map((row) => row[key])]);
  return table([...words, ['cases', ...rows.map(({ count }) => formatCount(count))]], words.length);
}
