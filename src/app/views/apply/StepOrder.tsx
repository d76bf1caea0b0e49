import { ArrowLeft, ArrowLeftRight } from 'lucide-react';
import type { Item } from '@workspace/workspace';
import { JobStatus } from '@parts/jobs/JobStatus';
import { StepRow } from '@parts/steps/StepRow';
import { notifyOfFailure, runOnce } from '@state/jobs/runOnce';
import { useCall } from '@state/jobs/useCall';
import { useJob } from '@state/jobs/useJob';
import { setTrace, useTraceQuestion, type Trace } from '@state/transient/trace';
import { Button } from '@ui/controls/Button';
import { useEscape } from '@ui/input/useEscape';
import { Muted, Panel, Row } from '@ui/layout';
import styles from './Apply.module.css';

/** Which steps of a trace depend on which. Two neighbours that do not can change places. */
export function StepOrder({ graph, trace, onClose }: { graph: Item; trace: Trace; onClose: () => void }) {
  const { steps, position } = trace;
  const question = useTraceQuestion(trace);
  const job = useJob(useCall('traceOrder', question));
  useEscape(onClose);
  const order = job.shown;

  const swap = async (index: number) => {
    const again = await runOnce('Swapping', (worker) => worker.swapped(question, index));
    const rules = steps.map(({ rule }) => rule).toSpliced(index, 2, steps[index + 1].rule, steps[index].rule);
    const changed = again.map((step, n) => ({ ...step, rule: rules[index + n] }));
    setTrace(graph, [...steps.slice(0, index), ...changed], position);
  };

  return (
    <>
      <Row className={styles.choices}>
        <Button icon={ArrowLeft} onClick={onClose}>
          Back to rewriting
        </Button>
        <Muted>Two neighbours that are independent can change places, and the result stays the same.</Muted>
      </Row>
      <Panel className={styles.rewriting}>
        <JobStatus job={job} doing="Trying other orders" />
        {order && (
          <StepRow
            label="Order of the steps"
            order={order}
            names={steps.map(({ rule }) => rule.name)}
            between={(index) =>
              order.canSwap[index] ? (
                <Button
                  icon={ArrowLeftRight}
                  onClick={() => job.status === 'done' && void swap(index).catch(notifyOfFailure)}
                >
                  Swap {index + 1} and {index + 2}
                </Button>
              ) : (
                <Muted>
                  {index + 2} must follow {index + 1}
                </Muted>
              )
            }
          />
        )}
      </Panel>
    </>
  );
}
