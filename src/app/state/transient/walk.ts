import { useMemo } from 'react';
import type { Figure } from '@workspace/figure/figure';
import { rankedRules } from '@workspace/grammar/precedence';
import type { Item } from '@workspace/workspace';
import { asStart } from '@workspace/figure/start';
import { choose, useView } from '../view';
import { useRuleOrder, useTheory } from '../workspace';
import { useStanding, type Standing } from './retracing';
import { sequenceFrom, setPosition, setSteps } from './sequences';
import { useTransient, type WalkStep } from './store';
import { segmentOf, setTrace } from './trace';

/** The steps that the user has taken in Explore. */
export interface Walk extends Standing<WalkStep> {
  readonly start: Item;
  /** Its graph, as the rules take it. */
  readonly startGraph: Figure;
  /** How many steps lie before the current graph. The others have been taken back. */
  readonly position: number;
  readonly graph: Figure;
}

/** The walk from a graph, as far as its steps hold and their rules are among `rules`. */
export function useWalk(start: Item, rules: readonly Item[]): Walk {
  const order = useRuleOrder();
  const ranked = useMemo(() => rankedRules(rules, order), [rules, order]);
  const standing = useStanding('walks', start, rules, ranked);
  const wanted = useView((view) => sequenceFrom(view, 'walks', start.key)?.position ?? 0);
  const startGraph = asStart(start.figure, useTheory());
  return useMemo(() => {
    const { steps } = standing;
    const position = Math.min(wanted, steps.length);
    return {
      ...standing,
      start,
      startGraph,
      position,
      graph: segmentOf({ start: startGraph, steps }, position).start,
    };
  }, [start, startGraph, standing, wanted]);
}

/** The graphs of a walk up to the current one. */
export const graphsOf = ({ startGraph, steps, position }: Walk): Figure[] => [
  startGraph,
  ...steps.slice(0, position).map(({ result }) => result),
];

export const walkTo = ({ start }: Walk, position: number): void => setPosition('walks', start, position);

/** Keeps the first `kept` steps of a walk, and goes on from there. */
export const continueWalk = ({ start, steps }: Walk, kept: number, next: readonly WalkStep[]): void =>
  setSteps('walks', start, [...steps.slice(0, kept), ...next], kept + next.length);

/** Goes to Apply, with the steps up to the current graph as its trace. */
export function openAsTrace({ start, steps, position }: Walk): void {
  setTrace(start, steps.slice(0, position), position - 1);
  useTransient.setState({ match: undefined, term: undefined });
  choose({ graph: start.key, rule: steps[position - 1].rule.key }, 'Apply');
}
