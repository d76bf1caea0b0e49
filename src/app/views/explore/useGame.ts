import { useMemo } from 'react';
import type { WayStep } from '@engine/analysis/exploration';
import type { Lease } from '@worker/client/lease';
import type { PossibleStep, TakenStep } from '@worker/explore/stepper';
import type { RuleOrder } from '@workspace/grammar/precedence';
import { EMPTY_WORKSPACE, type FigureTheory, type Item, type Workspace } from '@workspace/workspace';
import { useJob, type Job, type Task } from '@state/jobs/useJob';
import { useRetracing } from '@state/transient/retracing';
import type { WalkStep } from '@state/transient/store';
import { continueWalk, graphsOf, useWalk, type Walk } from '@state/transient/walk';
import { useRuleOrder, useTheory } from '@state/workspace';
import { useStateFor } from '@ui/useStateFor';

/** A workspace that holds a grammar and nothing else, so that other edits do not outdate the answers. */
const questionOf = (
  { constraints, ...theory }: FigureTheory,
  start: Item,
  rules: readonly Item[],
  order: RuleOrder,
): Workspace => ({
  ...EMPTY_WORKSPACE,
  ...theory,
  items: [...new Set([start, ...rules, ...constraints])],
  grammar: { start: start.name, rules: rules.map(({ name }) => name), ...order },
});

/** A grammar that is being played: what the graph and the state space share. */
export interface Game {
  readonly question: Workspace;
  readonly rules: readonly Item[];
  readonly walk: Walk;
  /** The move that is under way, if there is one. It ends when the walk changes. */
  readonly move?: Job<void>;
  readonly take: (step: PossibleStep | (() => Promise<PossibleStep>)) => void;
  /** Follows a way through the state space from one of the graphs of the walk. */
  readonly follow: (position: number, way: readonly WayStep[]) => void;
}

export const walkStepsOf = (rules: readonly Item[], steps: readonly TakenStep[]): WalkStep[] =>
  steps.map((step) => ({ ...step, rule: rules[step.rule], layout: 'following' }));

export function useGame(start: Item, rules: readonly Item[]): Game {
  const [theory, order] = [useTheory(), useRuleOrder()];
  const question = useMemo(() => questionOf(theory, start, rules, order), [theory, start, rules, order]);
  const walk = useWalk(start, rules);
  const [task, setTask] = useStateFor<Task<void>>(walk);
  const job = useJob(task);
  const retracing = useRetracing(walk);
  const moveFrom = (position: number, ask: (lease: Lease) => Promise<readonly TakenStep[]>) =>
    setTask(async (lease) => continueWalk(walk, position, walkStepsOf(rules, await ask(lease))));

  return {
    question,
    rules,
    walk,
    move: retracing ?? (task && job),
    take: (step) =>
      moveFrom(walk.position, async (lease) => {
        const { rule, match } = typeof step === 'function' ? await step() : step;
        return [await lease.call((worker) => worker.takeStep(question, walk.graph, rule, match.mapping))];
      }),
    follow: (position, way) =>
      moveFrom(position, (lease) =>
        lease.call((worker) => worker.followWay(question, graphsOf(walk)[position], way)),
      ),
  };
}
