import { del, values } from 'idb-keyval';
import { isRecord, openStore, type StoredRecord } from './records';

export type Content = Pick<StoredRecord, 'version' | 'file' | 'drafts'>;

/** A request to store a record, with all that any tab needs to carry it out. */
export interface Write {
  readonly key: string;
  readonly id: string;
  readonly record: StoredRecord;
  /** What the writer has last seen in the record. Anything else there is newer work. */
  readonly base?: Content;
  /** Where the record goes if it meets newer work. A write with no edits of its own has none, and gives way. */
  readonly copyId?: string;
  /** Whether the writer has the workspace open, so that a new tab should open it too. */
  readonly isOpen: boolean;
}

function isWrite(value: unknown): value is Write {
  const { key, id, record } = Object(value) as Partial<Record<keyof Write, unknown>>;
  return typeof key === 'string' && typeof id === 'string' && isRecord(record);
}

const PREFIX = 'sqpo-playground/journal/';
// A database of its own, where a write never queues behind one that the closing page will abandon.
const overflow = openStore('sqpo-playground-journal', 'writes');

/** Leaves a write for the next page, without waiting for any answer. Returns whether it is sure to be there. */
export function addToJournal(write: Write): boolean {
  try {
    localStorage.setItem(PREFIX + write.key, JSON.stringify(write));
    return true;
  } catch {
    overflow('readwrite', (store) => {
      store.put(write, write.key);
      store.transaction.commit();
    }).catch(() => undefined);
    return false;
  }
}

export function removeFromJournal({ key }: Write): void {
  del(key, overflow).catch(() => undefined);
  if (localKeys().includes(PREFIX + key)) localStorage.removeItem(PREFIX + key);
}

/** The oldest first. What cannot be read stays where it is. */
export async function readJournal(): Promise<Write[]> {
  const large = await values<unknown>(overflow).catch(() => []);
  return [...large, ...localKeys().map(readLocal)]
    .filter(isWrite)
    .sort((a, b) => a.record.savedAt - b.record.savedAt);
}

/** Calls back when another tab adds to the journal. */
export function watchJournal(onAdded: () => void): void {
  addEventListener('storage', ({ key, newValue }) => key?.startsWith(PREFIX) && newValue && onAdded());
}

function localKeys(): string[] {
  try {
    return Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
  } catch {
    return [];
  }
}

/** Nothing where storage is blocked, or holds no JSON. */
export function readLocal(key: string): unknown {
  try {
    return JSON.parse(localStorage.getItem(key) ?? '');
  } catch {
    return undefined;
  }
}
