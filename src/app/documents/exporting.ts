import { writeWorkspace } from '../../workspace/file/write';
import type { Workspace } from '../../workspace/workspace';

const REVOKE_AFTER_MS = 60_000;

export function exportWorkspace(workspace: Workspace): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([writeWorkspace(workspace)], { type: 'application/json' }));
  link.download = `${workspace.title.match(/[\p{L}\p{N}_]+/gu)?.join('-') ?? 'workspace'}.sqpo.json`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), REVOKE_AFTER_MS);
}
