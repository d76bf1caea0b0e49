import type { Listing } from './listing';
import type { SumSetting } from '@engine/algebra/expression/functions';
import type { TermFilter } from '@workspace/sums/termFilter';
import { reportingMeter } from '../progress';
import type { Hidden } from './filtered';

/** What the page gets of a listing at first. */
export interface ListingHead<Summary, Row> {
  readonly id: number;
  readonly summary: Summary;
  readonly count: number;
  readonly pageSize: number;
  readonly firstPage: readonly Row[];
  /** If it is a sum that can be filtered. */
  readonly setting?: SumSetting;
}

const PAGE_SIZE = 12;

interface Stored {
  readonly whole: Listing<unknown, object>;
  /** The filter that was last asked for, as text, and what it leaves. */
  last?: readonly [filter: string, listing: Listing<Hidden, object>];
}

const listings: Stored[] = [];

const cleanUps: (() => void)[] = [];

/** For whatever else is kept here until the page has finished with this worker. */
export const whenCleared = (cleanUp: () => void): void => void cleanUps.push(cleanUp);

/** Keeps a listing here until the page has finished with this worker. */
export function storeListing<Summary, Row extends object>(
  whole: Listing<Summary, Row>,
): ListingHead<Summary, Row> {
  return headOf(listings.push({ whole }) - 1, whole);
}

const headOf = <Summary, Row>(
  id: number,
  { summary, count, rows, sum }: Listing<Summary, Row>,
): ListingHead<Summary, Row> => ({
  id,
  summary,
  count,
  pageSize: PAGE_SIZE,
  firstPage: rows(0, PAGE_SIZE),
  setting: sum?.setting,
});

/** Each call names its filter, so that a sum which has been computed again needs no setting up. */
async function filteredBy(id: number, filter: TermFilter): Promise<Listing<Hidden, object>> {
  const { filtered } = await import('./filtered');
  const [stored, text] = [listings[id], JSON.stringify(filter)];
  if (stored.last?.[0] !== text) stored.last = [text, filtered(stored.whole, filter, reportingMeter())];
  return stored.last[1];
}

const listingAt = (id: number, filter?: TermFilter) => (filter ? filteredBy(id, filter) : listings[id].whole);

export const listingStore = {
  page: async (id: number, page: number, filter?: TermFilter): Promise<unknown[]> =>
    (await listingAt(id, filter)).rows(page * PAGE_SIZE, (page + 1) * PAGE_SIZE),
  async find(id: number, key: string, filter?: TermFilter): Promise<{ index: number; row: unknown } | null> {
    const listing = await listingAt(id, filter);
    const index = listing.indexOf?.(key) ?? -1;
    return index < 0 ? null : { index, row: listing.rows(index, index + 1)[0] };
  },
  filter: async (id: number, filter: TermFilter): Promise<ListingHead<Hidden, unknown>> =>
    headOf(id, await filteredBy(id, filter)),
  clear(): void {
    listings.length = 0;
    for (const cleanUp of cleanUps.splice(0)) cleanUp();
  },
};
