import { withGuardsFolded } from '@workspace/figure/patterns';
import { ArrowLeft, Save, Workflow } from 'lucide-react';
import { ConcurrencyStage } from '@parts/concurrency/ConcurrencyStage';
import { JobStatus } from '@parts/jobs/JobStatus';
import { answerOf, useJob } from '@state/jobs/useJob';
import { useCall } from '@state/jobs/useCall';
import { saveRule } from '@state/library';
import { goToOverlap } from '@state/transient/composeChoice';
import { useTraceQuestion, type TraceSegment } from '@state/transient/trace';
import { Button } from '@ui/controls/Button';
import { Muted, Panel, Row, Spacer } from '@ui/layout';
import { useEscape } from '@ui/input/useEscape';
import styles from './Apply.module.css';

/** The concurrency theorem, from several steps to one. */
export function FusedSteps({ segment, onClose }: { segment: TraceSegment; onClose: () => void }) {
  const { steps } = segment;
  const run = useTraceQuestion(segment);
  const job = useJob(useCall('fold', run));
  const scene = answerOf(job);
  useEscape(onClose);

  return (
    <>
      <Row className={styles.choices}>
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
            onClick={() => scene && goToOverlap(steps[1].rule, steps[0].rule, scene.overlaps[0])}
          >
            Open its term in Compose
          </Button>
        )}
        <Button
          icon={Save}
          data-talk="hidden"
          disabled={!scene}
          onClick={() =>
            scene &&
            saveRule(scene.composite, async (worker) =>
              withGuardsFolded((await worker.fold({ ...run, constraints: [] })).composite),
            )
          }
        >
          Save as rule
        </Button>
      </Row>
      <Panel className={styles.rewriting}>
        <JobStatus job={job} doing="Fusing" />
        {scene && (
          <ConcurrencyStage
            concurrency={{ scene, ruleNames: steps.map(({ rule }) => rule.name) }}
            opening="whole"
          />
        )}
      </Panel>
    </>
  );
}
