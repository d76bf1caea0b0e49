import { MAX_GROWTH } from '@engine/limits';
import { counted } from '@workspace/text/words';

/** Names the limit that a state space of `size` states has met. */
export function cutOffAt(size: number, maxStates: number): string {
  const limit =
    size >= maxStates
      ? `${counted(maxStates, 'state')} (--max-states)`
      : `${MAX_GROWTH} vertices and edges more than at the start`;
  return `the state space is cut off at the limit of ${limit}`;
}
