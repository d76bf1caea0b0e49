import { Fragment, type ReactNode } from 'react';
import type { ModelQuestion } from '@worker/simulate/modelling';
import { plainName } from '@workspace/text/names';
import { CopyLatex } from '@parts/export/CopyLatex';
import { JobStatus } from '@parts/jobs/JobStatus';
import { useThrottledJob } from '@state/jobs/useThrottledJob';
import { MathName } from '@ui/math/Math';
import { useCall } from '@state/jobs/useCall';
import { fetchLatex } from '../fetchLatex';
import styles from './Equations.module.css';
import { FormRows } from './FormRows';

interface Props {
  readonly question: ModelQuestion;
  readonly names: readonly string[];
  /** What follows an observable's formulas, and does not wait for them. */
  readonly under: (name: string, observable: number) => ReactNode;
}

/** The mean and the variance of each observable whose equations close, as formulas. */
export function ClosedForms({ question, names, under }: Props) {
  const job = useThrottledJob(useCall('closedForms', question));
  return (
    <div>
      {!job.shown && <JobStatus job={job} doing="Solving" />}
      {names.map((name, index) => {
        const { mean, variance } = job.shown?.find((forms) => forms.name === name) ?? {};
        const shownName = <MathName name={name} />;
        return (
          <Fragment key={index}>
            {(mean?.formula ?? mean?.solution) && (
              <CopyLatex
                what={`the formulas of ${plainName(name)}`}
                make={async () => (await fetchLatex()).closedFormsLatex({ name, mean, variance })}
              />
            )}
            {mean && (
              <dl aria-label={`Closed forms of ${plainName(name)}`} className={styles.forms}>
                <FormRows what="Mean" subject={<>⟨{shownName}⟩</>} form={mean} />
                {variance && <FormRows what="Variance" subject={<>Var({shownName})</>} form={variance} />}
              </dl>
            )}
            {under(name, index)}
          </Fragment>
        );
      })}
    </div>
  );
}
