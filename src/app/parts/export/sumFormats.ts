import { parse } from '@engine/algebra/expression/parser';
import { approachOf, isSameApproach, USUAL_APPROACH } from '@engine/theory';
import type { ShownAs, SumQuestion } from '@worker/algebra/sumFile';
import type { ApplyQuestion } from '@worker/apply/application';
import type { Paged } from '@worker/client/lease';
import type { ComposeQuestion } from '@worker/compose/ruleProduct';
import type { TripleQuestion } from '@worker/compose/ruleTriple';
import type { Term } from '@worker/listings/tally';
import { FreshIds } from '@workspace/figure/ids';
import { kindsOfNames } from '@workspace/notebook/notebook';
import { sumFileName } from '@workspace/sums/fileName';
import { piecesOf, THIN_SPACE, type Piece } from '@workspace/text/formula';
import { keepingTypeOrder } from '@workspace/typeOrder';
import {
  EMPTY_WORKSPACE,
  type FigureTheory,
  type Item,
  type ItemKind,
  type Workspace,
} from '@workspace/workspace';
import { approachWords } from '@workspace/text/approachWords';
import type { Formats } from '@state/exportable';
import { runOnce } from '@state/jobs/runOnce';
import { useView } from '@state/view';
import { currentWorkspace } from '@state/workspace';
import { sumPictureFormats } from './formats';

/** JSON holds all terms of a sum, and what it was made from. */
export function sumFormats<T extends Term>(
  formula: readonly Piece[],
  kind: ItemKind,
  sum: Paged<unknown, T>,
  question: SumQuestion,
  captionOf?: (term: T) => string | undefined,
): Formats {
  // SqPO goes without saying, unless DPO stands beside it.
  const isUsual = isSameApproach(question.workspace, USUAL_APPROACH);
  const isCompared = question.shownAs !== undefined && useView.getState().compares === true;
  const heading = !isUsual || isCompared ? [`${approachWords(question.workspace)}:`, '\u2002'] : [];
  return {
    ...sumPictureFormats([...heading, ...formula], kind, sum, captionOf),
    JSON: () =>
      runOnce('Writing the sum', (worker) =>
        worker.sumFile({ ...question, workspace: asOnScreen(question.workspace) }),
      ),
    fileName: sumFileName(question.source, question.workspace.semantics),
  };
}

/** A question leaves out what its answer does not depend on: the values of parameters, and how types are drawn. */
function asOnScreen(part: Workspace): Workspace {
  const whole = currentWorkspace();
  const parameters = new Map([...whole.parameters].filter(([name]) => part.parameters.has(name)));
  const { loopsAsLabels, typeGraph } = whole;
  return keepingTypeOrder(whole, { ...part, parameters, loopsAsLabels, typeGraph });
}

/** The question that an expression over some rules and graphs asks. */
function questionAbout(
  source: string,
  { directed, constraints, typeGraph, ...approach }: FigureTheory,
  used: readonly Item[],
  shownAs: ShownAs,
): SumQuestion {
  const items = [...new Map([...used, ...constraints].map((item) => [item.name, item])).values()];
  return {
    source,
    workspace: { ...EMPTY_WORKSPACE, directed, ...approachOf(approach), typeGraph, items },
    shownAs,
  };
}

/** For a sum that is headed by its expression. */
export const expressionFormats = (
  kind: ItemKind,
  sum: Paged<unknown, Term>,
  question: SumQuestion,
): Formats =>
  sumFormats(
    piecesOf(
      parse(question.source, (name) => kindsOfNames(question.workspace).has(name)),
      (name) => question.workspace.parameters.has(name),
    ),
    kind,
    sum,
    question,
  );

export const productQuestion = (
  source: string,
  factors: readonly Item[],
  asked: ComposeQuestion | TripleQuestion,
): SumQuestion =>
  questionAbout(source, asked, factors, 'third' in asked ? { triple: asked } : { product: asked });

export const productFormats = (
  source: string,
  factors: readonly Item[],
  asked: ComposeQuestion | TripleQuestion,
  sum: Paged<unknown, Term>,
): Formats => expressionFormats('rule', sum, productQuestion(source, factors, asked));

export function resultQuestion(rule: Item, hostName: string, results: ApplyQuestion): SumQuestion {
  // A graph that steps have reached is not in the library, where something else may have its name.
  const name = new FreshIds([rule, ...results.constraints].map((item) => item.name)).like(hostName);
  const host: Item = { key: -1, kind: 'graph', name, figure: results.host };
  return questionAbout(`${rule.name} |${name}>`, results, [rule, host], { results });
}

export function resultFormats(
  rule: Item,
  hostName: string,
  results: ApplyQuestion,
  sum: Paged<unknown, Term>,
): Formats {
  const formula = [{ name: 'rho' }, '(', { name: rule.name }, `)${THIN_SPACE}|`, { name: hostName }, '⟩'];
  return sumFormats(formula, 'graph', sum, resultQuestion(rule, hostName, results));
}
