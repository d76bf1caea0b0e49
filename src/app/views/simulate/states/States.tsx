import { useState } from 'react';
import type { Colour } from '@drawing/pictures/picture';
import { formatCount, formatNumber } from '@engine/limits';
import type { Ensemble } from '@engine/stochastic/simulation/ensemble';
import type { StatesView } from '@worker/simulate/statesView';
import { counted } from '@workspace/text/words';
import { JobStatus } from '@parts/jobs/JobStatus';
import type { Job } from '@state/jobs/useJob';
import { Row } from '@ui/layout';
import { Histogram } from '../histogram/Histogram';
import { percent } from '../histogram/percent';
import { FIRST_POINT, timeAt, TimeSlider } from '../histogram/TimeSlider';
import { SettingField } from '../SettingField';
import { useSimulateSettings } from '../settings';
import styles from './States.module.css';
import { TransitionGraph } from './TransitionGraph';

/** |Ψ(t)⟩ at one time: over the states, and over the values of each observable. */
export function States({
  observables,
  colours,
  job,
  ensemble,
}: {
  observables: readonly string[];
  colours: readonly Colour[];
  job: Job<StatesView>;
  ensemble?: Ensemble;
}) {
  const { until } = useSimulateSettings();
  const [chosen, setPoint] = useState<number>();
  const view = job.shown;
  const lastKnown = (view?.histograms.at(0)?.length ?? Infinity) - 1;
  // It opens on a histogram, unless that of the start is the only one.
  const point = chosen ?? (lastKnown > 0 ? Math.min(lastKnown, FIRST_POINT) : FIRST_POINT);
  return (
    <>
      <div className={styles.states}>
        <JobStatus job={job} doing="Building the states" />
        {view && <TransitionGraph states={view.drawn} point={point} />}
        {view && observables.length > 0 && (
          <div className={styles.histograms} tabIndex={0}>
            {point > lastKnown ? (
              <p role="note" className={styles.missing}>
                No histogram after t = {formatNumber(timeAt(Math.max(0, lastKnown), until))}: too much has
                left these states. Allow more of them, or open a distribution in Equations.
              </p>
            ) : (
              observables.map((name, index) => (
                <Histogram
                  key={index}
                  name={name}
                  colour={colours[index]}
                  point={point}
                  exact={view.histograms[index][point]}
                  exactAtOtherTimes={view.histograms[index]}
                  tallies={ensemble?.tallies?.[index]}
                  mostBars={24}
                />
              ))
            )}
          </div>
        )}
      </div>
      <Row className={styles.bar}>
        <TimeSlider point={point} onChange={setPoint} />
        <p role="status" aria-label="State space">
          {view?.isComplete &&
            `${view.count > 1 ? 'All ' : ''}${counted(view.count, 'state')}, up to isomorphism`}
          {view?.isComplete === false && (
            <>
              Cut off at {counted(view.count, 'state')}: <b>{percent(view.escaped[point])} has left them</b>
            </>
          )}
          {view &&
            view.drawn.length < view.count &&
            `. The ${formatCount(view.drawn.length)} likeliest are drawn`}
          {view && '.'}
        </p>
        {!view?.isComplete && <SettingField name="maxStates" label="Most states" />}
      </Row>
    </>
  );
}
