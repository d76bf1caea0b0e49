import { Workflow } from 'lucide-react';
import { useMemo, useRef, useState, type ReactNode } from 'react';
import { diagramPicture } from '@drawing/diagram/diagramPicture';
import type { Relation } from '@engine/analysis/cases';
import type { CaseScene } from '@worker/explore/conflicts/caseScene';
import type { Item } from '@workspace/workspace';
import { useExportable } from '@state/exportable';
import { FormatItems } from '@parts/export/FormatItems';
import { pictureFormats } from '@parts/export/formats';
import { answerOf, useJob, type Job } from '@state/jobs/useJob';
import { goToOverlap } from '@state/transient/composeChoice';
import { Button, IconButton } from '@ui/controls/Button';
import { Dialog } from '@ui/controls/Dialog';
import { Row, Spacer } from '@ui/layout';
import { MathName } from '@ui/math/Math';
import { Menu } from '@ui/controls/Menu';
import { useIsPhone } from '@ui/useMediaQuery';
import { useSize } from '@ui/useSize';
import { bothStepsDiagram, firstStepDiagram } from './caseDiagram';
import { StillDiagram } from '@parts/diagram/StillDiagram';
import styles from './Conflicts.module.css';
import { Meeting } from './Meeting';
import type { Lease } from '@worker/client/lease';
import type { MeetingScene } from '@worker/explore/conflicts/meeting';
import { useConflictChoice } from '@state/transient/conflictChoice';
import { useTheory } from '@state/workspace';
import { inWords } from '@ui/math/inWords';

/** In pixels: a pane of this size has room for both steps. */
const ROOMY = { width: 520, height: 400 };
const TO_COMPOSE = 'Open its term in Compose';

interface Props {
  readonly relation: Relation;
  readonly rules: readonly Item[];
  readonly first: Item;
  readonly second: Item;
  readonly scene: CaseScene;
  readonly pager: ReactNode;
}

/** One case. A small pane shows the first rule's step, and opens the rest in a dialog. */
export function OpenCase({ relation, rules, first, second, scene, pager }: Props) {
  const box = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(box);
  const isRoomy = !useIsPhone() && width >= ROOMY.width && height >= ROOMY.height;
  const [isOpened, setIsOpened] = useState(false);
  const isConflict = relation === 'conflicts';
  const isJoined = isConflict && scene.isExample;
  const meeting = useMeeting(isJoined && (isRoomy || isOpened) ? scene : undefined, rules);

  const ways = answerOf(meeting)?.ways;
  const diagram = bothStepsDiagram(scene, relation, ways);
  const title = isConflict ? 'Conflict' : 'Dependency';
  const formats = pictureFormats((viewing) => diagramPicture(diagram, 0, false, viewing));
  useExportable(title, formats);

  const { overlap } = scene;
  const words = (
    <p role="status" aria-label="What happens">
      {inWords(scene.words)}
    </p>
  );
  const whole = (
    <>
      <Row className={styles.controls}>
        {pager}
        <Spacer />
        {overlap && (
          <Button icon={Workflow} onClick={() => goToOverlap(second, first, overlap)}>
            {TO_COMPOSE}
          </Button>
        )}
        {isOpened && (
          <Menu trigger="Export">
            <FormatItems title={title} formats={formats} />
          </Menu>
        )}
      </Row>
      <div className={styles.lead} data-talk="large">
        {words}
      </div>
      <StillDiagram label="The case" spec={diagram} />
      <ul aria-label="Legend" className={styles.legend}>
        <li data-mark="match">
          the match that <MathName name={second.name} /> {isConflict ? 'loses' : 'gains'}
        </li>
        <li data-mark="stake">at stake</li>
        {ways?.some(({ tracked }) => tracked.size > 0) && <li data-mark="tracked">tracked</li>}
      </ul>
      {isJoined && <Meeting job={meeting} />}
    </>
  );

  return (
    <div ref={box} className={styles.case}>
      {isRoomy && !isOpened ? (
        whole
      ) : (
        <>
          <Row className={styles.controls}>
            {pager}
            <Spacer />
            {overlap && (
              <IconButton
                look="plain"
                icon={Workflow}
                label={TO_COMPOSE}
                onClick={() => goToOverlap(second, first, overlap)}
              />
            )}
            <Button onClick={() => setIsOpened(true)}>Open both steps</Button>
          </Row>
          <StillDiagram label="The case" spec={firstStepDiagram(scene, relation)} />
          {words}
        </>
      )}
      {isOpened && (
        <Dialog
          title={
            <>
              <MathName name={first.name} /> {isConflict ? 'takes a match from' : 'gives a match to'}{' '}
              <MathName name={second.name} />
            </>
          }
          onClose={() => setIsOpened(false)}
        >
          <div className={styles.opened}>{whole}</div>
        </Dialog>
      )}
    </div>
  );
}

/** Looks for a common successor of a conflict's two results, while there is a conflict to look at. */
function useMeeting(scene: CaseScene | undefined, rules: readonly Item[]): Job<MeetingScene> {
  const theory = useTheory();
  const { maxSteps } = useConflictChoice();
  return useJob(
    useMemo(() => {
      if (!scene) return undefined;
      const question = { ...theory, rules, maxSteps, steps: [scene.first, scene.second] as const };
      return (lease: Lease) => lease.call((worker) => worker.meeting(question));
    }, [theory, rules, maxSteps, scene]),
  );
}
