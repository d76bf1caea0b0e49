import { useEffect, useRef } from 'react';
import { useKeys } from './useKeys';

/** All that Escape could close, in the order in which it was opened. */
const opened: unknown[] = [];

/** Escape leads back one level: of all that have a way `back`, the one that got it last takes it. */
export function useEscape(back: (() => void) | undefined): void {
  const level = useRef(null);
  const isOpen = back !== undefined;
  useEffect(() => {
    if (!isOpen) return;
    opened.push(level);
    return () => void opened.splice(opened.indexOf(level), 1);
  }, [isOpen]);
  useKeys((chord) => (chord === 'Escape' && opened.at(-1) === level ? back : undefined));
}
