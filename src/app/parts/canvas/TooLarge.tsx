import type { ReactNode } from 'react';
import { formatCount } from '@engine/limits';
import { MAX_DRAWN_ELEMENTS, type Figure } from '@workspace/figure/figure';
import { sizeInWords } from '@workspace/text/words';
import { EmptyState } from '@ui/layout';

export function TooLarge({ figure, children }: { figure: Figure; children?: ReactNode }) {
  const limit = formatCount(MAX_DRAWN_ELEMENTS);
  return (
    <EmptyState
      title={sizeInWords(figure)}
      text={`A canvas draws up to ${limit} elements. This still works in every computation.`}
    >
      {children}
    </EmptyState>
  );
}
