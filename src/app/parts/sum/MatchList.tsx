import type { ComponentProps, ReactNode } from 'react';
import { formatCount } from '@engine/limits';
import type { MatchCounts } from '@worker/apply/application';
import type { Paged } from '@worker/client/lease';
import type { Pairing } from '@worker/naming/pairing';
import { counted } from '@workspace/text/words';
import type { Job } from '@state/jobs/useJob';
import { JobStatus } from '../jobs/JobStatus';
import { PagedList } from '../jobs/PagedList';
import styles from './MatchList.module.css';

interface Props<Summary> {
  readonly label: string;
  readonly job: Job<Paged<Summary, Pairing>>;
  readonly heading: (listing: Paged<Summary, Pairing>) => ReactNode;
  readonly chosen?: Pairing;
  readonly onChoose: (match: Pairing) => void;
  readonly onPreview?: (match: Pairing | undefined) => void;
  /** Controls that decide what is listed. */
  readonly above?: ReactNode;
  readonly below?: ReactNode;
  /** Whether it takes the width of its pane, having none of its own. */
  readonly fills?: boolean;
}

const ROW_HEIGHT = 32;

/** A column of matches or overlaps to choose from. */
export function MatchList<Summary>({
  label,
  job,
  heading,
  chosen,
  onChoose,
  onPreview,
  above,
  below,
  fills,
}: Props<Summary>) {
  const listing = job.shown;
  return (
    <div className={styles.column} data-fills={fills}>
      {above && <div className={styles.above}>{above}</div>}
      <JobStatus job={job} doing="Matching" />
      {listing && <h2>{heading(listing)}</h2>}
      {listing && (
        <PagedList label={label} listing={listing} rowHeight={ROW_HEIGHT} className={styles.list}>
          {(match) => (
            <MatchButton
              text={match.text}
              note={match.note}
              data-is-blocked={match.isBlocked}
              chosen={match.text === chosen?.text}
              disabled={job.status !== 'done'}
              onClick={() => onChoose(match)}
              onPointerEnter={() => onPreview?.(match)}
              onPointerLeave={() => onPreview?.(undefined)}
              onFocus={() => onPreview?.(match)}
              onBlur={() => onPreview?.(undefined)}
            />
          )}
        </PagedList>
      )}
      {below}
    </div>
  );
}

export function MatchButton({
  text,
  note,
  chosen,
  ...rest
}: { text: string; note?: string; chosen: boolean } & ComponentProps<'button'>) {
  return (
    <button type="button" className={styles.match} aria-pressed={chosen} {...rest}>
      <span>{text}</span>
      {note && <small>{note}</small>}
    </button>
  );
}

export function countOfMatches({
  count,
  summary: { complete, blocked },
}: Paged<MatchCounts, Pairing>): string {
  return `${complete ? '' : 'The first '}${counted(count - blocked, 'match', 'matches')}${blocked > 0 ? `, ${formatCount(blocked)} blocked` : ''}`;
}
