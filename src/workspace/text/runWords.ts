import { formatCount } from '@engine/limits';

/** What a state space says of its runs. Nothing, if it is cut off and has shown no cycle. */
export function runsInWords(isCyclic: boolean, isComplete: boolean, deadEnds: number): string | undefined {
  if (!isComplete) return isCyclic ? 'A run can go on for ever.' : undefined;
  const ends = deadEnds === 1 ? 'the same graph' : `${formatCount(deadEnds)} different graphs`;
  if (!isCyclic) return `All runs end, ${deadEnds === 1 ? 'and' : 'but'} in ${ends}.`;
  return deadEnds === 0
    ? 'Every run goes on for ever.'
    : `A run can go on for ever. Those that end do so in ${ends}.`;
}
