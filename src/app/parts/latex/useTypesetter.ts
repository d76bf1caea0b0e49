import { useEffect, useState } from 'react';
import { textsOf, type Page } from '@workspace/lesson';
import { spansIn } from '@workspace/prose/spans';
import type { typeset } from './typeset';

interface Typesetter {
  readonly typeset?: typeof typeset;
  /** An update, or a lost connection, has kept it from arriving. */
  readonly isMissing?: boolean;
}

let loaded: Typesetter | undefined;

/** KaTeX is large, so it is fetched only for a text that has LaTeX. */
export function useTypesetter(isNeeded: boolean): Typesetter {
  const [typesetter, setTypesetter] = useState(loaded ?? {});
  useEffect(() => {
    if (!isNeeded) return;
    import('./typeset').then(
      ({ typeset }) => setTypesetter((loaded ??= { typeset })),
      () => setTypesetter({ isMissing: true }),
    );
  }, [isNeeded]);
  return typesetter;
}

export const hasLatex = (pages: readonly Page[]): boolean =>
  pages.flatMap(textsOf).some((text) => spansIn(text, 'latex').length > 0);
