import { useState } from 'react';
import type { Colour } from '../../../../drawing/pictures/picture';
import { formatCount, formatNumber } from '../../../../engine/limits';
import type { StatesView } from '../../../../worker/simulate/statesView';
import { counted } from '../../../../workspace/text/words';
import { JobStatus } from '../../../parts/jobs/JobStatus';
import type { Job } from '../../../state/jobs/useJob';
import { Row, Spacer } from '../../../ui/layout';
import { SettingField } from '../SettingField';
import { POINTS, useSimulateSettings } from '../settings';
import { Histogram } from './Histogram';
import styles from './States.module.css';
import { percent, TransitionGraph } from './TransitionGraph';

/** |Ψ(t)⟩ at one time: over the states, and over the values of each observable. */
export function States({
  observables,
  colours,
  job,
}: {
  observables: readonly string[];
  colours: readonly Colour[];
  job: Job<StatesView>;
}) {
  const { until } = useSimulateSettings();
  const [point, setPoint] = useState(Math.round(POINTS / 5));
  const view = job.shown;
  const time = formatNumber((until * point) / (POINTS - 1));
  return (
    <>
      <div className={styles.states}>
        <JobStatus job={job} doing="Building the states" />
        {view && <TransitionGraph states={view.drawn} point={point} />}
        {view && observables.length > 0 && (
          <div className={styles.histograms} tabIndex={0}>
            {observables.map((name, index) => (
              <Histogram
                key={index}
                name={name}
                bins={view.histograms[index]}
                point={point}
                colour={colours[index]}
              />
            ))}
          </div>
        )}
      </div>
      <Row className={styles.bar}>
        <span className={styles.time}>t = {time}</span>
        <input
          type="range"
          aria-label="Time"
          aria-valuetext={time}
          min={0}
          max={POINTS - 1}
          value={point}
          onChange={({ target }) => setPoint(target.valueAsNumber)}
        />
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
        <Spacer />
        {!view?.isComplete && <SettingField name="maxStates" label="Most states" />}
      </Row>
    </>
  );
}
