import { orMissing } from '@worker/client/missingCode';
import type { Work } from '@workspace/answers/keptAnswers';
import { readDrafts, type Drafts } from '@workspace/drafts';
import type { Workspace } from '@workspace/workspace';
import { notify } from '@ui/notices';
import { useDrafts } from '../drafts';
import { currentWorkspace } from '../workspace';

// An embedded view stores no workspace, since its link brings that each time. It keeps a sheet's answers, and no more.

const NOT_KEPT = 'This browser keeps no answers here. “Open in SqPO Playground” takes them along.';

const keyOf = (sheetId: string) => `sqpo-playground/embedded/${sheetId}`;

function stored(sheetId: string): Drafts {
  try {
    return readDrafts(JSON.parse(localStorage.getItem(keyOf(sheetId)) ?? '{}'));
  } catch {
    return {};
  }
}

export async function embeddedWork(workspace: Workspace): Promise<Work> {
  if (workspace.sheetId === undefined) return { workspace, drafts: {} };
  const { withKeptDrawings } = await orMissing(import('@workspace/answers/resuming'));
  const drafts = stored(workspace.sheetId);
  return { workspace: withKeptDrawings({ workspace, drafts }), drafts };
}

/** Only what changes is written, since one page may embed a sheet several times. */
export function keepEmbeddedAnswers(): void {
  let hasWarned = false;
  useDrafts.subscribe((now, before) => {
    const { sheetId } = currentWorkspace();
    if (sheetId === undefined) return;
    const changed = Object.keys({ ...now, ...before }).filter((name) => now[name] !== before[name]);
    const drafts = { ...stored(sheetId), ...Object.fromEntries(changed.map((name) => [name, now[name]])) };
    try {
      localStorage.setItem(keyOf(sheetId), JSON.stringify(drafts));
    } catch {
      if (!hasWarned) notify({ kind: 'warning', text: NOT_KEPT });
      hasWarned = true;
    }
  });
}
