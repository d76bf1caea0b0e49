import type { Work } from '@workspace/answers/keptAnswers';
import { readDrafts } from '@workspace/drafts';
import type { View } from '@workspace/view';
import type { Workspace } from '@workspace/workspace';
import { runOnce } from '../jobs/runOnce';
import { readView } from '../readView';
import type { Content } from './journal';
import { listRecords } from './reading';
import { isRecord, type StoredRecord } from './records';

/** What a record holds, as this release has it. */
export interface Copy extends Work {
  readonly id: string;
  readonly view: View<string>;
  readonly edited: boolean;
  /** The same before any migration. */
  readonly synced: { readonly workspace: Workspace; readonly content: Content };
}

export async function readCopy(id: string, record: StoredRecord): Promise<Copy> {
  const { version, file, title, edited, sheetId } = record;
  const { workspace } = await runOnce(`Opening ${title}`, (worker) => worker.openText(file));
  const stored = { workspace, drafts: readDrafts(record.drafts) };
  const isWithoutIds = workspace.lessons.length > 0 && sheetId === undefined;
  return {
    ...(isWithoutIds ? (await import('./releasedWork')).migratedRecord(id, stored) : stored),
    id,
    view: readView(record.view),
    edited,
    synced: { workspace, content: { version, file, drafts: stored.drafts } },
  };
}

/** The stored copies of a sheet that can be read, the newest first. */
export async function copiesOf({ sheetId }: Workspace): Promise<Copy[]> {
  const copies: Copy[] = [];
  for (const { id, stored } of await listRecords()) {
    if (!isRecord(stored) || (stored.sheetId ?? stored.title) !== sheetId) continue;
    const copy = await readCopy(id, stored).catch(() => undefined);
    if (copy && copy.workspace.sheetId === sheetId) copies.push(copy);
  }
  return copies;
}
