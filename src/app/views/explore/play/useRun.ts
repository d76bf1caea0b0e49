import { useEffect, useEffectEvent } from 'react';
import { usePlayerSpeed } from '@state/user/visit';
import { useStateFor } from '@ui/useStateFor';
import type { Game } from '../useGame';
import type { Steps } from './StepList';

export interface Run {
  readonly isRunning: boolean;
  /** How long a step takes, in milliseconds. */
  readonly pace: number;
  readonly takeRandomStep: () => void;
  readonly start: () => void;
  readonly stop: () => void;
}

const [SLOWEST_MS, FASTEST_MS] = [700, 80];
/** A run starts slowly enough to follow, and gains pace with each step. */
const QUICKENING = 0.85;
const MOST_STEPS = 200;

/** Random steps, one by one or until a dead end. `steps` are those from the current graph, once it is ready for one. */
export function useRun({ question, walk, move, take }: Game, steps: Steps | undefined): Run {
  const [startedAt, setStartedAt] = useStateFor<number>(question);
  const taken = walk.position - (startedAt ?? walk.position);
  const stop = () => setStartedAt(undefined);
  // A run also ends when the user goes back.
  const isOver =
    steps?.count === 0 ||
    move?.status === 'failed' ||
    taken >= MOST_STEPS ||
    (taken !== 0 && walk.position < walk.steps.length);
  if (startedAt !== undefined && isOver) stop();
  const isRunning = startedAt !== undefined;
  const pace = Math.max(FASTEST_MS, SLOWEST_MS * QUICKENING ** taken) / usePlayerSpeed();

  const takeRandomStep = () => {
    if (!steps) return;
    const { count, pageSize, firstPage, fetchPage } = steps;
    const index = Math.floor(Math.random() * count);
    take(
      firstPage.at(index) ?? (async () => (await fetchPage(Math.floor(index / pageSize)))[index % pageSize]),
    );
  };
  const proceed = useEffectEvent(takeRandomStep);
  useEffect(() => {
    if (!isRunning || !steps) return;
    const timer = setTimeout(proceed, taken === 0 ? 0 : pace);
    return () => clearTimeout(timer);
  }, [isRunning, steps, taken, pace]);

  return { isRunning, pace, takeRandomStep, stop, start: () => setStartedAt(walk.position) };
}
