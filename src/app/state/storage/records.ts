import { createStore, del, entries, get, promisifyRequest, set, type UseStore } from 'idb-keyval';
import { isVersion, type Version } from '../../../workspace/file/versions';
import { download } from '../../ui/download';
import { isEmbedded } from '../address';
import type { Drafts } from '../drafts';

/** What the browser keeps of one workspace. Every later release must read this; see docs/format.md. */
export interface StoredRecord {
  /** That of the file, so that a release which cannot read it leaves the record alone. */
  readonly version: Version;
  readonly title: string;
  /** The text of a workspace file. */
  readonly file: string;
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

export const retitled = (record: StoredRecord, title: string): StoredRecord => ({
  ...record,
  title,
  edited: true,
  file: JSON.stringify({ ...(JSON.parse(record.file) as object), title }),
});

/** Where storage is blocked, and in an embedded view, every use of the store rejects. */
export function openStore(database: string, name: string): UseStore {
  const inStore = createStore(database, name);
  return async (mode, work) => {
    if (isEmbedded) throw new Error('An embedded view stores nothing.');
    return inStore(mode, work);
  };
}

const records = openStore('sqpo-playground', 'workspaces');
export const LAST_SAVED = 'last-saved';

export const newId = (): string => crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);

export const loadRecord = (id: string): Promise<unknown> => get(id, records);
export const putRecord = (id: string, stored: unknown): Promise<void> => set(id, stored, records);
export const deleteRecord = (id: string): Promise<void> => del(id, records);

export async function lastSavedId(): Promise<string | undefined> {
  const id = await loadRecord(LAST_SAVED);
  return typeof id === 'string' ? id : undefined;
}

/** Reads and writes in one transaction, so that no other tab can come between. Settles once it has committed. */
export const transact = <T>(work: (store: IDBObjectStore) => Promise<T>): Promise<T> =>
  records('readwrite', async (store) => {
    const [result] = await Promise.all([work(store), promisifyRequest(store.transaction)]);
    return result;
  });

const ASKED_TO_PERSIST = 'sqpo-playground/asked-to-persist';

/** Asks the browser not to clear its storage when space runs short. Only once, since it may ask the user. */
export function askToPersist(): void {
  try {
    if (localStorage.getItem(ASKED_TO_PERSIST)) return;
    localStorage.setItem(ASKED_TO_PERSIST, 'true');
    navigator.storage.persist().catch(() => undefined);
  } catch {
    // Storage is blocked, or the page came over plain HTTP, where there is nobody to ask.
  }
}

export interface Listed {
  readonly id: string;
  readonly stored: unknown;
}

/** The newest first. */
export async function listRecords(): Promise<Listed[]> {
  const timeOf = ({ stored }: Listed) => (isRecord(stored) ? stored.savedAt : 0);
  const all = await entries<string, unknown>(records);
  return all
    .flatMap(([id, stored]) => (id === LAST_SAVED ? [] : { id, stored }))
    .sort((a, b) => timeOf(b) - timeOf(a));
}

/** Hands over whatever is there, readable or not. */
export function downloadRecord(stored: unknown): void {
  const { title, file } = Object(stored) as Partial<Record<keyof StoredRecord, unknown>>;
  const asText = () =>
    JSON.stringify(stored, (_, value: unknown) => (typeof value === 'bigint' ? String(value) : value));
  download(
    typeof title === 'string' ? title : 'Damaged workspace',
    'sqpo.json',
    typeof file === 'string' ? file : asText(),
  );
}
