import { useMemo } from 'react';
import type { Ask, Lease } from '@worker/client/lease';
import type { RankedRule } from '@workspace/grammar/precedence';
import type { Move } from '@workspace/sequence';
import { plainName } from '@workspace/text/names';
import type { FigureTheory, Item } from '@workspace/workspace';
import { useJob, type Job } from '../jobs/useJob';
import { useView } from '../view';
import { useTheory } from '../workspace';
import { valueOn, type WithBasis } from './basis';
import { sequenceFrom } from './sequences';
import { useTransient, type SequenceKind, type StepOf, type Taken, type TakenByKind } from './store';

/** What the moves from a graph come to, as the workspace is now. */
export interface Standing<Step> {
  /** Those that hold, each with its rule's present name. */
  readonly steps: readonly Step[];
  /** Why the others do not. */
  readonly ending?: string;
  /** Until a worker has done this, there are no steps. */
  readonly retrace?: Ask<void>;
}

interface Situation<Step> {
  readonly start: Item;
  readonly moves: readonly Move[] | undefined;
  /** The rules that may be used. */
  readonly rules: readonly Item[];
  readonly theory: FigureTheory;
  readonly ranked?: readonly RankedRule[];
  readonly taken: WithBasis<Taken<Step>> | undefined;
}

export function standingOf<Kind extends SequenceKind>(
  kind: Kind,
  { start, moves = [], rules, theory, ranked, taken }: Situation<StepOf[Kind]>,
): Standing<StepOf[Kind]> {
  const used: Item[] = [];
  for (const move of moves) {
    const rule = rules.find(({ key }) => key === move.rule);
    if (!rule) break;
    used.push(rule);
  }
  const basis = { figures: [start, ...used].map(({ figure }) => figure), theory, ranked };
  const known: Taken<StepOf[Kind]> | undefined =
    used.length === 0 ? { moves, steps: [] } : valueOn(basis, taken);
  if (known?.moves !== moves) {
    const question = { ...theory, start: start.figure, rules: basis.figures.slice(1), ranked };
    const retrace: Ask<void> = async (worker) => {
      const { steps, obstacle } = await worker.retrace({ ...question, moves: moves.slice(0, used.length) });
      const value = { moves, obstacle, steps: steps.map((step, n) => ({ ...step, rule: used[n] })) };
      useTransient.setState({ [kind]: { basis, value } });
    };
    return { steps: [], retrace };
  }
  const steps = known.steps.slice(0, used.length).map((step, n) => ({ ...step, rule: used[n] }));
  if (steps.length === moves.length) return { steps };
  const [number, rule] = [steps.length + 1, used.at(steps.length)];
  const ending = rule
    ? `Step ${number}, by ${plainName(rule.name)}, no longer holds. ${known.obstacle}`
    : `Step ${number} no longer holds. Its rule is deleted${kind === 'walks' ? ' or left out' : ''}.`;
  return { steps, ending };
}

/** It stays the same object until the steps change. */
export function useStanding<Kind extends SequenceKind>(
  kind: Kind,
  start: Item,
  rules: readonly Item[],
  ranked?: readonly RankedRule[],
) {
  const moves = useView((view) => sequenceFrom(view, kind, start.key)?.moves);
  const theory = useTheory();
  const taken = useTransient((transient: TakenByKind) => transient[kind]);
  return useMemo(
    () => standingOf(kind, { start, moves, rules, theory, ranked, taken }),
    [kind, start, moves, rules, theory, ranked, taken],
  );
}

/** The job that makes the moves again, for as long as there is need. */
export function useRetracing({ retrace }: Pick<Standing<unknown>, 'retrace'>): Job<void> | undefined {
  const job = useJob(useMemo(() => retrace && ((lease: Lease) => lease.call(retrace)), [retrace]));
  return retrace && job;
}
