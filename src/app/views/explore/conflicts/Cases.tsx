import { useCallback } from 'react';
import type { Relation } from '@engine/analysis/conflicts';
import { explain } from '@engine/refusal';
import { isCancellation } from '@worker/client/cancellation';
import type { Lease } from '@worker/client/lease';
import type { CaseScene } from '@worker/explore/conflicts/caseScene';
import type { Item } from '@workspace/workspace';
import { JobStatus } from '@parts/jobs/JobStatus';
import { useJob } from '@state/jobs/useJob';
import { useTheory } from '@state/workspace';
import { MathName } from '@ui/math/Math';
import { notify } from '@ui/notices';
import { useStateFor } from '@ui/useStateFor';
import { CasePager } from './CasePager';
import styles from './Conflicts.module.css';
import { OpenCase } from './OpenCase';
import { inWords } from '@ui/math/inWords';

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
  const [turned, turnTo] = useStateFor<{ index: number; scene: CaseScene }>(job.shown);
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

  const { index, scene } = turned ?? { index: 0, scene: cases.firstPage[0] };
  const turn = async (to: number) => {
    const page = Math.floor(to / cases.pageSize);
    const scenes = page === 0 ? cases.firstPage : await cases.fetchPage(page);
    turnTo({ index: to, scene: scenes[to % cases.pageSize] });
  };
  const pager = (
    <CasePager cases={cases} index={index} onTurn={(to) => void turn(to).catch(unlessCancelled)} />
  );
  return <OpenCase {...cell} {...{ rules, scene, pager }} />;
}

/** The worker is gone once another cell has been opened. */
function unlessCancelled(error: unknown): void {
  if (!isCancellation(error))
    notify({ kind: 'error', text: 'The case could not be shown.', details: [explain(error)] });
}
