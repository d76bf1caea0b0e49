import { useEffect, useState, type RefObject } from 'react';
import { keepInView } from '@ui/input/keepInView';

/** Gives a function that scrolls to a line of the list, and stays with it while results arrive. */
export function useKeptInView(list: RefObject<HTMLElement | null>): (index: number) => void {
  const [kept, keep] = useState<{ index: number }>();
  useEffect(() => {
    const element = list.current;
    if (!element || !kept) return;
    return keepInView(element, () => element.children.item(kept.index)?.scrollIntoView({ block: 'nearest' }));
  }, [list, kept]);
  return (index) => keep({ index });
}
