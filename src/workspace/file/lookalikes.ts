import { typesIn } from '../translation';
import type { Item } from '../workspace';
import { quoted } from './fileFault';

/** A warning about the first two types that differ only in case, width or a full stop. One-letter types often do. */
export function lookalikeTypes(items: readonly Item[]): string[] {
  const seen = new Map<string, string>();
  for (const type of typesIn(items.map(({ figure }) => figure))) {
    const plain = type.normalize('NFKC').replace(/\.$/, '');
    const looks = plain.length > 1 ? plain.toLowerCase() : plain;
    const other = seen.get(looks);
    if (other)
      return [`the types ${quoted(other)} and ${quoted(type)} look alike, but do not match each other.`];
    seen.set(looks, type);
  }
  return [];
}
