import { Plus } from 'lucide-react';
import { useCallback, useMemo } from 'react';
import type { Lease } from '@worker/client/lease';
import type { ComposeQuestion } from '@worker/compose/ruleProduct';
import type { Pairing } from '@worker/naming/pairing';
import type { Figure } from '@workspace/figure/figure';
import { asStart } from '@workspace/figure/start';
import { ConcurrencyStage } from '@parts/concurrency/ConcurrencyStage';
import { NoMatch } from '@parts/derivation/NoMatch';
import { ItemSelect } from '@parts/ItemSelect';
import { JobStatus } from '@parts/jobs/JobStatus';
import { countOfMatches, MatchList } from '@parts/sum/MatchList';
import { answerOf, useJob } from '@state/jobs/useJob';
import { newItem } from '@state/library';
import { useChosen } from '@state/chosen';
import { useTheory } from '@state/workspace';
import { Button } from '@ui/controls/Button';
import { EmptyState, Muted, Row } from '@ui/layout';
import { useStateFor } from '@ui/useStateFor';
import type { RuleNames } from './composition/rejection';

interface Props {
  readonly question: ComposeQuestion;
  readonly names: RuleNames;
  readonly overlap: Pairing;
  readonly composite: Figure;
}

/** The concurrency theorem, from one step of a composite to the two that it stands for. */
export function SplitSteps(props: Props) {
  const graph = useChosen('graph');
  if (graph) return <AnalysisIn {...props} host={asStart(graph.figure, props.question)} />;
  return (
    <EmptyState
      title="There is no graph yet"
      text="Each match of the composite in a graph splits into one step of each rule."
    >
      <Button look="primary" icon={Plus} onClick={() => newItem('graph')}>
        Draw a graph
      </Button>
    </EmptyState>
  );
}

function AnalysisIn({
  question,
  names: { second, first },
  overlap,
  composite,
  host,
}: Props & { host: Figure }) {
  const theory = useTheory();
  const applying = useMemo(() => ({ ...theory, rule: composite, host }), [theory, composite, host]);
  const findMatches = useCallback(
    (lease: Lease) => lease.list((worker) => worker.matches(applying)),
    [applying],
  );
  const matches = useJob(findMatches);
  const [picked, pick] = useStateFor<Pairing>(findMatches);
  const match = picked ?? answerOf(matches)?.firstPage.find(({ isBlocked }) => !isBlocked);
  const steps = useJob(
    useMemo(
      () =>
        match &&
        ((lease: Lease) =>
          lease.call((worker) => worker.split(question, overlap.mapping, host, match.mapping))),
      [question, overlap, host, match],
    ),
  );

  const graphChoice = (
    <Row>
      <Muted>in</Muted>
      <ItemSelect label="Graph" slot="graph" />
    </Row>
  );
  return (
    <>
      <MatchList
        label="Matches"
        above={graphChoice}
        job={matches}
        heading={countOfMatches}
        chosen={match}
        onChoose={(chosen) => !chosen.isBlocked && pick(chosen)}
      />
      <JobStatus job={steps} doing="Splitting" />
      {matches.status === 'done' && !match ? (
        <NoMatch question={applying} />
      ) : (
        steps.shown && (
          <ConcurrencyStage concurrency={{ scene: steps.shown, ruleNames: [first, second] }} opening={0} />
        )
      )}
    </>
  );
}
