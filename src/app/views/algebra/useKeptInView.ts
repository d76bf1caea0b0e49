import { useEffect, useState, type RefObject } from 'react';

/** Any of these shows that the user has turned to something else. */
const INTERRUPTIONS = ['wheel', 'pointerdown', 'touchmove'];

/** Gives a function that scrolls to a line of the list, and stays with it while results arrive and change their size. */
export function useKeptInView(list: RefObject<HTMLElement | null>): (index: number) => void {
  const [kept, keep] = useState<{ index: number }>();
  useEffect(() => {
    const element = list.current;
    if (!element || !kept) return;
    const observer = new ResizeObserver(() =>
      element.children.item(kept.index)?.scrollIntoView({ block: 'nearest' }),
    );
    observer.observe(element);
    const listening = new AbortController();
    for (const type of INTERRUPTIONS)
      addEventListener(type, () => keep(undefined), { signal: listening.signal, passive: true });
    return () => {
      observer.disconnect();
      listening.abort();
    };
  }, [list, kept]);
  return (index) => keep({ index });
}
