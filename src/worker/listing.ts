/** A result that stays in the worker. The page asks for the rows in view. */
export interface Listing<Summary, Row> {
  head(): { summary: Summary; count: number };
  rows(start: number, end: number): Row[];
}

/** A listing whose rows are made from `entries` only when they are asked for. */
export function listingOf<Summary, Entry, Row>(
  summary: Summary,
  entries: readonly Entry[],
  rowOf: (entry: Entry) => Row,
): Listing<Summary, Row> {
  return {
    head: () => ({ summary, count: entries.length }),
    rows: (start, end) => entries.slice(start, end).map((entry) => rowOf(entry)),
  };
}

/** The most matches that a list holds. Sums count all of them. */
export const MAX_LISTED = 100_000;
