import { memoised } from '@engine/memo';
import { typesIn } from '../../figure/types';
import { looksOf } from '../../text/names';
import type { Item } from '../../workspace';
import { quoted } from '../fileFault';

/** A warning about the first two names that differ only in case, width or a full stop. One-letter names often do. */
export function lookalikes(what: 'types' | 'vertices', names: Iterable<string>): string[] {
  const seen = new Map<string, string>();
  for (const name of names) {
    const plain = name.normalize('NFKC').replace(/\.$/, '');
    const looks = plain.length > 1 ? plain.toLowerCase() : plain;
    const other = seen.get(looks);
    if (other) return [`the ${what} ${quoted(other)} and ${quoted(name)} look alike, but are not the same.`];
    seen.set(looks, name);
  }
  return [];
}

/** A warning about each name that is typeset as an earlier one is. */
export function lookalikeNames(names: Iterable<string>): string[] {
  const seen = new Map<string, string>();
  return [...names].flatMap((name) => {
    const other = memoised(seen, looksOf(name), () => name);
    return other === name
      ? []
      : `${other} and ${name} are two names, but both are shown as ${looksOf(name)}. Rename one.`;
  });
}

export const lookalikeTypes = (items: readonly Item[]): string[] =>
  lookalikes('types', typesIn(items.map(({ figure }) => figure)));
