import type { Workspace } from '@workspace/workspace';
import { whenCleared } from '../listings/listingStore';
import { Explorer, type SpaceCounts } from './explorer';

let counting: Explorer | undefined;

/** While the page holds this worker for one grammar, a count goes on from the one before. */
export function countStates(
  grammar: Workspace,
  maxStates: number,
  onProgress: (states: number) => void,
): SpaceCounts {
  if (!counting) whenCleared(() => (counting = undefined));
  counting ??= new Explorer(grammar, onProgress);
  return counting.count(maxStates);
}
