import type { LineQuestion } from '../../../worker/algebra/notebook';
import type { Paged } from '../../../worker/client/lease';
import type { Term } from '../../../worker/listings/tally';
import { plainFormula } from '../../../workspace/text/names';
import { EMPTY_WORKSPACE, type FigureSetting, type Item, type ItemKind } from '../../../workspace/workspace';
import type { Formats } from '../../state/exportable';
import { runOnce } from '../../state/jobs/runOnce';
import { sumPictureFormats } from './formats';

/** JSON holds all terms of a sum, as `sqpo eval` gives them for the question. */
export function sumFormats(
  formula: string,
  kind: ItemKind,
  sum: Paged<unknown, Term>,
  question: LineQuestion,
): Formats {
  return {
    ...sumPictureFormats(formula, kind, sum),
    JSON: () => runOnce('Writing the sum', (worker) => worker.sumJson(question)),
    fileName: question.source,
  };
}

/** The question that an expression over some rules and graphs asks. */
export const questionAbout = (
  source: string,
  { directed, semantics, constraints }: FigureSetting,
  items: readonly Item[],
): LineQuestion => ({
  source,
  workspace: { ...EMPTY_WORKSPACE, directed, semantics, items: [...new Set([...items, ...constraints])] },
});

export function productFormats(
  source: string,
  factors: readonly Item[],
  setting: FigureSetting,
  sum: Paged<unknown, Term>,
): Formats {
  return sumFormats(plainFormula(source, ' ⊙ '), 'rule', sum, questionAbout(source, setting, factors));
}
