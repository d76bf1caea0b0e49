import { Plus } from 'lucide-react';
import { useCallback, useState } from 'react';
import type { Lease } from '@worker/client/lease';
import { actingRulesOf, type ModelSpec, type Workspace } from '@workspace/workspace';
import { approachOf } from '@engine/theory';
import { JobStatus } from '@parts/jobs/JobStatus';
import { signatureOf, useStable } from '@state/jobs/useStable';
import { useThrottledJob } from '@state/jobs/useThrottledJob';
import { newItem } from '@state/library';
import { useWorkspace } from '@state/workspace';
import { Button } from '@ui/controls/Button';
import { EmptyState, Panel } from '@ui/layout';
import { Panes } from '@ui/panes/Panes';
import { partUsedByModel } from '@workspace/notebook/notebook';
import { ModelEditor } from './model/ModelEditor';
import { NewModel } from './model/NewModel';
import { Results } from './Results';

const rulesOf = ({ transitions }: ModelSpec) => transitions.map(({ rule }) => rule);

/** What the results depend on, and the part of that which no slider changes. */
function questionOf(workspace: Workspace, model: ModelSpec) {
  const { initial, observables } = model;
  const rules = rulesOf(model);
  const used = partUsedByModel(workspace);
  const { items, directed, parameters } = workspace;
  return {
    // All items, since any graph may lend its name to a pattern.
    workspace: { ...used, items, parameters, model },
    structure: signatureOf([
      items,
      directed,
      approachOf(workspace),
      used.typeGraph,
      used.definitions,
      initial,
      rules,
      observables,
    ]),
  };
}

export function SimulateView() {
  const workspace = useWorkspace();
  if (workspace.model) return <Modelling workspace={workspace} model={workspace.model} />;
  if (actingRulesOf(workspace).length > 0) return <NewModel workspace={workspace} />;
  return (
    <EmptyState
      title="A model needs a rule"
      text="Give each rule a rate, and it fires at random: at that rate for each of its matches. Then watch a run, and derive what happens on average."
    >
      <Button look="primary" icon={Plus} onClick={() => newItem('rule')}>
        Draw a rule
      </Button>
    </EmptyState>
  );
}

function Modelling({ workspace, model }: { workspace: Workspace; model: ModelSpec }) {
  const question = useStable(questionOf(workspace, model));
  const job = useThrottledJob(
    useCallback(
      async (lease: Lease) => ({
        question,
        ...(await lease.call((worker) => worker.checkModel(question.workspace))),
      }),
      [question],
    ),
  );
  // A slow check must not take the results down.
  const [last, setLast] = useState(job.shown);
  if (job.shown && job.shown !== last) setLast(job.shown);
  const checked =
    last?.question.structure === question.structure && job.status !== 'failed' ? last : undefined;

  const results =
    checked?.faults.length === 0 ? (
      <Results key={question.structure} question={checked.question} rates={checked.rates} />
    ) : (
      <Panel>
        <JobStatus job={job} doing="Preparing the model" />
        {checked && <EmptyState title="The model cannot run yet" text="Put right what is marked in red." />}
      </Panel>
    );
  const editor = <ModelEditor workspace={workspace} model={model} faults={checked?.faults ?? []} />;
  return (
    <Panes
      orientation="horizontal"
      panes={[
        { name: 'the model', size: '25%', content: editor },
        { name: 'the results', content: results },
      ]}
    />
  );
}
