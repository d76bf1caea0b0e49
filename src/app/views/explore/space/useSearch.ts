import { useMemo } from 'react';
import type { Lease } from '@worker/client/lease';
import type { Finding, SpaceCounts } from '@worker/explore/explorer';
import type { Figure } from '@workspace/figure/figure';
import type { Item } from '@workspace/workspace';
import { useJob, type Job } from '@state/jobs/useJob';
import { continueWalk, graphsOf, type Walk } from '@state/transient/walk';
import { useStateFor } from '@ui/useStateFor';
import { walkStepsOf, type Game } from '../useGame';

export interface Goal {
  /** A graph to be held, or a rule that can act. Without one, the goal is a dead end. */
  readonly pattern?: Item;
  /** The place in the walk where the search begins. */
  readonly from: number;
}

export interface Search extends Goal {
  readonly job: Job<Finding>;
}

/** Finds a shortest way, which becomes the walk. The search is told for as long as the walk is the one that it left. */
export function useSearch({ question, rules, walk }: Game, maxStates: number, counts?: SpaceCounts) {
  const [asked, ask] = useStateFor<Goal & { walk: Walk; maxStates: number; counts?: SpaceCounts }>(question);
  const task = useMemo(
    () =>
      asked &&
      (async (lease: Lease) => {
        const { pattern, from } = asked;
        const items = [...new Set([...question.items, ...(pattern ? [pattern] : [])])];
        const origin = graphsOf(asked.walk)[from];
        const finding = await lease.call(async (worker): Promise<Finding> => {
          // The count has looked for dead ends from the start already.
          const searched = !pattern && from === 0 ? asked.counts : undefined;
          if (!searched)
            return worker.findWay({ ...question, items }, origin, pattern?.name, asked.maxStates);
          return searched.toDeadEnd
            ? { way: await worker.followWay(question, origin, searched.toDeadEnd) }
            : { searched };
        });
        if (finding.way) {
          const steps = walkStepsOf(rules, finding.way);
          const marked = steps.map((step) =>
            step === steps.at(-1) ? { ...step, found: finding.image } : step,
          );
          continueWalk(asked.walk, from, marked);
        }
        return finding;
      }),
    [asked, question, rules],
  );
  const job = useJob(task);
  const way = job.status === 'done' ? job.value.way : undefined;
  const isLeft = asked && way && endOf(walk) !== (way.at(-1)?.result ?? graphsOf(asked.walk)[asked.from]);
  return {
    search: asked && !isLeft ? ({ ...asked, job } satisfies Search) : undefined,
    find: (goal: Goal) => ask({ ...goal, walk, maxStates, counts }),
    dismiss: () => ask(undefined),
  };
}

const endOf = ({ startGraph, steps }: Walk): Figure => steps.at(-1)?.result ?? startGraph;
