import { useEffect } from 'react';
import { create } from 'zustand';
import { compareText } from '@engine/arrays';

export type Format =
  | 'SVG'
  | 'PNG'
  | 'TikZ'
  | 'DOT'
  | 'GraphML'
  | 'JSON'
  | 'CSV'
  | 'Zip of SVGs'
  | 'Zip of PNGs'
  | 'Beamer frame';

/** How pictures are drawn, for the rest of the visit. */
interface PictureOptions {
  readonly asSpan: boolean;
  readonly sumWidth: 'wide' | '16:9' | '4:3' | 'half';
}

export const usePictureOptions = create<PictureOptions>(() => ({ asSpan: false, sumWidth: 'wide' }));

/** The files that something can be exported as. Each is made only when it is chosen. */
export type Formats = Partial<Record<Format, () => Promise<Blob | string> | string>> & {
  /** In place of the title that it has in the menu. */
  readonly fileName?: string;
  /** The option that its pictures follow, which the menu offers with them. */
  readonly option?: keyof PictureOptions;
};

const useOnScreen = create<Record<string, Formats | undefined>>(() => ({}));

/** Puts something into the Export menu for as long as it is on screen. */
export function useExportable(title: string, formats: Formats | undefined): void {
  useEffect(() => {
    if (!formats) return;
    useOnScreen.setState({ [title]: formats });
    return () => useOnScreen.setState({ [title]: undefined });
  });
}

/** It follows the screen, since a result may arrive while the menu is open. */
export const useExportables = (): { title: string; formats: Formats }[] =>
  Object.entries(useOnScreen())
    .flatMap(([title, formats]) => (formats ? { title, formats } : []))
    .sort((a, b) => compareText(a.title, b.title));
