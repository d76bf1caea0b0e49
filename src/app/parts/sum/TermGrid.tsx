import { clsx } from 'clsx';
import { useMemo, useRef, type ReactNode } from 'react';
import type { Room } from '@drawing/pictures/drawing';
import type { Paged } from '@worker/client/lease';
import type { Term } from '@worker/listings/tally';
import type { ItemKind } from '@workspace/workspace';
import { answerOf, type Job } from '@state/jobs/useJob';
import { useSize } from '@ui/useSize';
import { JobStatus } from '../jobs/JobStatus';
import { PagedList } from '../jobs/PagedList';
import { useStyle } from '../pictures/useStyle';
import { measureCards, SIGN_WIDTH } from './cards';
import { fitGrid, measureTerms } from './fitting';
import styles from './Sum.module.css';
import { TermCard } from './TermCard';
import { useTerm } from './useTerm';

export interface TermGridProps<T extends Term> {
  readonly kind: ItemKind;
  readonly job: Job<Paged<unknown, T>>;
  /** How many rows to show before scrolling, or `all` to fit the cards to the room. If more follow, a row peeks out. */
  readonly rows: number | 'all';
  /** Another sum whose cards these are to equal in size. */
  readonly sizedLike?: Paged<unknown, Term>;
  readonly room?: Room;
  readonly longestCoefficient?: string;
  readonly labelOf?: (term: T) => ReactNode;
  readonly badgeOf?: (term: T) => string | undefined;
  /** Beside another sum, of whose terms the captions speak by their numbers. */
  readonly isUnnumbered?: boolean;
  readonly selected?: string;
  /** The term that takes the focus if nothing has it, as when the sum has moved. */
  readonly focused?: string;
  readonly onSelect: (term: T) => void;
}

/** Terms as cards of one size, of which only those in view exist. */
export function TermGrid<T extends Term>(props: TermGridProps<T>) {
  const { kind, job, rows, sizedLike, room, longestCoefficient, labelOf, badgeOf, selected, onSelect } =
    props;
  const listing = job.shown;
  const style = useStyle();
  const frame = useRef<HTMLDivElement>(null);
  const space = useSize(frame);
  const model = sizedLike ?? listing;
  const needs = useMemo(
    () => (rows === 'all' && model ? measureTerms(kind, model, style) : undefined),
    [rows, kind, model, style],
  );
  const count = Math.max(model?.count ?? 0, listing?.count ?? 0);
  const grid = useMemo(
    () => (needs && space.width > 0 ? fitGrid(needs, count, space) : undefined),
    [needs, count, space],
  );
  const cards = useMemo(
    () => grid ?? measureCards(kind, model?.firstPage ?? [], style, room, longestCoefficient),
    [grid, kind, model, style, room, longestCoefficient],
  );
  const revealed = useTerm(answerOf(job), selected ?? props.focused)?.index;
  const sizes =
    rows === 'all' ? { '--text-scale': grid?.textScale } : { '--row': `${cards.height}px`, '--rows': rows };

  return (
    <div
      className={clsx(styles.sum, rows === 'all' && styles.all)}
      ref={frame}
      style={sizes}
      aria-busy={job.status === 'starting'}
    >
      <JobStatus job={job} doing="Adding up" />
      {listing?.count === 0 && <span className={styles.zero}>= 0</span>}
      {listing && (
        <PagedList
          label="Terms"
          reveal={revealed}
          listing={listing}
          rowHeight={cards.height}
          {...('columns' in cards ? { columns: cards.columns } : { itemWidth: SIGN_WIDTH + cards.width })}
          className={styles.terms}
          dataOf={({ coefficient }) => ({ 'data-coefficient': coefficient })}
        >
          {(term, index) => (
            <TermCard
              kind={kind}
              term={term}
              isFirst={index === 0}
              number={props.isUnnumbered ? undefined : (term.number ?? index + 1)}
              room={cards.room}
              label={labelOf?.(term)}
              hasWords={grid?.hasWords}
              takesFocus={term.key === props.focused}
              badge={badgeOf?.(term)}
              selected={term.key === selected}
              onSelect={() => job.status === 'done' && onSelect(term)}
            />
          )}
        </PagedList>
      )}
    </div>
  );
}
