import { ChevronLeft, ChevronRight } from 'lucide-react';
import { formatCount } from '@engine/limits';
import type { Paged } from '@worker/client/lease';
import type { CellSummary } from '@worker/explore/conflicts/cases';
import { IconButton } from '@ui/controls/Button';
import { Muted, Row } from '@ui/layout';
import { Select } from '@ui/controls/Select';
import { briefCount } from '@workspace/text/words';
import styles from './Conflicts.module.css';

interface Props {
  readonly cases: Paged<CellSummary, unknown>;
  readonly index: number;
  readonly onTurn: (index: number) => void;
}

/** Steps through the cases of a cell, or jumps to those of one kind. */
export function CasePager({ cases: { summary, count }, index, onTurn }: Props) {
  const { kinds } = summary;
  const { kind, start } = kinds.findLast((group) => group.start <= index) ?? kinds[0];
  const total = kinds.reduce((sum, group) => sum + group.count, 0n);
  return (
    <Row className={styles.pager}>
      {kinds.length === 1 ? (
        <b>{kind}</b>
      ) : (
        <Select
          isPlain
          label="Kind"
          value={String(start)}
          options={kinds.map((group) => [String(group.start), `${group.kind} (${briefCount(group.count)})`])}
          onChange={(value) => onTurn(Number(value))}
        >
          <b>{kind}</b>
        </Select>
      )}
      {count > 1 && (
        <>
          <IconButton
            icon={ChevronLeft}
            label="Previous case"
            onClick={() => onTurn((index + count - 1) % count)}
          />
          <Muted
            title={
              total > count
                ? `${formatCount(count)} of the ${briefCount(total)} cases are listed. One may stand for others that are symmetric to it.`
                : undefined
            }
          >
            {formatCount(index + 1)} of {formatCount(count)}
            {total > count && ' listed'}
          </Muted>
          <IconButton icon={ChevronRight} label="Next case" onClick={() => onTurn((index + 1) % count)} />
        </>
      )}
    </Row>
  );
}
