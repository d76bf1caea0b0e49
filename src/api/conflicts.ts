import { conflictTable } from '@engine/analysis/conflictTable';
import { Meter } from '@engine/meter';
import { GrammarCompiler } from '@workspace/grammar/grammarCompiler';
import type { Workspace } from '@workspace/workspace';
import type { Client } from './client';
import type { Checked, CONFLICTS_OPTIONS } from './options';
import type { ConflictsResult } from './public';

export type ConflictsOptions = Checked<typeof CONFLICTS_OPTIONS>;

export function conflictsResult(
  workspace: Workspace,
  options: ConflictsOptions,
  client: Client,
): ConflictsResult {
  const meter = new Meter(undefined, client.onProgress);
  const grammar = new GrammarCompiler(workspace, meter).grammar(options.rules);
  return {
    conflicts: conflictTable(grammar, 'conflicts', meter),
    dependencies: conflictTable(grammar, 'dependencies', meter),
    ...(workspace.leftOut && { leftOut: workspace.leftOut }),
  };
}
