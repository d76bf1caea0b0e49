import { positioned } from '@drawing/layout/layout';
import type { Transition } from '@engine/stochastic/model';
import type { Figure } from '@workspace/figure/figure';
import type { Calculator } from '@workspace/notebook/calculator';
import { findItem, theoryOf } from '@workspace/workspace';
import { withGuardsFound } from '../constraints/guards';
import { guardedRules } from './guardedRules';

/** A transition's rule with its guards: as it was drawn, or laid out if it is only a term of a named sum. */
export function transitionFigure(
  { name, rule }: Transition,
  { workspace, translator, meter }: Calculator,
): Figure {
  const item = findItem(workspace, name);
  return item
    ? guardedRules(theoryOf(workspace), [item.figure], meter)[0]
    : withGuardsFound(positioned(translator.ruleFigure(rule)), translator, meter);
}
