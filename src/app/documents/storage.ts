import { createStore, del, entries, get, set } from 'idb-keyval';
import type { View } from '../store/view';

/** What the browser keeps of one workspace. Every later release must read this; see docs/format.md. */
export interface StoredRecord {
  readonly version: 1;
  readonly title: string;
  /** The text of a workspace file. */
  readonly file: string;
  readonly view: View<string>;
  readonly savedAt: number;
  /** Whether it differs from the example or file that it was opened from. */
  readonly edited: boolean;
}

const records = createStore('sqpo-playground', 'workspaces');
const LAST_SAVED = 'last-saved';

export const loadRecord = (id: string): Promise<StoredRecord | undefined> => get(id, records);
export const lastSavedId = (): Promise<string | undefined> => get(LAST_SAVED, records);
export const deleteRecord = (id: string): Promise<void> => del(id, records);

export async function saveRecord(id: string, record: StoredRecord): Promise<void> {
  await Promise.all([set(id, record, records), set(LAST_SAVED, id, records)]);
}

/** The newest first. */
export async function listRecords(): Promise<{ id: string; title: string; savedAt: number }[]> {
  const all = await entries<string, StoredRecord | string>(records);
  return all
    .flatMap(([id, record]) =>
      typeof record === 'string' ? [] : [{ id, title: record.title, savedAt: record.savedAt }],
    )
    .sort((a, b) => b.savedAt - a.savedAt);
}
