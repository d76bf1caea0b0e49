import { del, get, set } from 'idb-keyval';
import type { ChosenFile } from '@worker/files/opening';
import { openStore } from './records';

/** The files that were handed in for one workspace. They are joined, since a browser writes each blob on its own. */
interface Joined {
  readonly files: readonly { readonly path: string; readonly size: number }[];
  readonly content: Blob;
}

const store = openStore('sqpo-playground-marks', 'files');

/** None where storage is blocked. */
export async function loadHandedIn(id: string): Promise<ChosenFile[]> {
  const joined = await get<Joined>(id, store).catch(() => undefined);
  if (!joined) return [];
  let end = 0;
  return joined.files.map(({ path, size }) => ({ path, blob: joined.content.slice(end, (end += size)) }));
}

export function storeHandedIn(id: string, files: readonly ChosenFile[]): Promise<void> {
  if (files.length === 0) return del(id, store);
  const joined: Joined = {
    files: files.map(({ path, blob }) => ({ path, size: blob.size })),
    content: new Blob(files.map(({ blob }) => blob)),
  };
  return set(id, joined, store);
}
