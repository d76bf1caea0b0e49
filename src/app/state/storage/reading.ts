import type { Write } from './journal';
import { isRecord, LAST_SAVED, loadAll, loadRecord } from './records';
import { applyWrite, unconfirmedWrites } from './writing';

// A full storage leaves edits in the journal. Records are read as they will be once those have found room.

export interface Found {
  readonly stored: unknown;
  /** The write that holds it, if storage does not yet. */
  readonly waitsIn?: Write;
}

/** Blocked storage is reported by autosave, and simply holds nothing. */
const load = (key: string): Promise<unknown> => loadRecord(key).catch(() => undefined);

async function waitingRecords(): Promise<Map<string, Found>> {
  const waiting = new Map<string, Found>();
  for (const write of await unconfirmedWrites())
    await applyWrite(write, {
      get: async (key) => waiting.get(key)?.stored ?? (await load(key)),
      put: (key, stored) => waiting.set(key, { stored, waitsIn: key === write.id ? write : undefined }),
    });
  return waiting;
}

export const findRecord = async (id: string): Promise<Found> =>
  (await waitingRecords()).get(id) ?? { stored: await load(id) };

export async function lastSavedId(): Promise<string | undefined> {
  const { stored } = await findRecord(LAST_SAVED);
  return typeof stored === 'string' ? stored : undefined;
}

/** The title, with a number if a record other than `id` has it already. */
export async function freeTitle(title: string, id?: string): Promise<string> {
  const others = (await listRecords()).filter((listed) => listed.id !== id);
  const taken = new Set(others.flatMap(({ stored }) => (isRecord(stored) ? stored.title : [])));
  let free = title;
  for (let number = 2; taken.has(free); number++) free = `${title} ${number}`;
  return free;
}

export interface Listed {
  readonly id: string;
  readonly stored: unknown;
}

/** The newest first. */
export async function listRecords(): Promise<Listed[]> {
  const waiting = await waitingRecords();
  const all = new Map(await loadAll().catch(() => []));
  for (const [id, { stored }] of waiting) all.set(id, stored);
  all.delete(LAST_SAVED);
  const timeOf = ({ stored }: Listed) => (isRecord(stored) ? stored.savedAt : 0);
  return Array.from(all, ([id, stored]) => ({ id, stored })).sort((a, b) => timeOf(b) - timeOf(a));
}
