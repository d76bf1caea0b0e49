import type { DerivationScene } from '../../../worker/apply/application';
import {
  EMPTY_FIGURE,
  figureClones,
  figureMerges,
  filterElements,
  isEmpty,
  outside,
  keysOf,
  withFate,
  type Figure,
} from '../../../workspace/figure/figure';
import { highlighted, type Highlight, type Highlights } from '../../../workspace/figure/highlights';
import { linkedPart, sideOf } from '../../../workspace/figure/sides';

export type StepName =
  'match' | 'blocked' | 'delete' | 'silent' | 'clone' | 'merge' | 'create' | 'retype' | 'result';

export interface DerivationStep {
  readonly name: StepName;
  /** By which a lesson knows it. Steps that are left out still count, so an edit of the rule does not shift the rest. */
  readonly number: number;
  /** What it is about. Both its caption and its pictures come from these. */
  readonly elements: Figure;
  readonly highlight: Highlight;
}

export const highlightsIn = ({ highlight, elements }: DerivationStep): Highlights =>
  highlighted(highlight, keysOf(elements));

/** The steps in which something happens. One that would break a constraint is played to its end, where that is seen. */
export function stepsOf({ rule, change, obstacle, breach }: DerivationScene): DerivationStep[] {
  let number = 0;
  const step = (name: StepName, highlight: Highlight, elements: Figure): DerivationStep => ({
    name,
    number: name === 'retype' ? number : ++number,
    highlight,
    elements,
  });
  const match = step('match', 'match', sideOf(rule, 'input'));
  if (obstacle && !breach)
    return [match, step('blocked', obstacle.pattern ? 'forbid' : 'silent', obstacle.witness)];

  const changes = [
    step('delete', 'delete', withFate(rule, 'delete')),
    step('silent', 'silent', outside(withFate(change, 'delete'), rule)),
    ...(figureClones(rule) ? [step('clone', 'change', linkedPart(change, 'copyOf'))] : []),
    ...(figureMerges(rule) ? [step('merge', 'change', linkedPart(change, 'mergedInto'))] : []),
    step('create', 'create', withFate(rule, 'create')),
    step(
      'retype',
      'change',
      filterElements(rule, ({ retype }) => retype !== undefined),
    ),
  ];
  return [
    match,
    ...changes.filter(({ elements }) => !isEmpty(elements)),
    breach ? step('blocked', 'forbid', breach.image) : step('result', 'match', EMPTY_FIGURE),
  ];
}

/** The places in the player of those of some steps that the scene has, in order. */
export const placesOf = (steps: readonly DerivationStep[], ...names: StepName[]): number[] =>
  steps.flatMap(({ name }, index) => (names.includes(name) ? index : []));
