import { promisifyRequest } from 'idb-keyval';
import { areSameDrafts, readDrafts } from '@workspace/drafts';
import { addToJournal, readJournal, removeFromJournal, type Content, type Write } from './journal';
import {
  copyTitle,
  deleteRecord,
  isRecord,
  LAST_SAVED,
  retitled,
  transact,
  type StoredRecord,
} from './records';
import { randomId } from '@workspace/randomId';

export const THIS_TAB = randomId();

/** For each record, the latest write of this tab that the browser has not confirmed. */
const pending = new Map<string, Write>();
/** The writes that this tab has put in the journal, and whether each is sure to be there. */
const journalled = new Map<Write, boolean>();

const holds = (stored: StoredRecord, content?: Content): boolean =>
  stored.file === content?.file && areSameDrafts(readDrafts(stored.drafts), readDrafts(content.drafts));

/** Whether what is stored holds nothing that the writer has not seen. */
const isKnown = (stored: unknown, writer?: string, ...seen: (Content | undefined)[]): boolean =>
  stored === undefined ||
  (isRecord(stored) &&
    ((writer !== undefined && stored.writer === writer) || seen.some((content) => holds(stored, content))));

/** The records as a write finds them, and leaves them. */
interface Records {
  readonly get: (key: string) => Promise<unknown>;
  readonly put: (key: string, value: unknown) => unknown;
}

/** Returns the id under which the work now is, if any. Doing it twice, or late, does no harm. */
export async function applyWrite(
  { id, record, base, copyId, isOpen }: Write,
  { get, put }: Records,
): Promise<string | undefined> {
  const putUnder = async (key: string, value: StoredRecord) => {
    const stored = await get(key);
    if (!isKnown(stored, value.writer, base, value)) return undefined;
    const isDone =
      isRecord(stored) && value.writer && stored.writer === value.writer && stored.savedAt >= value.savedAt;
    if (isDone) return key;
    put(key, value);
    if (isOpen) put(LAST_SAVED, key);
    return key;
  };
  if (await putUnder(id, record)) return id;
  if (copyId === undefined) return undefined;
  const copy = retitled(record, copyTitle(record.title));
  return (await putUnder(copyId, copy)) ?? putUnder(randomId(), copy);
}

const carryOut = (write: Write): Promise<string | undefined> =>
  transact((store) =>
    applyWrite(write, {
      get: (key) => promisifyRequest<unknown>(store.get(key)),
      put: (key, value) => store.put(value, key),
    }),
  );

/** Stores a record, but never over newer work. Returns the id that it went to, if any. */
export async function writeRecord(request: Omit<Write, 'key'>): Promise<string | undefined> {
  const earlier = pending.get(request.id);
  // It takes the place of any edits that are not stored yet, and so starts from where they did.
  const inherited = earlier?.copyId && { base: earlier.base, copyId: request.copyId ?? earlier.copyId };
  const write = { ...request, ...inherited, key: randomId() };
  pending.set(write.id, write);
  try {
    const storedAs = await carryOut(write);
    settle(write);
    return storedAs;
  } catch (error) {
    // Edits that could not be stored may still fit in the journal.
    if (write.copyId === undefined) settle(write);
    throw error;
  }
}

function settle(write: Write): void {
  if (pending.get(write.id) !== write) return;
  pending.delete(write.id);
  dropSuperseded(write.id);
}

function dropSuperseded(id: string): void {
  for (const write of journalled.keys()) {
    if (write.id !== id || write === pending.get(id)) continue;
    journalled.delete(write);
    removeFromJournal(write);
  }
}

/** Makes a write from the journal this tab's own, so that the tab's next one replaces it. */
export function takeOver(write: Write): void {
  if (pending.has(write.id)) return;
  const own = { ...write, record: { ...write.record, writer: THIS_TAB } };
  pending.set(own.id, own);
  journalled.set(own, addToJournal(own));
}

function abandonWrites(id: string): void {
  pending.delete(id);
  dropSuperseded(id);
}

/** Deletes a record, unless it holds work that this tab has not seen. */
export function discardRecord(id: string, base?: Content): Promise<void> {
  abandonWrites(id);
  return transact(async (store) => {
    if (isKnown(await promisifyRequest<unknown>(store.get(id)), THIS_TAB, base)) store.delete(id);
  });
}

/** Deletes a record, with all the edits that wait to be stored in it. */
export async function eraseRecord(id: string): Promise<void> {
  for (const write of await readJournal()) if (write.id === id) removeFromJournal(write);
  abandonWrites(id);
  await deleteRecord(id);
}

/** A write reads first, and a page that closes gets no answer. Returns whether every edit is now safe. */
export function journalPendingWrites(): boolean {
  const writes = [...pending.values()];
  for (const write of writes) {
    if (!journalled.has(write)) journalled.set(write, addToJournal(write));
    if (journalled.get(write)) dropSuperseded(write.id);
  }
  return writes.every((write) => write.copyId === undefined || journalled.get(write));
}

/** What any page has left in the journal, and then what this one has yet to store. */
export async function unconfirmedWrites(): Promise<Write[]> {
  const writes = [...(await readJournal()), ...pending.values()];
  return [...new Map(writes.map((write) => [write.key, write])).values()];
}

/** Carries out the unconfirmed writes. One that fails stays for the next try. */
export async function replayWrites(): Promise<void> {
  await Promise.allSettled(
    (await unconfirmedWrites()).map(async (write) => {
      await carryOut(write);
      removeFromJournal(write);
      settle(write);
    }),
  );
}
