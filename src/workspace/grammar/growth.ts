import { elementCount, figureClones, type Figure } from '../figure/figure';
import { sideOf } from '../figure/sides';

/** Whether a step of a rule can leave a graph larger. Without such a rule, a grammar has finitely many states. */
export const canGrow = (rule: Figure): boolean =>
  figureClones(rule) || elementCount(sideOf(rule, 'output')) > elementCount(sideOf(rule, 'input'));
