import { Plus } from 'lucide-react';
import { useCallback, useMemo, useState } from 'react';
import type { Lease } from '../../worker/pool';
import { withFirstModel } from '../../workspace/modelEdits';
import { partUsedBy } from '../../workspace/notebook';
import { itemsOf, type ModelSpec, type Workspace } from '../../workspace/workspace';
import { JobStatus } from '../jobs/JobStatus';
import { useFollowing } from '../jobs/useFollowing';
import { signatureOf, useStable } from '../jobs/useStable';
import { newItem } from '../library/actions';
import { Tints } from '../pictures/tints';
import { editWorkspace, useWorkspace } from '../store/document';
import { Button } from '../ui/Button';
import { EmptyState, Panel } from '../ui/layout';
import { ModelEditor } from './model/ModelEditor';
import { Results } from './Results';
import styles from './Simulate.module.css';
import { typeColours } from './typeColours';

export function SimulateView() {
  const workspace = useWorkspace();
  if (workspace.model) return <Modelling workspace={workspace} model={workspace.model} />;
  const hasRule = itemsOf(workspace, 'rule').length > 0;
  return (
    <EmptyState
      title="There is no model yet"
      text="Give each rule a rate, and it fires at random: at that rate for each of its matches. Then watch a run, and derive what happens on average."
    >
      <Button
        look="primary"
        icon={Plus}
        onClick={() => (hasRule ? editWorkspace(withFirstModel) : newItem('rule'))}
      >
        {hasRule ? 'Make a model of these rules' : 'Draw a rule'}
      </Button>
    </EmptyState>
  );
}

/** What the results depend on, and the part of that which no slider changes. */
function questionOf(workspace: Workspace, model: ModelSpec) {
  const { initial, transitions, observables } = model;
  const rules = transitions.map(({ rule }) => rule);
  const used = partUsedBy(
    workspace,
    [initial, ...rules, ...observables, ...transitions.map(({ rate }) => rate)].join(' '),
  );
  const { items, directed, semantics, parameters } = workspace;
  return {
    // All items, since any graph may lend its name to a pattern.
    workspace: { ...used, items, parameters, model },
    structure: signatureOf([items, directed, semantics, used.definitions, initial, rules, observables]),
  };
}

function Modelling({ workspace, model }: { workspace: Workspace; model: ModelSpec }) {
  const question = useStable(questionOf(workspace, model));
  const job = useFollowing(
    useCallback(
      async (lease: Lease) => ({
        question,
        ...(await lease.call((api) => api.checkModel(question.workspace))),
      }),
      [question],
    ),
  );
  const tints = useMemo(() => typeColours(question.workspace), [question]);
  // A slow check must not take the results down, and their pins with them.
  const [last, setLast] = useState(job.shown);
  if (job.shown && job.shown !== last) setLast(job.shown);
  const checked =
    last?.question.structure === question.structure && job.status !== 'failed' ? last : undefined;

  return (
    <div className={styles.simulate}>
      <ModelEditor workspace={workspace} model={model} faults={checked?.faults ?? []} />
      {checked?.faults.length === 0 ? (
        <Tints value={tints}>
          <Results
            key={question.structure}
            question={checked.question}
            rates={checked.rates}
            noMoments={checked.noMoments}
          />
        </Tints>
      ) : (
        <Panel>
          <JobStatus job={job} doing="Preparing the model" />
          {checked && (
            <EmptyState
              title="The model cannot run yet"
              text="Put right what is marked in red on the left."
            />
          )}
        </Panel>
      )}
    </div>
  );
}
