import { Plus } from 'lucide-react';
import { NotAState } from '@parts/derivation/NotAState';
import type { Moment } from '@worker/files/opening';
import { isDefinedIn } from '@workspace/figure/figure';
import { hasTypeSets } from '@workspace/figure/types';
import type { Item } from '@workspace/workspace';
import { Ending } from '@parts/derivation/Ending';
import { InvalidHost } from '@parts/derivation/InvalidHost';
import { ItemSelect } from '@parts/ItemSelect';
import { JobStatus } from '@parts/jobs/JobStatus';
import { Legend } from '@parts/Legend';
import { SemanticsButton } from '@parts/semantics/SemanticsButton';
import { NoCloning } from '@parts/semantics/NoCloning';
import { useCountingMatchesIn } from '@state/jobs/matchCounts';
import { useBreaches } from '@state/jobs/useBreaches';
import { newItem } from '@state/library';
import { setSemantics } from '@state/semantics';
import { useLinked, useReportMoment } from '@state/transient/moment';
import { useRetracing } from '@state/transient/retracing';
import { segmentOf, useTrace } from '@state/transient/trace';
import { useChosen } from '@state/chosen';
import { useTheory } from '@state/workspace';
import { Button } from '@ui/controls/Button';
import { EmptyState, Muted, Row } from '@ui/layout';
import { MathName } from '@ui/math/Math';
import { useStateFor } from '@ui/useStateFor';
import styles from './Apply.module.css';
import { FusedSteps } from './FusedSteps';
import { Rewriting } from './Rewriting';
import { TraceStrip } from './TraceStrip';
import { StepOrder } from './StepOrder';

export function ApplyView() {
  const [rule, graph] = [useChosen('rule'), useChosen('graph')];
  if (graph && hasTypeSets(graph.figure))
    return (
      <NotAState graph={graph}>
        <ItemSelect label="Graph" slot="graph" />
      </NotAState>
    );
  if (rule && graph) return <Applying rule={rule} graph={graph} />;
  const missing = rule ? 'graph' : 'rule';
  return (
    <EmptyState
      title={`There is no ${missing} yet`}
      text="Apply finds a rule's input in a graph, and rewrites it step by step."
    >
      <Button look="primary" icon={Plus} onClick={() => newItem(missing)}>
        Draw a {missing}
      </Button>
    </EmptyState>
  );
}

function Applying({ rule, graph }: { rule: Item; graph: Item }) {
  const trace = useTrace(graph);
  const retracing = useRetracing(trace);
  const { position } = trace;
  useCountingMatchesIn(trace.host);
  const theory = useTheory();
  const { breaches, pending } = useBreaches(graph.figure);
  const hostName = position === 0 ? graph.name : `X_${position}`;
  // Choosing anything else leads back to rewriting.
  const choices = [graph.key, rule.key, trace.steps.length, position].join();
  const [picked, pick] = useStateFor<Pick<Moment, 'fused'> & { showsOrder?: true }>(choices);
  const linked = useLinked('fused', choices);
  const fused = picked ? picked.fused : linked;
  useReportMoment({ fused });
  const segment =
    fused &&
    fused.from + 1 < Math.min(fused.to, trace.steps.length) &&
    segmentOf(trace, fused.from, fused.to);
  return (
    <>
      <Row className={styles.choices}>
        <Muted>Apply</Muted>
        <ItemSelect label="Rule" slot="rule" />
        <Muted>
          to
          {position > 0 && (
            <>
              {' '}
              <MathName name={hostName} />, reached from
            </>
          )}
        </Muted>
        <ItemSelect label="Graph" slot="graph" />
        <div className={styles.legend}>
          <Legend figures={[rule.figure, trace.host]} />
        </div>
        <SemanticsButton canCompare />
      </Row>
      <TraceStrip
        trace={trace}
        onFuse={(from, to) => pick({ fused: { from, to } })}
        onShowOrder={() => pick({ showsOrder: true })}
      />
      {trace.ending && <Ending text={trace.ending} />}
      {!isDefinedIn(theory, rule.figure) ? (
        <NoCloning rule={rule}>
          <Button onClick={() => setSemantics('sqpo', true)}>See why</Button>
        </NoCloning>
      ) : pending ? (
        <JobStatus job={pending} doing="Checking the constraints" />
      ) : breaches ? (
        <InvalidHost graph={graph} breaches={breaches} />
      ) : retracing ? (
        <JobStatus job={retracing} doing="Taking the steps again" />
      ) : picked?.showsOrder ? (
        <StepOrder graph={graph} trace={trace} onClose={() => pick({})} />
      ) : segment ? (
        <FusedSteps segment={segment} onClose={() => pick({})} />
      ) : (
        <Rewriting rule={rule} hostName={hostName} trace={trace} />
      )}
    </>
  );
}
