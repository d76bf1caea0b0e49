import { compareText } from '../arrays';
import { sizeOf } from '../graph/canonical/key';

/** The entries with the largest term first, and then by their keys. Stored sheets rely on this order. */
export function inDisplayOrder<T>(terms: ReadonlyMap<string, T>): [key: string, value: T][] {
  return Array.from(terms, (entry) => ({ entry, size: sizeOf(entry[0]) }))
    .sort((a, b) => b.size - a.size || compareText(a.entry[0], b.entry[0]))
    .map(({ entry }) => entry);
}
