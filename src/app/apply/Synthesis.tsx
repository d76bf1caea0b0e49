import { ArrowLeft, Save, Workflow } from 'lucide-react';
import { useCallback } from 'react';
import type { Lease } from '../../worker/pool';
import { showOverlap } from '../compose/choice';
import { ConcurrencyStage } from '../concurrency/ConcurrencyStage';
import { JobStatus } from '../jobs/JobStatus';
import { answerOf, useJob } from '../jobs/useJob';
import { saveItem } from '../library/actions';
import { useDirected } from '../store/document';
import { Button } from '../ui/Button';
import { Muted, Panel, Row, Spacer } from '../ui/layout';
import styles from './Apply.module.css';
import type { Stretch } from './trace';

/** The concurrency theorem, from several steps to one. */
export function Synthesis({ stretch: { start, steps }, onClose }: { stretch: Stretch; onClose: () => void }) {
  const directed = useDirected();
  const job = useJob(
    useCallback(
      async (lease: Lease) => {
        const run = {
          directed,
          start,
          steps: steps.map(({ rule, match }) => ({ rule: rule.figure, match: match.mapping })),
        };
        return {
          scene: await lease.call((api) => api.fold(run)),
          ruleNames: steps.map(({ rule }) => rule.name),
        };
      },
      [directed, start, steps],
    ),
  );
  const scene = answerOf(job)?.scene;

  return (
    <>
      <Row>
        <Button icon={ArrowLeft} onClick={onClose}>
          Back to rewriting
        </Button>
        <Muted>
          One step of the composite does the work of these {steps.length}. Click an arrow to watch it.
        </Muted>
        <Spacer />
        {steps.length === 2 && (
          <Button
            icon={Workflow}
            disabled={!scene}
            onClick={() => scene && showOverlap(steps[1].rule, steps[0].rule, scene.overlaps[0])}
          >
            Show its diagram
          </Button>
        )}
        <Button icon={Save} disabled={!scene} onClick={() => scene && saveItem('rule', scene.composite)}>
          Save as rule
        </Button>
      </Row>
      <Panel className={styles.rewriting}>
        <JobStatus job={job} doing="Fusing" />
        {job.shown && <ConcurrencyStage concurrency={job.shown} opening="whole" />}
      </Panel>
    </>
  );
}
