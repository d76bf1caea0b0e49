import { useEffect } from 'react';
import { create } from 'zustand';
import { useNotices } from '@ui/notices';
import { notifyIfSlow } from './runOnce';

const TEXT = 'Computing in Algebra…';

/** The work that has no sign of its own on screen, each by the function that cancels it. */
const useUnseen = create<readonly (() => void)[]>(() => []);

/** Returns a function to call when the work has ended, or has come into view. */
export function addUnseenWork(cancel: () => void): () => void {
  useUnseen.setState((all) => [...all, cancel], true);
  return () => useUnseen.setState((all) => all.filter((other) => other !== cancel), true);
}

/** One notice stands for all of it. It gives way to one of other work, and comes back after it. */
export function useNoticeOfUnseenWork(): void {
  const isBusy = useUnseen((all) => all.length > 0);
  const givesWay = useNotices(({ notices }) =>
    notices.some(({ kind, text }) => kind === 'work' && text !== TEXT),
  );
  useEffect(() => {
    if (!isBusy || givesWay) return;
    return notifyIfSlow(TEXT, () => useUnseen.getState().forEach((cancel) => cancel()));
  }, [isBusy, givesWay]);
}
