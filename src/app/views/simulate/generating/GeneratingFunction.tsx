import { Fragment } from 'react';
import type { ModelQuestion } from '@worker/simulate/modelling';
import { OPEN_IN_WORDS } from '@workspace/model/modelWords';
import { CopyLatex } from '@parts/export/CopyLatex';
import { JobStatus } from '@parts/jobs/JobStatus';
import { useThrottledJob } from '@state/jobs/useThrottledJob';
import { MathName } from '@ui/math/Math';
import { useCall } from '@state/jobs/useCall';
import { fetchLatex } from '../fetchLatex';
import styles from './Generating.module.css';
import { Solution } from './Solution';
import { Steps } from './Steps';
import { symbolsOf } from './symbols';

interface Props {
  readonly question: ModelQuestion;
  readonly observable: number;
  readonly name: string;
}

const STEP_NUMBERS = { exponential: 3, closure: 4 };

/** An observable's moment-generating function: first what is known of it, and then why. */
export function GeneratingFunction({ question, observable, name }: Props) {
  const job = useThrottledJob(useCall('generatingFunction', question, observable));
  const view = job.shown;
  if (!view) return <JobStatus job={job} doing="Deriving" />;
  const { letters, equations, stopsAt } = view;
  const { M, O, t, lambda, exponential } = symbolsOf(letters);
  return (
    <>
      <p className={styles.words}>
        Let {O} count <MathName name={name} />. Its moments are the derivatives of {M}({t}; {lambda}) = ⟨
        {exponential}⟩ by {lambda}, at {lambda} = 0.
        {equations.length > 1 && (
          <>
            {' '}
            The graphs of the start lead to different rates, so {M} is the mean of these, by their
            probabilities.
          </>
        )}
      </p>
      {stopsAt && (
        <p role="note" className={styles.stop}>
          <b>Its equation does not close.</b> The derivation stops at step {STEP_NUMBERS[stopsAt]}, since{' '}
          {OPEN_IN_WORDS[stopsAt]}.
        </p>
      )}
      {equations.map((equation, index) => (
        <Fragment key={index}>
          <CopyLatex
            what="these formulas"
            make={async () => (await fetchLatex()).generatingLatex(equation, letters)}
          />
          <Solution name={name} equation={equation} letters={letters} />
        </Fragment>
      ))}
      <Steps view={view} />
    </>
  );
}
