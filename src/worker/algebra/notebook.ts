import { formatCoefficient } from '@engine/algebra/coefficient';
import { ExpressionError, type TextRange } from '@engine/algebra/expression/syntax';
import type { Meter } from '@engine/meter';
import { isDrawable } from '@workspace/figure/figure';
import { Calculator } from '@workspace/notebook/calculator';
import { identityOf } from '@workspace/notebook/identity';
import type { ItemKind, Workspace } from '@workspace/workspace';
import { sumListingOf } from '../listings/listing';
import { storeListing, type ListingHead } from '../listings/listingStore';
import type { Term } from '../listings/tally';
import { termFigures } from './termFigures';

export interface LineQuestion {
  readonly workspace: Workspace;
  readonly source: string;
}

export interface LabelledTerm extends Term {
  /** Finds the term among the workspace's labels, which change without it. */
  readonly identity?: string;
}

export interface SumSummary {
  readonly kind: ItemKind;
  readonly longestCoefficient: string;
  /** About how much of the worker's memory it takes. */
  readonly bytes: number;
}

export interface LineFault {
  readonly message: string;
  readonly range: TextRange;
  /** The definition that the range lies in, if not in the expression itself. */
  readonly definition?: string;
}

export type LineAnswer<Sum = ListingHead<SumSummary, LabelledTerm>> =
  | { readonly kind: 'scalar'; readonly value: string }
  | { readonly kind: 'sum'; readonly sum: Sum }
  | { readonly kind: 'fault'; readonly fault: LineFault };

const BYTES_OF_ENTRY = 300;

/** A fault is an answer here, since an error would lose its place on the way to the page. */
export function evaluateLine({ workspace, source }: LineQuestion, meter: Meter): LineAnswer {
  const calculator = new Calculator(workspace, meter);
  try {
    const formula = calculator.check(source);
    const value = calculator.evaluate(formula);
    if (value.kind === 'scalar') return { kind: 'scalar', value: formatCoefficient(value.value) };
    const kind = value.kind === 'rules' ? 'rule' : 'graph';
    const terms = new Map(
      Array.from(value.sum, ([key, coefficient]) => [key, formatCoefficient(coefficient)]),
    );
    const longestCoefficient = [...terms.values()].reduce((a, b) => (b.length > a.length ? b : a), '');
    let bytes = 0;
    for (const [key, coefficient] of terms) bytes += BYTES_OF_ENTRY + key.length + coefficient.length;
    const figureOf = termFigures(formula, value, calculator, meter);
    const listing = sumListingOf({ kind, longestCoefficient, bytes } as const, terms, (key, coefficient) => {
      const figure = figureOf(key);
      const identity = isDrawable(figure) ? identityOf(kind, figure, workspace.directed) : undefined;
      return { key, coefficient, figure, identity };
    });
    return { kind: 'sum', sum: storeListing(listing) };
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    return {
      kind: 'fault',
      fault: { message: error.message, range: error.range, definition: error.definition },
    };
  }
}
