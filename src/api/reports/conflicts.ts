import { formatCount } from '@engine/limits';
import { PARTIAL_GRAMMAR, UPPER_BOUNDS } from '@workspace/grammar/grammar';
import type { Workspace } from '@workspace/workspace';
import { conflicts, type ConflictsOptions } from '../conflicts';
import type { PairCount } from '../public';
import { jsonLine, type OutputOptions, type Reporter } from './report';
import { table } from './table';
import { plainText } from '@workspace/text/sentence';

export function conflictsReport(
  workspace: Workspace,
  options: ConflictsOptions & OutputOptions,
  client: Reporter,
): string[] {
  const { result, summary } = conflicts(workspace, options, client);
  if (result.conflicts.some(({ cutOff }) => cutOff))
    client.warn('some searches for a join met the limit on states, so more cases may be joinable or strict.');
  if (options.json) return [jsonLine(result)];
  return [
    'Conflicts: the first rule takes a match from the second\n',
    pairTable(result.conflicts),
    summary ? `\n${summary.verdict} ${plainText(summary.reason)}\n` : '',
    '\nDependencies: the first rule gives the second a match\n',
    pairTable(result.dependencies),
    [...result.conflicts, ...result.dependencies].some(({ unconfirmed }) => unconfirmed)
      ? `\n${UPPER_BOUNDS}\n`
      : '',
    result.leftOut ? `\n${PARTIAL_GRAMMAR}\n` : '',
  ];
}

function pairTable(rows: readonly PairCount[]): string {
  if (rows.length === 0) return 'There are none.\n';
  const words = (['first', 'second', 'kind'] as const).map((key) => [key, ...rows.map((row) => row[key])]);
  const counts = (['count', 'joinable', 'strict'] as const)
    .filter((key) => key in rows[0])
    .map((key) => [
      key === 'count' ? 'cases' : key,
      ...rows.map(
        (row) => (key === 'count' && row.unconfirmed ? '≤' : '') + formatCount(BigInt(row[key] ?? 0)),
      ),
    ]);
  return table([...words, ...counts], words.length);
}
