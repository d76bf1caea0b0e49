import type { ComponentProps, ReactNode } from 'react';
import type { Pairing } from '../../worker/pairing';
import type { Paged } from '../../worker/pool';
import { counted } from '../../workspace/words';
import { JobStatus } from '../jobs/JobStatus';
import { PagedList } from '../jobs/PagedList';
import type { Job } from '../jobs/useJob';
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
}

/** A column of matches or overlaps to choose from. */
export function MatchList<Summary>({
  label,
  job,
  heading,
  chosen,
  onChoose,
  onPreview,
  above,
}: Props<Summary>) {
  const listing = job.shown;
  return (
    <div className={styles.column}>
      {above && <div className={styles.above}>{above}</div>}
      <JobStatus job={job} doing="Matching" />
      {listing && <h2>{heading(listing)}</h2>}
      {listing && (
        <PagedList label={label} listing={listing} rowHeight={32} className={styles.list}>
          {(match) => (
            <MatchButton
              text={match.text}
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
    </div>
  );
}

export function MatchButton({
  text,
  chosen,
  ...rest
}: { text: string; chosen: boolean } & ComponentProps<'button'>) {
  return (
    <button type="button" className={styles.match} title={text} aria-pressed={chosen} {...rest}>
      {text}
    </button>
  );
}

export const countOfMatches = ({ count, summary }: Paged<{ complete: boolean }, Pairing>): string =>
  (summary.complete ? '' : 'The first ') + counted(count, 'match', 'matches');
