import { inDisplayOrder } from '@engine/algebra/termOrder';
import type { Coefficient } from '@engine/algebra/coefficient';
import type { SumSetting } from '@engine/algebra/expression/functions';
import type { Sum } from '@engine/algebra/sum';
import type { Figure } from '@workspace/figure/figure';
import { sideOf } from '@workspace/figure/sides';
import type { Translator } from '@workspace/figure/translation';

/** A result that stays in the worker. The page asks for the rows in view. */
export interface Listing<Summary, Row> {
  readonly summary: Summary;
  readonly count: number;
  readonly rows: (start: number, end: number) => Row[];
  /** Where the term with a key stands in a sum; -1 if nowhere. */
  readonly indexOf?: (key: string) => number;
  /** What a filter needs of a sum. */
  readonly sum?: Measured & { readonly terms: readonly (readonly [key: string, coefficient: Coefficient])[] };
}

export interface Measured {
  readonly setting: SumSetting;
  /** The one that the keys are of. */
  readonly translator: Translator;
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

export function sumListingOf<Summary, Row>(
  summary: Summary,
  sum: Sum,
  measured: Measured,
  rowOf: (key: string, coefficient: Coefficient) => Row,
): Listing<Summary, Row> {
  const terms = inDisplayOrder(sum);
  return {
    ...listingOf(summary, terms, ([key, coefficient]) => rowOf(key, coefficient)),
    indexOf: (wanted) => terms.findIndex(([key]) => key === wanted),
    sum: { ...measured, terms },
  };
}

/** That of a sum of graphs or, with its factors, of a product of rules. */
export function measuredAs(translator: Translator, factors?: readonly Figure[]): Measured {
  const { directed } = translator;
  const inputVertices = factors?.reduce((count, rule) => count + sideOf(rule, 'input').vertices.length, 0);
  return { translator, setting: { kind: factors ? 'rules' : 'graphs', directed, inputVertices } };
}
