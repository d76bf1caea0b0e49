import { useCallback, useMemo, useState } from 'react';
import { observableColours } from '@drawing/pictures/style';
import type { Lease } from '@worker/client/lease';
import type { ModelCheck, ModelQuestion } from '@worker/simulate/modelling';
import { NO_MODEL } from '@workspace/edits/modelEdits';
import { SIMULATE_PANELS } from '@workspace/view';
import { useStyle } from '@parts/pictures/useStyle';
import { answerOf } from '@state/jobs/useJob';
import { useThrottledJob } from '@state/jobs/useThrottledJob';
import { Button, ButtonGroup } from '@ui/controls/Button';
import { explained } from '@ui/glossary/explained';
import { Muted, Panel, Row } from '@ui/layout';
import { Maximisable } from '@ui/panes/Maximisable';
import { Panes } from '@ui/panes/Panes';
import { Equations } from './equations/Equations';
import { useFolds } from './generating/useFolds';
import { Hamiltonian } from './Hamiltonian';
import { exactSeries } from './plot/curves';
import { PlotPanel } from './plot/PlotPanel';
import { LiveRunPanel } from './run/LiveRunPanel';
import { useEnsemble } from './run/useEnsemble';
import { useLiveRun } from './run/useLiveRun';
import { useOpeningSpan } from './run/useOpeningSpan';
import { POINTS, runPlan, setSimulateSettings, useSimulateSettings } from './settings';
import styles from './Simulate.module.css';
import { States } from './states/States';

const PURPOSES = {
  'Live run': 'Each rule fires at its rate times its matches.',
  Equations: 'Click an equation for its derivation.',
  States: 'The master equation, on graphs up to isomorphism.',
  Hamiltonian: 'The generator of the Markov chain.',
};

/** The plot of a sound model, and below it one way to look closer. */
export function Results({ question, rates }: { question: ModelQuestion } & Omit<ModelCheck, 'faults'>) {
  const { workspace } = question;
  const { observables } = workspace.model ?? NO_MODEL;
  const { until, runs, seed, maxStates, panel } = useSimulateSettings();
  const colours = observableColours(workspace, useStyle());
  const plan = useMemo(() => runPlan(until, seed), [until, seed]);

  const [furtherOrders, setFurtherOrders] = useState(0);
  const moments = useThrottledJob(
    useCallback(
      async (lease: Lease) => ({
        until,
        ...(await lease.call((worker) => worker.moments(question, { until, points: POINTS }, furtherOrders))),
      }),
      [question, until, furtherOrders],
    ),
  );
  const needsStates =
    panel === 'States' || moments.shown?.observables.some(({ closes }) => closes !== 'both');
  const states = useThrottledJob(
    useMemo(() => {
      if (!needsStates) return undefined;
      return async (lease: Lease) => ({
        until,
        ...(await lease.call((worker) => worker.states(question, { until, points: POINTS }, maxStates))),
      });
    }, [needsStates, question, until, maxStates]),
  );
  const isSpanSettled = useOpeningSpan(workspace, plan, runs);
  const ensemble = useEnsemble(workspace, isSpanSettled ? plan : undefined, runs);
  const foldsOf = useFolds(question, colours, ensemble.soFar);
  const live = useLiveRun(workspace, plan, panel === 'Live run');
  const current = <T extends { until: number }>(answer?: T) => (answer?.until === until ? answer : undefined);

  const curves = (
    <Maximisable name="the curves" className={styles.curves}>
      <PlotPanel
        workspace={workspace}
        colours={colours}
        exact={exactSeries(
          observables.length,
          current(moments.shown),
          needsStates ? current(states.shown) : undefined,
        )}
        solved={exactSeries(
          observables.length,
          answerOf(moments),
          needsStates ? answerOf(states) : undefined,
        )}
        solving={[moments, ...(needsStates ? [states] : [])]}
        ensemble={ensemble}
        history={panel === 'Live run' ? live.history : []}
      />
    </Maximisable>
  );
  const closerName = panel === 'Hamiltonian' ? 'the Hamiltonian' : `the ${panel.toLowerCase()}`;
  const closer = (
    <Maximisable name={closerName} className={styles.closer}>
      <Panel>
        <Row className={styles.panels}>
          <ButtonGroup label="Look closer">
            {SIMULATE_PANELS.map((name) => (
              <Button
                key={name}
                aria-pressed={name === panel}
                onClick={() => setSimulateSettings({ panel: name })}
              >
                {name}
              </Button>
            ))}
          </ButtonGroup>
          <Muted data-talk="hidden">{explained(PURPOSES[panel])}</Muted>
        </Row>
        {panel === 'Live run' && <LiveRunPanel rates={rates} run={live} />}
        {panel === 'Equations' && (
          <Equations
            question={question}
            job={moments}
            under={foldsOf}
            onFurtherOrder={() => setFurtherOrders(furtherOrders + 1)}
          />
        )}
        {panel === 'States' && (
          <States observables={observables} colours={colours} job={states} ensemble={ensemble.soFar} />
        )}
        {panel === 'Hamiltonian' && <Hamiltonian workspace={workspace} rates={rates} />}
      </Panel>
    </Maximisable>
  );
  return (
    <Panes
      orientation="vertical"
      panes={[
        { name: 'the curves', size: '40%', content: curves },
        { name: 'the closer look', content: closer },
      ]}
    />
  );
}
