import { Dices, Pause, Play, RotateCcw, StepForward } from 'lucide-react';
import { formatCount, formatNumber } from '@engine/limits';
import type { RunFrame } from '@worker/simulate/liveRun';
import type { ModelCheck } from '@worker/simulate/modelling';
import { capitalised, counted } from '@workspace/text/words';
import { JobStatus } from '@parts/jobs/JobStatus';
import { Button, IconButton } from '@ui/controls/Button';
import { Muted, Row } from '@ui/layout';
import { MathName } from '@ui/math/Math';
import { Select } from '@ui/controls/Select';
import { LiveCanvas } from './LiveCanvas';
import styles from './LiveRun.module.css';
import type { LiveRunState } from './useLiveRun';

const SPEEDS = [1, 5, 15, 100, 1000, 100_000];

export function LiveRunPanel({ rates, run }: { rates: ModelCheck['rates']; run: LiveRunState }) {
  const { job, frame, isPlaying, speed } = run;
  if (!frame) return <JobStatus job={job} doing="Starting" />;
  const matches = rates.map((_, index) => frame.matches.at(index) ?? 0);
  const propensities = rates.map(({ value }, index) => matches[index] * value);
  const total = propensities.reduce((sum, propensity) => sum + propensity, 0);

  return (
    <>
      <div className={styles.stage}>
        <div role="group" aria-label="Live canvas" className={styles.canvas}>
          {frame.change && <LiveCanvas figure={frame.change} />}
          {!frame.change && (
            <Muted>
              {formatCount(frame.size)} vertices and edges are too many to follow by eye. The run goes on.
            </Muted>
          )}
          {frame.change?.vertices.length === 0 && <Muted>The empty graph</Muted>}
        </div>
        <div className={styles.rules}>
          <table aria-label="Propensities" data-talk="large">
            <thead>
              <tr>
                <th>Rule</th>
                <th>Matches</th>
                <th>Propensity</th>
              </tr>
            </thead>
            <tbody>
              {rates.map(({ name }, index) => (
                <tr key={index} data-fired={index === frame.fired}>
                  <th scope="row">
                    <MathName name={name} />
                  </th>
                  <td>{formatCount(matches[index])}</td>
                  <td style={{ '--share': `${(100 * propensities[index]) / (total || 1)}%` }}>
                    {formatNumber(propensities[index])}
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      </div>
      <Row className={styles.bar}>
        <IconButton
          icon={RotateCcw}
          look="plain"
          label="Start the run again"
          disabled={frame.events === 0}
          onClick={job.retry}
        />
        <Button
          look="primary"
          icon={isPlaying ? Pause : Play}
          className={styles.play}
          disabled={frame.end !== undefined}
          onClick={() => run.setPlaying(!isPlaying)}
        >
          {isPlaying ? 'Pause' : 'Play'}
        </Button>
        <IconButton
          icon={StepForward}
          look="plain"
          label="One event"
          disabled={isPlaying || frame.end !== undefined}
          onClick={run.step}
        />
        <Button icon={Dices} onClick={run.takeAnother}>
          Another run
        </Button>
        <Select
          label="Speed"
          isPlain
          value={String(speed)}
          options={SPEEDS.map((option) => [String(option), `${counted(option, 'event')} a second`])}
          onChange={(value) => run.setSpeed(Number(value))}
        />
        <p data-talk="large" role="status" aria-label="Run" aria-live={isPlaying ? 'off' : 'polite'}>
          t = {frame.time.toPrecision(3)}, after {counted(frame.events, 'event')}. <b>{endText(frame.end)}</b>
        </p>
      </Row>
    </>
  );
}

function endText(end: RunFrame['end']): string {
  if (!end) return '';
  if (end.kind === 'limit') return `${capitalised(end.reason)}.`;
  return end.kind === 'dead' ? 'No rule can fire any more.' : 'The time is up.';
}
