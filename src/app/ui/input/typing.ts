import { useLayoutEffect } from 'react';
import { flushSync } from 'react-dom';

/** Commits a field's text, and returns whether it was accepted. */
type Finish = () => boolean;

const unfinished = new Set<Finish>();

/** For a field that commits when it is left, because a page that closes leaves no field. */
export function useCommitOnClose(isTyping: boolean, finish: Finish): void {
  useLayoutEffect(() => {
    if (!isTyping) return;
    unfinished.add(finish);
    return () => void unfinished.delete(finish);
  });
}

/** Commits whatever is being typed, and returns whether all of it was accepted. */
export const commitTyping = (): boolean => [...unfinished].map((finish) => flushSync(finish)).every(Boolean);
