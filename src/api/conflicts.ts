import { conflictTable, type ConflictRow } from '@engine/analysis/conflictTable';
import { unordered } from '@engine/analysis/grammar';
import { Meter } from '@engine/meter';
import { GrammarCompiler } from '@workspace/grammar/grammarCompiler';
import type { Workspace } from '@workspace/workspace';
import type { Client } from './client';
import type { Checked, CONFLICTS_OPTIONS } from './options';
import type { CaseCount, ConflictsResult, PairCount } from './public';
import { confluenceOf } from '@engine/analysis/confluence';
import { MAX_STATES } from '@engine/limits';
import { summaryOf } from '@workspace/grammar/confluenceSummary';

export type ConflictsOptions = Checked<typeof CONFLICTS_OPTIONS>;

/** The result, and what a report for people needs besides. */
export function conflicts(workspace: Workspace, { rules, join }: ConflictsOptions, client: Client) {
  const meter = new Meter(undefined, client.onProgress);
  const grammar = new GrammarCompiler(workspace, meter).grammar(rules);
  const limits = join === undefined ? undefined : { maxSteps: join, maxStates: MAX_STATES };
  const rows = conflictTable(unordered(grammar), 'conflicts', meter, limits);
  const result: ConflictsResult = {
    conflicts: rows.map(limits ? withJoins : pairCount),
    dependencies: conflictTable(unordered(grammar), 'dependencies', meter).map(pairCount),
    ...(limits && { confluence: confluenceOf(grammar, rows) }),
    ...(workspace.leftOut && { leftOut: workspace.leftOut }),
  };
  return { result, summary: limits && summaryOf(grammar, rows, limits.maxSteps) };
}

const exact = (count: bigint): CaseCount =>
  count <= Number.MAX_SAFE_INTEGER ? Number(count) : String(count);

const pairCount = ({ first, second, kind, count, unconfirmed }: ConflictRow): PairCount => ({
  first,
  second,
  kind,
  count: exact(count),
  ...(unconfirmed > 0 && { unconfirmed: exact(unconfirmed) }),
});

function withJoins(row: ConflictRow): PairCount {
  const { joinable, strict, cutOff } = row.joins;
  return {
    ...pairCount(row),
    joinable: exact(joinable + strict),
    strict: exact(strict),
    ...(cutOff > 0 && { cutOff: exact(cutOff) }),
  };
}
