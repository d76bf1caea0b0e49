import type { Listing } from './listing';

/** What the page gets of a listing at first. */
export interface ListingHead<Summary, Row> {
  readonly id: number;
  readonly summary: Summary;
  readonly count: number;
  readonly pageSize: number;
  readonly firstPage: readonly Row[];
}

const PAGE_SIZE = 12;

const listings: Listing<unknown, unknown>[] = [];

const cleanUps: (() => void)[] = [];

/** For whatever else is kept here until the page has finished with this worker. */
export const whenCleared = (cleanUp: () => void): void => void cleanUps.push(cleanUp);

/** Keeps a listing here until the page has finished with this worker. */
export function storeListing<Summary, Row>(listing: Listing<Summary, Row>): ListingHead<Summary, Row> {
  const { summary, count, rows } = listing;
  return {
    id: listings.push(listing) - 1,
    summary,
    count,
    pageSize: PAGE_SIZE,
    firstPage: rows(0, PAGE_SIZE),
  };
}

export const listingStore = {
  page: (id: number, page: number): unknown[] => listings[id].rows(page * PAGE_SIZE, (page + 1) * PAGE_SIZE),
  find(id: number, key: string): { index: number; row: unknown } | null {
    const index = listings[id].indexOf?.(key) ?? -1;
    return index < 0 ? null : { index, row: listings[id].rows(index, index + 1)[0] };
  },
  clear(): void {
    listings.length = 0;
    for (const cleanUp of cleanUps.splice(0)) cleanUp();
  },
};
