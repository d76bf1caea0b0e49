import type { ReactNode } from 'react';
import type { LabelledTerm } from '@worker/algebra/notebook';
import { counted } from '@workspace/text/words';
import { JobStatus } from '@parts/jobs/JobStatus';
import { UNNAMED } from '@parts/sum/cards';
import { InlineSum } from '@parts/sum/InlineSum';
import { Sum } from '@parts/sum/Sum';
import { useTerm } from '@parts/sum/useTerm';
import { partOf } from '@state/jobs/useJob';
import { Muted } from '@ui/layout';
import { MathName } from '@ui/math/Math';
import styles from '../Algebra.module.css';
import { TermActions, WholeCoefficient } from './TermActions';
import { termName } from './termName';
import type { LineState } from './useLine';

export interface TermProps {
  readonly termNames?: ReadonlyMap<string, string>;
  /** The key of the chosen term, if that is in this line. */
  readonly selected?: string;
  readonly onSelect: (key: string | undefined) => void;
}

export function LineValue({ state, termNames, selected, onSelect }: TermProps & { state: LineState }) {
  const { question, job, isWaiting } = state;
  const answer = job.shown;
  const sum = answer?.kind === 'sum' ? answer.sum : undefined;
  const chosen = useTerm(job.status === 'done' ? sum : undefined, selected)?.term;

  if (answer?.kind === 'scalar' || sum?.count === 0) {
    return (
      <output className={styles.scalar}>
        <span>=</span>
        <WholeCoefficient text={answer?.kind === 'scalar' ? answer.value : '0'} />
      </output>
    );
  }
  if (!sum) return <JobStatus job={job} doing={isWaiting ? 'Waiting for another line' : 'Computing'} />;

  const { kind, longestCoefficient } = sum.summary;
  const labelOf = (term: LabelledTerm): ReactNode => {
    const label = termName(kind, term, termNames);
    return typeof label === 'object' ? <MathName {...label} /> : label;
  };
  const shared = {
    kind,
    labelOf,
    selected,
    onSelect: ({ key }: LabelledTerm) => onSelect(key === selected ? undefined : key),
  };

  return (
    <>
      {sum.count <= sum.pageSize ? (
        <InlineSum {...shared} terms={sum.firstPage} />
      ) : (
        <>
          <Muted className={styles.count}>{counted(sum.count, 'term')}</Muted>
          <Sum
            {...shared}
            question={question}
            job={partOf(job, () => sum)}
            rows={3}
            room={UNNAMED}
            longestCoefficient={longestCoefficient}
          />
        </>
      )}
      {chosen && <TermActions question={question} kind={kind} term={chosen} />}
    </>
  );
}
