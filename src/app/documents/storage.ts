import { createStore, del, entries, get, promisifyRequest, set } from 'idb-keyval';
import { download } from '../export/download';

/** What the browser keeps of one workspace. Every later release must read this; see docs/format.md. */
export interface StoredRecord {
  readonly version: 1;
  readonly title: string;
  /** The text of a workspace file. */
  readonly file: string;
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
  return version === 1 && typeof title === 'string' && typeof file === 'string' && Number.isFinite(savedAt);
}

const records = createStore('sqpo-playground', 'workspaces');
const LAST_SAVED = 'last-saved';

export const newId = (): string => crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);

// These are async, so that storage that is blocked rejects and does not throw.
export const loadRecord = async (id: string): Promise<unknown> => get(id, records);
export const putRecord = async (id: string, stored: unknown): Promise<void> => set(id, stored, records);
export const deleteRecord = async (id: string): Promise<void> => del(id, records);

export async function lastSavedId(): Promise<string | undefined> {
  const id = await loadRecord(LAST_SAVED);
  return typeof id === 'string' ? id : undefined;
}

/** Tests and writes in one transaction, so that no other tab can come between. Returns whether it has written. */
export async function replaceRecord(
  id: string,
  record: StoredRecord | undefined,
  mayReplace: (stored: unknown) => boolean,
): Promise<boolean> {
  return records(
    'readwrite',
    (store) =>
      new Promise<boolean>((resolve, reject) => {
        const request = store.get(id);
        let isReplaced = false;
        request.onsuccess = () => {
          isReplaced = request.result === undefined || mayReplace(request.result);
          try {
            if (isReplaced && !record) store.delete(id);
            if (isReplaced && record) {
              store.put(record, id);
              store.put(id, LAST_SAVED);
            }
          } catch {
            store.transaction.abort();
          }
        };
        promisifyRequest(store.transaction).then(() => resolve(isReplaced), reject);
      }),
  );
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
