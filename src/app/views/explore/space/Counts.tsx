import type { PropsWithChildren } from 'react';
import { MAX_GROWTH } from '@engine/limits';
import type { SpaceCounts } from '@worker/explore/explorer';
import { counted } from '@workspace/text/words';
import { answerOf } from '@state/jobs/useJob';
import { showInExplore } from '@state/view';
import { Button } from '@ui/controls/Button';
import { explained } from '@ui/glossary/explained';
import { Muted } from '@ui/layout';
import { Spinner } from '@ui/controls/Spinner';
import styles from './StateSpace.module.css';
import type { Survey } from './useSurvey';

const UP_TO_ISOMORPHISM = <Muted>{explained('up to isomorphism')}</Muted>;

/** How large the space is. Of one that is cut off, it tells only what has been seen. */
export function Counts({ survey: { count: job, countFurther, begin, suspects, find } }: { survey: Survey }) {
  const counts = answerOf(job);
  const Summary = suspects ? OpenEnded : counts?.cutOffBy ? CutOff : Complete;
  const walkToDeadEnd = () => {
    showInExplore('states');
    find({ from: 0 });
  };
  return (
    <>
      {job.status === 'working' && <Spinner label="Counting the states" />}
      <p
        role="status"
        aria-label="State space"
        aria-busy={job.status === 'working'}
        className={styles.counts}
        data-talk="large"
        data-states={counts?.states}
        data-transitions={counts?.transitions}
        data-final={counts?.deadEnds}
        data-complete={counts && !counts.cutOffBy}
      >
        {counts && (
          <Summary {...counts}>
            <DeadEnds count={counts.deadEnds} onClick={walkToDeadEnd} />
          </Summary>
        )}
        {job.status === 'working' && (
          <Muted>Counting… {job.steps > 0 && `${counted(job.steps, 'state')} so far`}</Muted>
        )}
        {begin && <Muted>The states are not counted yet.</Muted>}
        {job.status === 'cancelled' && <Muted>The count was stopped.</Muted>}
        {job.status === 'failed' && (
          <Muted>The states could not be counted{job.isCrash ? `: ${job.message}` : '.'}</Muted>
        )}
      </p>
      {job.status === 'working' && <Button onClick={job.cancel}>Cancel</Button>}
      {job.status === 'cancelled' && <Button onClick={job.retry}>Count again</Button>}
      {begin && <Button onClick={begin}>Count the states</Button>}
      {countFurther && <Button onClick={countFurther}>Count further</Button>}
    </>
  );
}

const DeadEnds = ({ count, onClick }: { count: number; onClick: () => void }) =>
  count === 0 ? (
    'no dead end'
  ) : (
    <button type="button" className={styles.deadEnds} title="Walk to the nearest" onClick={onClick}>
      {counted(count, 'dead end')}
    </button>
  );

const Complete = ({ states, transitions, children }: PropsWithChildren<SpaceCounts>) => (
  <b>
    {counted(states, 'state')} {UP_TO_ISOMORPHISM} · {counted(transitions, 'step')} · {children}
  </b>
);

const OpenEnded = ({ states }: PropsWithChildren<SpaceCounts>) => (
  <Muted>At least {counted(states, 'state')}, and perhaps no end of them</Muted>
);

const CutOff = ({ states, expanded, transitions, cutOffBy, children }: PropsWithChildren<SpaceCounts>) => (
  <>
    <b>Cut off at {counted(states, 'state')}</b> {UP_TO_ISOMORPHISM}
    {cutOffBy === 'growth' && `, where the graph has grown by ${MAX_GROWTH} elements`}
    {cutOffBy === 'work' ? ', at the limit on work. There may be more.' : '. There are more.'}{' '}
    <Muted>
      Seen in {expanded < states ? `the first ${counted(expanded, 'state')}` : 'these'}:{' '}
      {counted(transitions, 'step')}, {children}.
    </Muted>
  </>
);
