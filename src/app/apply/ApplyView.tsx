import { Plus } from 'lucide-react';
import { newItem } from '../library/actions';
import { ItemSelect } from '../library/ItemSelect';
import { useChosen } from '../store/view';
import { Button } from '../ui/Button';
import { EmptyState, Muted, Row } from '../ui/layout';
import type { Item } from '../../workspace/workspace';
import styles from './Apply.module.css';
import { Rewriting } from './Rewriting';
import { useTrace } from './trace';
import { TraceStrip } from './TraceStrip';

export function ApplyView() {
  const [rule, graph] = [useChosen('rule'), useChosen('graph')];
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
  const trace = useTrace(graph.figure);
  return (
    <>
      <Row className={styles.choices}>
        <Muted>Apply</Muted>
        <ItemSelect label="Rule" slot="rule" />
        <Muted>to</Muted>
        <ItemSelect label="Graph" slot="graph" />
        <TraceStrip trace={trace} />
      </Row>
      <Rewriting
        rule={rule}
        hostName={trace.position === 0 ? graph.name : `X_${trace.position}`}
        trace={trace}
      />
    </>
  );
}
