import { clsx } from 'clsx';
import { useMemo } from 'react';
import type { Paged } from '../../worker/pool';
import type { Term } from '../../worker/tally';
import type { ItemKind } from '../../workspace/workspace';
import { JobStatus } from '../jobs/JobStatus';
import { PagedList } from '../jobs/PagedList';
import { answerOf, type Job } from '../jobs/useJob';
import { Picture } from '../pictures/Picture';
import { useDirected } from '../store/document';
import { Formula } from '../ui/Math';
import { measureCards, SIGN_WIDTH } from './cards';
import { useTerm } from './useTerm';
import styles from './Sum.module.css';

interface Props<T extends Term> {
  readonly kind: ItemKind;
  readonly job: Job<Paged<unknown, T>>;
  /** How many rows to show before scrolling. With more terms than fit, the next row peeks out. */
  readonly rows: number | 'all';
  readonly selected?: string;
  readonly onSelect: (term: T) => void;
}

/** A sum of pictures with their coefficients. */
export function Sum<T extends Term>({ kind, job, rows, selected, onSelect }: Props<T>) {
  const listing = job.shown;
  const directed = useDirected();
  const cards = useMemo(
    () => measureCards(kind, listing?.firstPage ?? [], directed),
    [kind, listing, directed],
  );
  const revealed = useTerm(answerOf(job), selected)?.index;
  const height = { '--row': `${cards.height}px`, '--rows': rows === 'all' ? undefined : rows };

  return (
    <div
      className={clsx(styles.sum, rows === 'all' && styles.all)}
      style={height}
      aria-busy={job.status === 'starting'}
    >
      <JobStatus job={job} doing="Adding up" />
      {listing?.count === 0 && <Formula>= 0</Formula>}
      {listing && (
        <PagedList
          label="Terms"
          reveal={revealed}
          listing={listing}
          rowHeight={cards.height}
          itemWidth={SIGN_WIDTH + cards.width}
          className={styles.terms}
          dataOf={({ coefficient }) => ({ 'data-coefficient': coefficient })}
        >
          {(term, index) => (
            <>
              <span className={styles.sign} style={{ width: SIGN_WIDTH }}>
                {index === 0 ? '=' : '+'}
              </span>
              <button
                type="button"
                className={styles.card}
                aria-pressed={term.key === selected}
                onClick={() => job.status === 'done' && onSelect(term)}
              >
                {term.coefficient !== '1' && <span className={styles.coefficient}>{term.coefficient}</span>}
                <span className={clsx(styles.picture, kind === 'graph' && styles.ket)}>
                  <Picture kind={kind} figure={term.figure} room={cards.room} />
                </span>
              </button>
            </>
          )}
        </PagedList>
      )}
    </div>
  );
}
