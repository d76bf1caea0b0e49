import { useRef } from 'react';
import type { Relation } from '@engine/analysis/cases';
import { UPPER_BOUNDS } from '@workspace/grammar/grammar';
import { useIsOrdered, useSteppingRules } from '@state/grammar';
import { UNDER_PRIORITIES } from '@workspace/grammar/precedence';
import type { Item } from '@workspace/workspace';
import { JobStatus } from '@parts/jobs/JobStatus';
import { chooseConflict, useConflictChoice } from '@state/transient/conflictChoice';
import { EmptyState } from '@ui/layout';
import { useIsPhone } from '@ui/useMediaQuery';
import { useSize } from '@ui/useSize';
import { Cases } from './Cases';
import styles from './Conflicts.module.css';
import { CountTable, type Cell } from './CountTable';
import { useCounts, type Counts } from './useCounts';
import { Confluence, Verdict } from './Confluence';

/** The most that the table takes of the width. A few rules leave more to the case. */
const shareFor = (rules: number) => (rules > 12 ? 0.55 : 0.42);
const SCROLLBAR = 12;

const MEANINGS = {
  conflicts: "How the row's rule takes a match from the column's.",
  dependencies: "How the row's rule gives the column's a match.",
};

/** Two different rules make the plainest first case. */
function firstCell(counts: Counts): Cell {
  const cells = counts.flatMap((cases, row) =>
    cases.flatMap(({ count }, column) => (count > 0 ? { row, column } : [])),
  );
  return cells.find(({ row, column }) => row !== column) ?? cells.at(0) ?? { row: 0, column: 0 };
}

interface Props {
  readonly relation: Relation;
  readonly rules: readonly Item[];
}

/** The table of conflicts or dependencies, and the cases of its open cell. */
export function Conflicts({ relation }: Pick<Props, 'relation'>) {
  const rules = useSteppingRules();
  return rules.length === 0 ? (
    <EmptyState
      title="No rule is chosen"
      text="Choose rules above to see their conflicts and dependencies."
    />
  ) : (
    <TableAndCases {...{ relation, rules }} />
  );
}

function TableAndCases({ relation, rules }: Props) {
  const isOrdered = useIsOrdered();
  const { pair } = useConflictChoice();
  const { job, counts } = useCounts(relation, rules);
  const body = useRef<HTMLDivElement>(null);
  const { width } = useSize(body);
  const room = width * (useIsPhone() ? 1 : shareFor(rules.length)) - SCROLLBAR;

  const [row = -1, column = -1] = (pair ?? []).map((key) => rules.findIndex((rule) => rule.key === key));
  const open =
    row >= 0 && column >= 0 ? { row, column } : job.status === 'done' ? firstCell(counts) : undefined;
  return (
    <div ref={body} className={styles.body}>
      {job.status !== 'failed' && width > 0 && (
        <div className={styles.counts}>
          <p className={styles.meaning} data-talk="large">
            {MEANINGS[relation]}
          </p>
          <CountTable
            {...{ relation, rules, counts, room, open }}
            onOpen={(cell) =>
              (cell.row !== row || cell.column !== column) &&
              chooseConflict({ pair: [rules[cell.row].key, rules[cell.column].key], index: 0 })
            }
          />
          {counts.flat().some(({ isUpperBound }) => isUpperBound) && (
            <p className={styles.meaning}>{UPPER_BOUNDS}</p>
          )}
          {relation === 'conflicts' &&
            job.status === 'done' &&
            (isOrdered ? <Verdict scene={UNDER_PRIORITIES} /> : <Confluence rules={rules} />)}
        </div>
      )}
      <div className={styles.detail}>
        <JobStatus
          job={job}
          doing={`Comparing rule ${Math.min(counts.length + 1, rules.length)} of ${rules.length}`}
        />
        {open && (open.row < counts.length || job.status === 'cancelled') && (
          <Cases relation={relation} rules={rules} first={rules[open.row]} second={rules[open.column]} />
        )}
      </div>
    </div>
  );
}
