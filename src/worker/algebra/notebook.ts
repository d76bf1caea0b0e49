import { formatCoefficient } from '@engine/algebra/coefficient';
import { ExpressionError, type TextRange } from '@engine/algebra/expression/syntax';
import type { Meter } from '@engine/meter';
import { isDrawable } from '@workspace/figure/figure';
import { Calculator } from '@workspace/notebook/calculator';
import { identityOf } from '@workspace/notebook/identity';
import type { ItemKind, Workspace } from '@workspace/workspace';
import { sumListingOf, type Listing } from '../listings/listing';
import { storeListing, type ListingHead } from '../listings/listingStore';
import type { Term } from '../listings/tally';
import { termFigures } from './termFigures';
import type { Value } from '@engine/algebra/expression/evaluator';
import type { Formula } from '@engine/algebra/expression/formula';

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
    return { kind: 'sum', sum: storeListing(lineListing(formula, value, calculator, meter)) };
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    return {
      kind: 'fault',
      fault: { message: error.message, range: error.range, definition: error.definition },
    };
  }
}

function lineListing(
  formula: Formula,
  value: Exclude<Value, { kind: 'scalar' }>,
  calculator: Calculator,
  meter: Meter,
): Listing<SumSummary, LabelledTerm> {
  const { translator, evaluator, directed } = calculator;
  const kind = value.kind === 'rules' ? 'rule' : 'graph';
  let [longestCoefficient, bytes] = ['', 0];
  for (const [key, coefficient] of value.sum) {
    const text = formatCoefficient(coefficient);
    if (text.length > longestCoefficient.length) longestCoefficient = text;
    bytes += BYTES_OF_ENTRY + key.length + text.length;
  }
  const figureOf = termFigures(formula, value, calculator, meter);
  const measured = { translator, setting: evaluator.settingOf(formula) };
  return sumListingOf({ kind, longestCoefficient, bytes }, value.sum, measured, (key, coefficient) => {
    const figure = figureOf(key);
    const identity = isDrawable(figure)
      ? identityOf(kind, figure, directed, calculator.workspace.typeGraph)
      : undefined;
    return { key, coefficient: formatCoefficient(coefficient), figure, identity };
  });
}
