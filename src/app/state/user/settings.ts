import { create } from 'zustand';
import { persist } from 'zustand/middleware';
import { isEmbedded } from '../address';
import { useView } from '../view';
import { useVisit, type Theme } from './visit';

interface Settings {
  readonly theme: Theme | 'system';
  /** Whether rules are L ← K → R, as in the textbooks, and not O ← K → I. */
  readonly mirrored: boolean;
  readonly patternsApart: boolean;
  /** Whether exported pictures are in black, white and greys. */
  readonly isMonochrome: boolean;
  /** Whether pictures and type are enlarged for a projector. */
  readonly isPresenting: boolean;
}

export const useSettings = create<Settings>()(
  persist(
    (): Settings => ({
      theme: 'system',
      mirrored: false,
      patternsApart: false,
      isMonochrome: false,
      isPresenting: false,
    }),
    {
      name: 'sqpo-playground/settings',
      version: 1,
    },
  ),
);

export const togglePresenting = (): void =>
  void useSettings.setState(({ isPresenting }) => ({ isPresenting: !isPresenting }));

/** A talk is over once somebody's link or sheet opens, which needs all its controls. */
export const stopPresenting = (): void => void useSettings.setState({ isPresenting: false });

export const useIsPresenting = (): boolean => useSettings((settings) => settings.isPresenting) && !isEmbedded;

/** A link brings its author's direction, which holds for its workspace and leaves the setting alone. */
export function useMirrored(): boolean {
  const preferred = useSettings((settings) => settings.mirrored);
  return useView((view) => view.mirrored) ?? preferred;
}

/** For the `dir` of a sequence of steps, which runs as rules do while its order in the document stays that of time. */
export const useStepDirection = (): 'ltr' | 'rtl' => (useMirrored() ? 'ltr' : 'rtl');

export const isMirrored = (): boolean => useView.getState().mirrored ?? useSettings.getState().mirrored;

export function setMirrored(mirrored: boolean): void {
  if (!isEmbedded) useSettings.setState({ mirrored });
  useView.setState({ mirrored: isEmbedded ? mirrored : undefined });
}

export function followTheme(): void {
  const systemIsDark = matchMedia('(prefers-color-scheme: dark)');
  const apply = () => {
    const wanted = useSettings.getState().theme;
    const theme = wanted === 'system' ? (systemIsDark.matches ? 'dark' : 'light') : wanted;
    document.documentElement.dataset.theme = theme;
    useVisit.setState({ theme });
  };
  systemIsDark.addEventListener('change', apply);
  useSettings.subscribe(apply);
  apply();
}
