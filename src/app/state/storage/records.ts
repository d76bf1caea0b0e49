import { createStore, del, entries, get, promisifyRequest, set, type UseStore } from 'idb-keyval';
import { jsonText } from '@workspace/file/jsonLayout';
import type { WorkspaceJson } from '@workspace/file/schema';
import { isVersion, SHEET_VERSION, type Version } from '@workspace/file/versions';
import { inSheetVersion, withDrafts } from '@workspace/file/write';
import { randomId } from '@workspace/randomId';
import { download } from '@ui/download';
import { isEmbedded } from '../address';
import { areSameDrafts, readDrafts, type Drafts } from '@workspace/drafts';

/** What the browser keeps of one workspace. Every later release must read this; see docs/storage.md. */
export interface StoredRecord {
  /** That of the file, so that a release which cannot read it leaves the record alone. */
  readonly version: Version;
  readonly title: string;
  /** The text of a workspace file. */
  readonly file: string;
  /** That of a sheet, by which its copies are found. Where an earlier release has left it out, it is the title. */
  readonly sheetId?: string;
  readonly drafts?: Drafts;
  readonly view: unknown;
  readonly savedAt: number;
  /** Whether it differs from the example or file that it was opened from. */
  readonly edited: boolean;
  /** Tells the browser tab that wrote it from all others. */
  readonly writer?: string;
}

/** What is stored may have been damaged, or written by a later release. */
export function isRecord(stored: unknown): stored is StoredRecord {
  const { version, title, file, savedAt } = Object(stored) as Partial<Record<keyof StoredRecord, unknown>>;
  return (
    isVersion(version) && typeof title === 'string' && typeof file === 'string' && Number.isFinite(savedAt)
  );
}

export const copyTitle = (title: string): string => `${title} (copy)`;

const fileOf = ({ file }: StoredRecord) => JSON.parse(file) as WorkspaceJson;

function withKeys(record: StoredRecord, keys: Partial<WorkspaceJson>): StoredRecord {
  const [version, file] =
    keys.sheetId === undefined
      ? [record.version, fileOf(record)]
      : [SHEET_VERSION, inSheetVersion(fileOf(record))];
  return { ...record, version, edited: true, file: JSON.stringify({ ...file, ...keys }) };
}

/** A sheet that has gone by its title keeps that for its id. */
export function retitled(record: StoredRecord, title: string): StoredRecord {
  const { lessons, sheetId = record.title } = fileOf(record);
  return { ...withKeys(record, { title, ...(lessons && { sheetId }) }), title };
}

/** An author duplicates a sheet to make another of it, whose answers must not pass for this one's. */
export function duplicated(record: StoredRecord, title: string): StoredRecord {
  const [copy, { lessons, forStudents }, sheetId] = [retitled(record, title), fileOf(record), randomId()];
  return lessons && !forStudents ? { ...withKeys(copy, { sheetId }), sheetId } : copy;
}

const lossListeners = new Set<() => void>();

/** Calls back when the browser takes a database away, as it does when its storage is cleared. */
export const watchForLoss = (onLost: () => void): void => void lossListeners.add(onLost);

/** Where storage is blocked, and in an embedded view, every use of the store rejects. */
export function openStore(database: string, name: string): UseStore {
  let inStore = createStore(database, name);
  const reconnect = ({ target }: Event) => {
    (target as IDBDatabase).close();
    inStore = createStore(database, name);
    for (const listener of lossListeners) listener();
  };
  return async (mode, work) => {
    if (isEmbedded) throw new Error('An embedded view stores nothing.');
    return inStore(mode, (store) => {
      for (const type of ['close', 'versionchange']) store.transaction.db.addEventListener(type, reconnect);
      return work(store);
    });
  };
}

const records = openStore('sqpo-playground', 'workspaces');
export const LAST_SAVED = 'last-saved';

export const loadRecord = (id: string): Promise<unknown> => get(id, records);
export const loadAll = (): Promise<[string, unknown][]> => entries(records);
export const putRecord = (id: string, stored: unknown): Promise<void> => set(id, stored, records);
export const deleteRecord = (id: string): Promise<void> => del(id, records);

/** Reads and writes in one transaction, so that no other tab can come between. Settles once it has committed. */
export const transact = <T>(work: (store: IDBObjectStore) => Promise<T>): Promise<T> =>
  records('readwrite', async (store) => {
    const [result] = await Promise.all([work(store), promisifyRequest(store.transaction)]);
    return result;
  });

let hasAsked = false;

/** Asks the browser not to clear its storage when space runs short. Once a visit, since it may ask the user. */
export function askToPersist(): void {
  // Over plain HTTP, and in some builds of WebKit, there is nobody to ask.
  if (hasAsked || !('storage' in navigator)) return;
  hasAsked = true;
  navigator.storage.persist().catch(() => undefined);
}

/** Hands over whatever is there, readable or not. */
export function downloadRecord(stored: unknown): void {
  const { title, file, drafts } = Object(stored) as Partial<Record<keyof StoredRecord, unknown>>;
  const asText = () =>
    JSON.stringify(stored, (_, value: unknown) => (typeof value === 'bigint' ? String(value) : value));
  download(
    typeof title === 'string' ? title : 'Damaged workspace',
    'sqpo.json',
    typeof file === 'string' ? withAnswers(file, readDrafts(drafts)) : asText(),
  );
}

function withAnswers(file: string, drafts: Drafts): string {
  try {
    return areSameDrafts(drafts, {}) ? file : jsonText(withDrafts(JSON.parse(file) as WorkspaceJson, drafts));
  } catch {
    // The file is damaged, and its answers follow it as they are.
    return `${file}\n${JSON.stringify(drafts)}`;
  }
}
