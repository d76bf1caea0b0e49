import type { Pairing } from '../../worker/pairing';
import type { Paged } from '../../worker/pool';
import { PagedList } from '../jobs/PagedList';
import styles from './MatchList.module.css';

interface Props<Row> {
  readonly label: string;
  readonly listing: Paged<unknown, Row>;
  readonly chosen?: Pairing;
  readonly onChoose: (match: Row) => void;
  readonly onPreview?: (match: Row | undefined) => void;
}

/** Matches or overlaps to choose from. */
export function MatchList<Row extends Pairing>({ label, listing, chosen, onChoose, onPreview }: Props<Row>) {
  return (
    <PagedList label={label} listing={listing} rowHeight={32} className={styles.list}>
      {(match) => (
        <button
          type="button"
          className={styles.match}
          title={match.text}
          aria-pressed={match.text === chosen?.text}
          onClick={() => onChoose(match)}
          onPointerEnter={() => onPreview?.(match)}
          onPointerLeave={() => onPreview?.(undefined)}
          onFocus={() => onPreview?.(match)}
          onBlur={() => onPreview?.(undefined)}
        >
          {match.text}
        </button>
      )}
    </PagedList>
  );
}
