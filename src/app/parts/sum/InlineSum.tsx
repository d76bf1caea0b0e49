import type { ReactNode } from 'react';
import type { Term } from '@worker/listings/tally';
import type { ItemKind } from '@workspace/workspace';
import { UNNAMED } from './cards';
import styles from './Sum.module.css';
import { TermCard } from './TermCard';

interface Props<T> {
  readonly kind: ItemKind;
  readonly terms: readonly T[];
  readonly labelOf?: (term: T) => ReactNode;
  readonly selected?: string;
  readonly onSelect?: (term: T) => void;
}

/** A short sum that runs on like a line of text, each term as wide as it needs. */
export function InlineSum<T extends Term>({ kind, terms, labelOf, selected, onSelect }: Props<T>) {
  return (
    <ul aria-label="Terms" className={styles.inline}>
      {terms.map((term, index) => (
        <li key={term.key} data-coefficient={term.coefficient}>
          <TermCard
            kind={kind}
            term={term}
            isFirst={index === 0}
            number={onSelect && terms.length > 1 ? index + 1 : undefined}
            room={UNNAMED}
            label={labelOf?.(term)}
            selected={term.key === selected}
            onSelect={onSelect && (() => onSelect(term))}
          />
        </li>
      ))}
    </ul>
  );
}
