import { Download, Pin, X } from 'lucide-react';
import { useState } from 'react';
import type { Colour } from '@drawing/pictures/picture';
import type { TimeSeries } from '@engine/stochastic/model';
import { NO_MODEL } from '@workspace/edits/modelEdits';
import type { Workspace } from '@workspace/workspace';
import { useExportable } from '@state/exportable';
import { answerOf, isPending, type Job } from '@state/jobs/useJob';
import { FormatItems } from '@parts/export/FormatItems';
import { pictureFormats } from '@parts/export/formats';
import { Button, ButtonGroup, IconButton } from '@ui/controls/Button';
import { EmptyState, Panel, Row, Spacer } from '@ui/layout';
import { MathName } from '@ui/math/Math';
import { Menu } from '@ui/controls/Menu';
import type { EnsembleJob } from '../run/useEnsemble';
import type { RunHistory } from '../run/useLiveRun';
import { SettingField } from '../SettingField';
import { setSimulateSettings, useSimulateSettings } from '../settings';
import { bestSeries, curvesOf, fromRuns, isWhole, toCsv, toPicture, type Quantity } from './curves';
import { Plot, Sample } from './Plot';
import styles from './Plot.module.css';
import { ratesOf } from './rates';
import { EnsembleStatus, ExactStatus } from './statuses';
import { usePins } from './usePins';

interface Props {
  readonly workspace: Workspace;
  readonly colours: readonly Colour[];
  /** For the first moment after a change of rates, these are still the earlier curves. */
  readonly exact: readonly TimeSeries[];
  /** Only those that hold at these rates. */
  readonly solved: readonly TimeSeries[];
  readonly solving: readonly Job<unknown>[];
  readonly ensemble: EnsembleJob;
  readonly history: RunHistory;
}

export function PlotPanel({ workspace, colours, exact, solved, solving, ensemble, history }: Props) {
  const { observables } = workspace.model ?? NO_MODEL;
  const { until, runs, isLogarithmic } = useSimulateSettings();
  const axes = { until, isLogarithmic };
  const [quantity, setQuantity] = useState<Quantity>('mean');
  const [hidden, setHidden] = useState<readonly number[]>([]);
  const { pins, pin, unpin } = usePins(workspace);

  const sources = {
    rates: ratesOf(workspace),
    observables,
    colours,
    until,
    ensemble: ensemble.soFar,
    history,
    pins,
  };
  const curvesWith = (series: readonly TimeSeries[]) =>
    observables.flatMap((_, index) =>
      hidden.includes(index) ? [] : curvesOf({ ...sources, exact: series }, index, quantity),
    );
  const curves = curvesWith(exact);
  const needsRuns = !solved.every(({ mean, variance }) => isWhole(mean) && isWhole(variance));
  const isUnfinished = needsRuns && [...solving, ensemble.job].some(isPending);
  const best = bestSeries(solved, answerOf(ensemble.job));
  const formats = {
    ...pictureFormats(() => toPicture(curvesWith(solved), axes)),
    CSV: () => toCsv(curvesWith(solved)),
  };
  useExportable('The curves', curves.length > 0 ? formats : undefined);

  return (
    <Panel aria-label="Curves">
      <Row className={styles.controls}>
        <ButtonGroup label="Quantity">
          {(['mean', 'variance'] as const).map((name) => (
            <Button key={name} aria-pressed={name === quantity} onClick={() => setQuantity(name)}>
              {name === 'mean' ? 'Means' : 'Variances'}
            </Button>
          ))}
        </ButtonGroup>
        <Button
          aria-pressed={isLogarithmic}
          title="A logarithmic axis, on which exponential growth is a straight line"
          onClick={() => setSimulateSettings({ isLogarithmic: !isLogarithmic })}
        >
          Log axis
        </Button>
        <Spacer />
        <SettingField name="until" label="Until" />
        <Row data-talk="hidden">
          <SettingField name="runs" label="Runs" />
          <SettingField name="seed" label="Seed" />
        </Row>
        <Button
          icon={Pin}
          title={
            isUnfinished
              ? 'The curves are still being computed'
              : 'Keep these curves, to compare them with other rates'
          }
          disabled={isUnfinished || !best.some((series) => isWhole(series[quantity].values))}
          onClick={() => pin(until, best)}
        >
          Pin
        </Button>
        <Menu
          trigger={
            <IconButton
              icon={Download}
              look="plain"
              label="Save the curves"
              data-talk="hidden"
              disabled={curves.length === 0}
            />
          }
        >
          <FormatItems title={`${quantity}s`} formats={formats} />
        </Menu>
      </Row>
      {observables.length > 0 ? (
        <Plot curves={curves} axes={axes} />
      ) : (
        <EmptyState
          title="Nothing is counted"
          text="Add a graph under Count, and its matches are plotted here."
        />
      )}
      <Row className={styles.legend} data-talk="large">
        {observables.map((name, index) => (
          <label key={index} style={{ '--accent': `var(--${colours[index]})` }}>
            <input
              type="checkbox"
              checked={!hidden.includes(index)}
              onChange={({ target }) =>
                setHidden(target.checked ? hidden.filter((other) => other !== index) : [...hidden, index])
              }
            />
            <MathName name={name} />
          </label>
        ))}
        <Spacer />
        {pins.map(({ number, label, allSeries }) => (
          <span key={number}>
            <Sample look="pinned" colour="muted" /> {number}: {label}
            {fromRuns(allSeries.find((series) => series[quantity].runs)?.[quantity].runs)}
            <IconButton icon={X} label={`Remove pin ${number}`} onClick={() => unpin(number)} />
          </span>
        ))}
        {curves.some(({ look }) => look === 'run') && (
          <span>
            <Sample look="run" colour="muted" /> live run
          </span>
        )}
        <ExactStatus
          observables={observables}
          values={exact.map((series) => series[quantity])}
          jobs={solving}
        />
        <EnsembleStatus ensemble={ensemble} runs={runs} />
      </Row>
    </Panel>
  );
}
