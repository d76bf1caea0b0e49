import type { CompiledRule } from '../compile/compile';
import { asHost } from '../graph/matching';
import type { Mapping, Morphism } from '../graph/morphism';
import type { Obstacle } from '../rewriting/admissibility';
import { wholeStep } from '../rewriting/derivation';
import { inputOf, type Span } from '../rewriting/rule';
import { mergesParallels } from '../theory';
import { carry, type Change, type End } from './carrying';
import { correspondence, descend, track, type Tracked } from './tracking';

// The local Church-Rosser theorem: two steps that leave each other's match alone can be taken in either order.

export interface Step {
  readonly rule: CompiledRule;
  readonly match: Morphism;
  /** From the host to the result. */
  readonly span: Span;
}

/** Takes the rule of `step` at another match, which lies at one end of `beside`. */
export type Take<S extends Step> = (step: S, match: Morphism, beside: S, end: End) => S;

export const takenAt = ({ rule }: Pick<Step, 'rule'>, match: Morphism): Step => ({
  rule,
  match,
  span: wholeStep(rule.step(match.to, match)),
});

/** Why the match of one step does not hold on the other side of another. */
type Loss<S> = { readonly of: S; readonly across: S; readonly from: End } & (
  | { readonly change: Change; /** At the end `from`. */ readonly elements: Mapping }
  | { readonly change?: undefined; /** At the other end. */ readonly obstacle: Obstacle }
);

/**
 * Both matches may hold and the results still differ: each step may give one element a type that both match, and where parallel
 * edges merge, one may delete what the other makes again.
 */
export type Interference<S> = Loss<S> | 'different results';

function takeAcross<S extends Step>(
  step: S,
  across: S,
  from: End,
  take: Take<S>,
): { step: S } | { fault: Loss<S> } {
  const carried = carry(step.match, across.span, from);
  const loss = { of: step, across, from };
  if (carried.change) return { fault: { ...loss, ...carried } };
  const obstacle = step.rule.obstacleAt(asHost(carried.match.to), carried.match);
  if (obstacle) return { fault: { ...loss, obstacle } };
  return { step: take(step, carried.match, across, from === 'before' ? 'after' : 'before') };
}

/** The graph after some steps in a row. Each has a name for what it creates, which holds in any order. */
export function trackedAlong(
  start: Tracked,
  steps: readonly (readonly [name: number, step: Step])[],
): Tracked {
  return steps.reduce(
    (graph, [name, { span, rule }]) =>
      descend(graph, span, (list, index) => (isTold(list, rule) ? [`${name}.${index}`] : [])),
    start,
  );
}

/** Where parallel edges merge, an edge is known by its ends. */
const isTold = (list: keyof Mapping, { theory }: CompiledRule) =>
  list === 'vertices' || !mergesParallels(theory);

export const trackedHost = ({ span, rule }: Step): Tracked =>
  track(inputOf(span), (list) => isTold(list, rule));

/** From the result of two steps to that of the same two in the other order. */
function isomorphismOfResults(
  [second, first]: readonly Step[],
  others: readonly Step[],
): Mapping | undefined {
  const host = trackedHost(second);
  return correspondence(
    trackedAlong(host, [
      [2, second],
      [1, first],
    ]),
    trackedAlong(host, [
      [1, others[0]],
      [2, others[1]],
    ]),
  );
}

interface Swap<S> {
  /** The second rule's step, and then the first's. */
  readonly steps: readonly [S, S];
  /** From their result to that of the steps as they were. */
  readonly isomorphism: Mapping;
}

/** Two steps in a row in the other order, or why they depend on each other. */
export function swap<S extends Step>(
  first: S,
  second: S,
  take: Take<S>,
): Swap<S> | { fault: Interference<S> } {
  const early = takeAcross(second, first, 'after', take);
  if ('fault' in early) return early;
  const late = takeAcross(first, early.step, 'before', take);
  if ('fault' in late) return late;
  const isomorphism = isomorphismOfResults([early.step, late.step], [first, second]);
  return isomorphism ? { steps: [early.step, late.step], isomorphism } : { fault: 'different results' };
}

/** For two steps from one graph: the other after the one, and the one after the other. Or else why that cannot be. */
export function diamond<S extends Step>(
  one: S,
  other: S,
  take: Take<S>,
): { steps: readonly [S, S] } | { fault: Interference<S> } {
  const onward = takeAcross(other, one, 'before', take);
  if ('fault' in onward) return onward;
  const back = takeAcross(one, other, 'before', take);
  if ('fault' in back) return back;
  const isClosed = isomorphismOfResults([other, back.step], [one, onward.step]) !== undefined;
  return isClosed ? { steps: [onward.step, back.step] } : { fault: 'different results' };
}
