import { useCallback, useSyncExternalStore } from 'react';

export function useMediaQuery(query: string): boolean {
  const subscribe = useCallback(
    (onChange: () => void) => {
      const list = matchMedia(query);
      list.addEventListener('change', onChange);
      return () => list.removeEventListener('change', onChange);
    },
    [query],
  );
  return useSyncExternalStore(subscribe, () => matchMedia(query).matches);
}

export const useReducedMotion = (): boolean => useMediaQuery('(prefers-reduced-motion: reduce)');

/** Upright or on its side. The style sheets switch at the same sizes. */
export const useIsPhone = (): boolean =>
  useMediaQuery('(width < 700px), (width < 960px) and (height < 500px)');

export const useIsTall = (): boolean => useMediaQuery('(width >= 1700px) and (height >= 940px)');
