import { formatCount, formatNumber } from '@engine/limits';
import type { TimeSeries } from '@engine/stochastic/model';
import { plainName } from '@workspace/text/names';
import { counted, listed } from '@workspace/text/words';
import { JobStatus } from '@parts/jobs/JobStatus';
import { isPending, type Job } from '@state/jobs/useJob';
import { Button } from '@ui/controls/Button';
import type { EnsembleJob } from '../run/useEnsemble';
import { POINTS, useSimulateSettings } from '../settings';
import { Sample } from './Plot';

interface ExactProps {
  readonly observables: readonly string[];
  readonly values: readonly TimeSeries['mean'][];
  readonly jobs: readonly Job<unknown>[];
}

/** Says what the solid curves are, and which of them end early or are missing. */
export function ExactStatus({ observables, values, jobs }: ExactProps) {
  const { until } = useSimulateSettings();
  const lastPoints = values.map((series) => series.findLastIndex((value) => value !== null));
  const cutShort = observables.filter((_, index) => lastPoints[index] < POINTS - 1).map(plainName);
  const lastPoint = Math.min(...lastPoints);
  const isSolving = jobs.some(isPending) && cutShort.length > 0;
  const working = jobs.flatMap((job) => (job.status === 'working' ? job : []));
  const cancelled = jobs.filter(({ status }) => status === 'cancelled');
  const reason = cancelled.length > 0 ? 'stopped' : 'too large to solve';
  const hasCurve = isSolving || lastPoints.some((point) => point > 0);
  const which = cutShort.length < observables.length ? ` for ${listed(cutShort)}` : '';
  const shortfall =
    lastPoint > 0
      ? `, until t = ${formatNumber((until * lastPoint) / (POINTS - 1))}${which}; then ${reason}`
      : `; ${reason}${which}`;
  return (
    <>
      <span role="status" aria-label="Exact curves">
        {hasCurve && <Sample look="exact" colour="muted" />}
        {isSolving && 'solving the equations…'}
        {!isSolving && hasCurve && `exact solution${cutShort.length > 0 ? shortfall : ''}`}
        {!hasCurve &&
          observables.length > 0 &&
          `${cancelled.length > 0 ? 'Solving was stopped' : 'Too large to solve exactly'}, so only simulated:`}
      </span>
      {working.length > 0 && (
        <Button aria-label="Cancel solving" onClick={() => working.forEach((job) => job.cancel())}>
          Cancel
        </Button>
      )}
      {cancelled.length > 0 && (
        <Button onClick={() => cancelled.forEach((job) => job.retry())}>Solve again</Button>
      )}
    </>
  );
}

export function EnsembleStatus({ ensemble: { job, soFar }, runs }: { ensemble: EnsembleJob; runs: number }) {
  const done = soFar?.runs ?? 0;
  return (
    <>
      {/* Before the count, which would push it from under the pointer. */}
      {job.status === 'working' && <Button onClick={job.cancel}>Cancel</Button>}
      <span role="status" aria-label="Ensemble" title="The band is two standard errors each way.">
        <Sample look="simulated" colour="muted" />
        {done < runs && `${formatCount(done)} of `}
        {counted(runs, 'run')}
      </span>
      {job.status === 'cancelled' && <Button onClick={job.retry}>Start again</Button>}
      {job.status === 'failed' && <JobStatus job={job} doing="Simulating" />}
      {soFar?.stop && (
        <p role="alert">
          A run stopped at t = {formatNumber(soFar.stop.time)}: {soFar.stop.reason}. The simulated curves end
          there.
        </p>
      )}
    </>
  );
}
