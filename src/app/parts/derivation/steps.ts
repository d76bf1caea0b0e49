import type { DerivationScene } from '@worker/apply/application';
import {
  EMPTY_FIGURE,
  figureClones,
  figureMerges,
  filterElements,
  isEmpty,
  keysOf,
  outside,
  plain,
  withFate,
  type Figure,
} from '@workspace/figure/figure';
import { highlighted, type Highlight, type Highlights } from '@workspace/figure/highlights';
import { imagesAlong, linkedPart, sideOf } from '@workspace/figure/sides';
import { namedPartOf } from '@workspace/text/breachWords';

export type StepName =
  'match' | 'blocked' | 'delete' | 'silent' | 'clone' | 'merge' | 'create' | 'retype' | 'parallel' | 'result';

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

/** Retyping comes last, so it is told of the elements that are left after merging, and between their new ends. */
function retypedPart(change: Figure): Figure {
  const { vertices, edges } = filterElements(
    change,
    ({ retype, mergedInto }) => retype !== undefined && mergedInto === undefined,
  );
  const imageOf = imagesAlong(change, 'mergedInto');
  return plain({
    vertices,
    edges: edges.map((edge) => ({ ...edge, source: imageOf(edge.source), target: imageOf(edge.target) })),
  });
}

/** The steps in which something happens. One that would break a constraint is played to its end, where that is seen. */
export function stepsOf({
  rule,
  change,
  doubled = EMPTY_FIGURE,
  obstacle,
  breach,
}: DerivationScene): DerivationStep[] {
  let number = 0;
  const step = (name: StepName, highlight: Highlight, elements: Figure): DerivationStep => ({
    name,
    number: name === 'retype' || name === 'parallel' ? number : ++number,
    highlight,
    elements,
  });
  const match = step('match', 'match', sideOf(rule, 'input'));
  // Where a required pattern is missing, there is only the match to point at.
  if (obstacle?.kind === 'unmet' && isEmpty(obstacle.witness))
    return [match, step('blocked', 'match', match.elements)];
  if (obstacle && !breach)
    return [match, step('blocked', obstacle.kind === 'dangling' ? 'silent' : 'forbid', obstacle.witness)];

  const copies = filterElements(change, ({ copyOf }) => copyOf !== undefined);
  const changes = [
    step('delete', 'delete', withFate(sideOf(rule, 'input'), 'delete')),
    step('silent', 'silent', outside(withFate(sideOf(change, 'input'), 'delete'), rule)),
    ...(figureClones(rule) ? [step('clone', 'change', copies)] : []),
    ...(figureMerges(rule) ? [step('merge', 'change', linkedPart(change, 'mergedInto'))] : []),
    step('create', 'create', withFate(sideOf(rule, 'output'), 'create')),
    step('retype', 'change', retypedPart(change)),
    step('parallel', 'change', doubled),
  ];
  return [
    match,
    ...changes.filter(({ elements }) => !isEmpty(elements)),
    breach ? step('blocked', 'forbid', namedPartOf(breach)) : step('result', 'match', EMPTY_FIGURE),
  ];
}

/** The place in the player at which all up to a lesson's number has happened. */
export const placeOfNumber = (steps: readonly DerivationStep[], wanted: number): number =>
  steps.findLastIndex(({ number }) => number <= wanted);

/** The places in the player of those of some steps that the scene has, in order. */
export const placesOf = (steps: readonly DerivationStep[], ...names: StepName[]): number[] =>
  steps.flatMap(({ name }, index) => (names.includes(name) ? index : []));
