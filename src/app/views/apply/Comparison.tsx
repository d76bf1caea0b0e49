import { CircleCheck, CircleX } from 'lucide-react';
import { SEMANTICS_NAMES } from '@engine/theory';
import type { ApplyQuestion } from '@worker/apply/application';
import type { Outcome } from '@worker/apply/comparison';
import type { Pairing } from '@worker/naming/pairing';
import { isEmpty, type Figure } from '@workspace/figure/figure';
import { JobStatus } from '@parts/jobs/JobStatus';
import { FittedPicture } from '@parts/pictures/FittedPicture';
import { useCall } from '@state/jobs/useCall';
import { useJob } from '@state/jobs/useJob';
import { explained } from '@ui/glossary/explained';
import styles from './Comparison.module.css';

/** What each of the three semantics makes of one match. */
export function Comparison({ question, match }: { question: ApplyQuestion; match: Pairing }) {
  const job = useJob(useCall('comparison', question, match.mapping));
  const wholes = job.shown?.outcomes
    .flatMap(({ figures }) => (figures.length === 1 ? figures : []))
    .filter((figure) => !isEmpty(figure));
  return (
    <div className={styles.comparison}>
      <JobStatus job={job} doing="Comparing" />
      <div className={styles.outcomes}>
        {job.shown?.outcomes.map((outcome) => (
          <OutcomePanel key={outcome.semantics} outcome={outcome} wholes={wholes} />
        ))}
      </div>
      <p role="status" aria-label="Comparison" className={styles.sentence} data-talk="large">
        {job.shown && explained(job.shown.sentence)}
      </p>
    </div>
  );
}

function OutcomePanel({
  outcome: { semantics, isStep, heading, figures, highlights },
  wholes,
}: {
  outcome: Outcome;
  /** The graphs that have a panel to themselves. */
  wholes?: readonly Figure[];
}) {
  const Icon = isStep ? CircleCheck : CircleX;
  const name = SEMANTICS_NAMES[semantics];
  return (
    <div role="group" aria-label={name} className={styles.outcome} data-is-step={isStep}>
      <h3>
        <b>{name}</b>
        <Icon size={16} aria-hidden />
        <span>{heading}</span>
      </h3>
      <div className={styles.figures}>
        {figures.map((figure, index) => (
          <div key={index}>
            <FittedPicture
              kind="graph"
              figure={figure}
              beside={figures.length === 1 ? wholes : undefined}
              largestRadius={20}
              marks={{ highlights }}
            />
          </div>
        ))}
      </div>
    </div>
  );
}
