import { inDisplayOrder } from '../engine/algebra/sum';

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

/** A listing of terms, which can also be looked up by key. */
export interface SumListing<Summary, Row> extends Listing<Summary, Row> {
  /** -1 if there is no such term. */
  indexOf(key: string): number;
}

export function sumListingOf<Summary, Value, Row>(
  summary: Summary,
  terms: ReadonlyMap<string, Value>,
  rowOf: (key: string, value: Value) => Row,
): SumListing<Summary, Row> {
  const entries = inDisplayOrder(terms);
  return {
    ...listingOf(summary, entries, ([key, value]) => rowOf(key, value)),
    indexOf: (wanted) => entries.findIndex(([key]) => key === wanted),
  };
}
