import { formatCoefficient } from '@engine/algebra/coefficient';
import { inDisplayOrder } from '@engine/algebra/termOrder';
import type { Meter } from '@engine/meter';
import { Calculator } from '@workspace/notebook/calculator';
import { sumPieces, type WrittenSum, type WrittenTerm } from '@workspace/export/sumJson';
import { theoryOf } from '@workspace/workspace';
import { Application, type ApplyQuestion } from '../apply/application';
import { RuleProduct, type ComposeQuestion } from '../compose/ruleProduct';
import { RuleTriple, type TripleQuestion } from '../compose/ruleTriple';
import { listingOf, type Listing } from '../listings/listing';
import type { Term } from '../listings/tally';
import type { LineQuestion } from './notebook';
import { factorsOf, termFigures } from './termFigures';
import { termOverlaps, type OverlapsOf } from './termOverlaps';

/** What a view other than Algebra has asked, to show a sum. */
export type ShownAs =
  | { readonly product: ComposeQuestion }
  | { readonly triple: TripleQuestion }
  | { readonly results: ApplyQuestion };

export interface SumQuestion extends LineQuestion {
  readonly shownAs?: ShownAs;
}

/** The file of a whole sum. Its terms come from the view's own question, so they are those on the screen. */
export function sumFile(question: SumQuestion, meter: Meter): Blob {
  const { source, workspace, shownAs } = question;
  const sum = shownAs ? shownSum(shownAs, meter) : lineSum(question, meter);
  return new Blob([...sumPieces(source.trim(), workspace, sum)]);
}

function shownSum(shownAs: ShownAs, meter: Meter): WrittenSum {
  if ('results' in shownAs)
    return { kind: 'graph', terms: termsIn(new Application(shownAs.results, meter).results()) };
  // Both bracketings are one sum, and share the drawing of the left one.
  if ('triple' in shownAs)
    return { kind: 'rule', terms: termsIn(new RuleTriple(shownAs.triple, meter).product('left')) };
  const product = new RuleProduct(shownAs.product, meter);
  return { kind: 'rule', terms: termsIn(product.terms(), termOverlaps(product)) };
}

function* termsIn({ count, rows }: Listing<unknown, Term>, overlapsOf?: OverlapsOf): Generator<WrittenTerm> {
  for (let index = 0; index < count; index++) {
    const [{ key, coefficient, figure }] = rows(index, index + 1);
    yield { coefficient, figure, overlaps: overlapsOf?.(key) };
  }
}

function lineSum({ workspace, source }: LineQuestion, meter: Meter): WrittenSum {
  const calculator = new Calculator(workspace, meter);
  const formula = calculator.check(source);
  const value = calculator.evaluate(formula);
  if (value.kind === 'scalar') throw new Error(`${source} is no sum.`);

  const factors = formula.kind === 'rules' ? factorsOf(formula.of, calculator, 2) : undefined;
  let overlapsOf: OverlapsOf | undefined;
  if (factors?.length === 2) {
    const product = new RuleProduct({ ...theoryOf(workspace), second: factors[0], first: factors[1] }, meter);
    const inProduct = termOverlaps(product);
    overlapsOf = (key) => {
      const overlaps = inProduct(product.keyOf(calculator.figure('rules', key)));
      // Compose may put a nested condition otherwise, and then does not know all the overlaps of the line's term.
      const total = overlaps.reduce((sum, { count }) => sum + BigInt(count), 0n);
      return total === value.sum.get(key) ? overlaps : undefined;
    };
  }
  const figureOf = termFigures(formula, value, calculator, meter);
  const listing = listingOf(null, inDisplayOrder(value.sum), ([key, coefficient]) => ({
    key,
    coefficient: formatCoefficient(coefficient),
    figure: figureOf(key),
  }));
  return { kind: value.kind === 'rules' ? 'rule' : 'graph', terms: termsIn(listing, overlapsOf) };
}
