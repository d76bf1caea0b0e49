import { useCallback } from 'react';
import type { Relation } from '@engine/analysis/cases';
import type { Lease, Paged } from '@worker/client/lease';
import type { CaseScene } from '@worker/explore/conflicts/caseScene';
import type { Item } from '@workspace/workspace';
import { JobStatus } from '@parts/jobs/JobStatus';
import { useJob } from '@state/jobs/useJob';
import { useTheory } from '@state/workspace';
import { MathName } from '@ui/math/Math';
import { useStateFor } from '@ui/useStateFor';
import { CasePager } from './CasePager';
import styles from './Conflicts.module.css';
import { OpenCase } from './OpenCase';
import { inWords } from '@ui/math/inWords';
import type { CellSummary } from '@worker/explore/conflicts/cases';
import { useRows } from '@parts/jobs/useRows';
import { chooseConflict, useConflictChoice } from '@state/transient/conflictChoice';

interface Props {
  readonly relation: Relation;
  readonly rules: readonly Item[];
  readonly first: Item;
  readonly second: Item;
}

/** The cases of one cell, one at a time, or the reason why it has none. */
export function Cases({ relation, rules, first, second }: Props) {
  const theory = useTheory();
  const job = useJob(
    useCallback(
      async (lease: Lease) => {
        const question = { ...theory, relation, first, second };
        return { relation, first, second, cases: await lease.list((worker) => worker.cases(question)) };
      },
      [theory, relation, first, second],
    ),
  );
  if (!job.shown) return <JobStatus job={job} doing="Finding the cases" />;
  const { cases, ...cell } = job.shown;
  if (cases.summary.whyNone) {
    return (
      <div role="status" aria-label="Why no case" className={styles.none} data-talk="large">
        <h3>
          <MathName name={cell.first.name} /> never{' '}
          {cell.relation === 'conflicts' ? 'takes a match from' : 'gives a match to'}{' '}
          <MathName name={cell.second.name} />
        </h3>
        <p>{inWords(cases.summary.whyNone)}</p>
      </div>
    );
  }

  return <ChosenCase {...cell} {...{ rules, cases }} />;
}

function ChosenCase({ cases, ...cell }: Props & { cases: Paged<CellSummary, CaseScene> }) {
  const chosen = useConflictChoice().index;
  const index = chosen < cases.count ? chosen : 0;
  const wanted = useRows(cases, index, index)(index);
  // The last case stays until the next has come, and with it an open dialog.
  const [last, setLast] = useStateFor<CaseScene>(cases);
  if (wanted && wanted !== last) setLast(wanted);
  const pager = <CasePager cases={cases} index={index} onTurn={(to) => chooseConflict({ index: to })} />;
  return <OpenCase {...cell} pager={pager} scene={wanted ?? last ?? cases.firstPage[0]} />;
}
