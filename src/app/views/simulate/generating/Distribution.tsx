import { useCallback, useState } from 'react';
import type { Colour } from '@drawing/pictures/picture';
import type { Ensemble } from '@engine/stochastic/simulation/ensemble';
import type { Lease } from '@worker/client/lease';
import type { ModelQuestion } from '@worker/simulate/modelling';
import { counted } from '@workspace/text/words';
import { JobStatus } from '@parts/jobs/JobStatus';
import { useThrottledJob } from '@state/jobs/useThrottledJob';
import { Row, Spacer } from '@ui/layout';
import { Histogram } from '../histogram/Histogram';
import { FIRST_POINT, timeAt, TimeSlider } from '../histogram/TimeSlider';
import { SettingField } from '../SettingField';
import { useSimulateSettings } from '../settings';
import styles from './Generating.module.css';

interface Props {
  readonly question: ModelQuestion;
  readonly observable: number;
  readonly name: string;
  readonly colour: Colour;
  readonly ensemble?: Ensemble;
}

/** An observable's distribution at the time on a slider. */
export function Distribution({ question, observable, name, colour, ensemble }: Props) {
  const { until, maxStates } = useSimulateSettings();
  const [point, setPoint] = useState(FIRST_POINT);
  const job = useThrottledJob(
    useCallback(
      async (lease: Lease) => ({
        point,
        ...(await lease.call((worker) =>
          worker.distribution(question, observable, timeAt(point, until), maxStates),
        )),
      }),
      [question, observable, point, until, maxStates],
    ),
  );
  const view = job.shown;
  const tallies = ensemble?.tallies?.[observable];
  const hasRuns = ensemble && tallies?.at(point);
  return (
    <>
      <Row className={styles.controls}>
        <TimeSlider point={point} onChange={setPoint} />
        <p role="status" aria-label="Source">
          {view?.exact && `Bars: exact, from the ${view.exact.source}. `}
          {hasRuns && `Dots: ${counted(ensemble.runs, 'run')}.`}
        </p>
        <Spacer />
        {view?.exact?.source !== 'generating function' && view && (
          <SettingField name="maxStates" label="Most states" />
        )}
      </Row>
      <JobStatus job={job} doing="Finding the distribution" />
      {view?.refusal && <p className={styles.words}>{view.refusal}</p>}
      <div className={styles.plot}>
        <Histogram
          name={name}
          colour={colour}
          point={view?.point ?? point}
          exact={view?.exact?.bins}
          tallies={tallies}
          mostBars={60}
        />
      </div>
    </>
  );
}
