import { formatCount, MAX_TERM_SIZE } from '../limits';
import { Refusal } from '../refusal';

/** To be called before a graph is built whose elements are copies of those of one with `originals`. */
export function checkCopies(copies: number, originals: number): void {
  if (copies > Math.max(MAX_TERM_SIZE, originals)) {
    throw new Refusal(
      `Cloning makes a graph of ${formatCount(copies)} vertices and edges here, and the limit is ${formatCount(MAX_TERM_SIZE)}.`,
    );
  }
}
