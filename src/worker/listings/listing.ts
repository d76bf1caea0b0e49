import { inDisplayOrder } from '@engine/algebra/termOrder';

/** A result that stays in the worker. The page asks for the rows in view. */
export interface Listing<Summary, Row> {
  readonly summary: Summary;
  readonly count: number;
  readonly rows: (start: number, end: number) => Row[];
  /** Where the term with a key stands in a sum; -1 if nowhere. */
  readonly indexOf?: (key: string) => number;
}

/** The most matches that a list holds. Sums count all of them. */
export const MAX_LISTED = 100_000;

/** A listing whose rows are made from `entries` only when they are asked for. */
export function listingOf<Summary, Entry, Row>(
  summary: Summary,
  entries: readonly Entry[],
  rowOf: (entry: Entry) => Row,
): Listing<Summary, Row> {
  return {
    summary,
    count: entries.length,
    rows: (start, end) => entries.slice(start, end).map((entry) => rowOf(entry)),
  };
}

export function sumListingOf<Summary, Value, Row>(
  summary: Summary,
  terms: ReadonlyMap<string, Value>,
  rowOf: (key: string, value: Value) => Row,
): Listing<Summary, Row> {
  const entries = inDisplayOrder(terms);
  return {
    ...listingOf(summary, entries, ([key, value]) => rowOf(key, value)),
    indexOf: (wanted) => entries.findIndex(([key]) => key === wanted),
  };
}
