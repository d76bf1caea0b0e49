import { useEffect, useState } from 'react';
import type { Paged } from '@worker/client/lease';
import type { CountedTerm, Term } from '@worker/listings/tally';
import { ignoreCancellation } from '@worker/client/cancellation';

/** The term with a key, and where it stands in its sum. */
export async function findTerm<T extends Term>(sum: Paged<unknown, T>, key: string) {
  const index = sum.firstPage.findIndex((term) => term.key === key);
  const found = index >= 0 ? { index, row: sum.firstPage[index] } : await sum.find(key);
  return found ? { index: found.index, term: found.row } : undefined;
}

/** The same, at once if it is on the first page. */
export function useTerm<T extends Term>(sum: Paged<unknown, T> | undefined, key: string | undefined) {
  const [fetched, setFetched] = useState<{ sum: unknown; index: number; term: T }>();
  const index = sum?.firstPage.findIndex((term) => term.key === key) ?? -1;
  useEffect(() => {
    if (sum && key !== undefined && index < 0)
      findTerm(sum, key).then((found) => setFetched(found && { sum, ...found }), ignoreCancellation);
  }, [sum, key, index]);

  if (sum && index >= 0) return { index, term: sum.firstPage[index] };
  return fetched?.sum === sum && fetched?.term.key === key ? fetched : undefined;
}

/** The term to open where the user has chosen none: of the first few, the one that has most to explain. */
export function defaultTerm<T extends CountedTerm<unknown>>(
  sum: Paged<unknown, T> | undefined,
): T | undefined {
  return sum?.firstPage
    .slice(0, 4)
    .sort((a, b) => Number(b.sqpoOnly - a.sqpoOnly || b.matches - a.matches))
    .at(0);
}
