import type { LineAnswer } from '@worker/algebra/notebook';
import type { LineSum } from '@worker/client/lineRunner';
import type { Piece } from '@workspace/text/formula';
import { copyLatex } from '@parts/export/deliver';
import { fetched } from '@parts/export/fetched';
import { currentViewing, firstTermsOf, inked } from '@parts/export/formats';

/** Copies a line with its value. It must be called within the user's click. */
export const copyLine = (
  formula: readonly Piece[],
  answer: Exclude<LineAnswer<LineSum>, { kind: 'fault' }>,
) =>
  void copyLatex(async () => {
    const { scalarLatex, sumLatex } = await fetched(import('@drawing/writers/latex/line'));
    if (answer.kind === 'scalar') return scalarLatex(formula, answer.value);
    const { sum } = answer;
    return sumLatex(
      formula,
      sum.summary.kind,
      await firstTermsOf(sum),
      sum.count,
      currentViewing(),
      await inked(),
    );
  });
