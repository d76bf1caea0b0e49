import { RotateCcw } from 'lucide-react';
import { useState } from 'react';
import { hasAnswers } from '@workspace/answers/keptAnswers';
import { exercisesOf } from '@workspace/lesson';
import { sheetIn } from '@workspace/copies/given';
import { currentWork, useWork } from '@state/work';
import { downloadWork } from '@state/downloads';
import { useDrafts } from '@state/drafts';
import { useView } from '@state/view';
import { currentWorkspace, useWorkspaceStore } from '@state/workspace';
import { Button, IconButton } from '@ui/controls/Button';
import { Dialog } from '@ui/controls/Dialog';
import { Row, Spacer } from '@ui/layout';
import { turnTo } from '../navigation';
import styles from './answers.module.css';

function startAfresh(): void {
  useWorkspaceStore.setState({ workspace: sheetIn(currentWorkspace()) });
  useWorkspaceStore.temporal.getState().clear();
  useDrafts.setState({}, true);
  useView.setState({ traces: [], walks: [] });
  turnTo(0, 0);
}

/** Erases the answers, after a question. An author who has only read their sheet has none to erase. */
export function StartAfresh() {
  const work = useWork();
  const [isAsking, setIsAsking] = useState(false);
  const { forStudents, lessons } = work.workspace;
  if (!hasAnswers(work) && !(forStudents && exercisesOf(work.workspace).length > 0)) return null;
  const label = `Start this ${lessons.length > 1 ? 'sheet' : 'lesson'} afresh`;
  const close = () => setIsAsking(false);
  return (
    <>
      <IconButton icon={RotateCcw} label={label} data-talk="hidden" onClick={() => setIsAsking(true)} />
      {isAsking && (
        <Dialog title={`${label}?`} onClose={close}>
          <div className={styles.afresh}>
            <p>
              This erases your answers and ticks
              {forStudents && ', and all that you have drawn or changed here'}. It cannot be undone.
            </p>
            <Row>
              <Button look="quiet" onClick={() => downloadWork(currentWork())}>
                Download them first
              </Button>
              <Spacer />
              <Button autoFocus onClick={close}>
                Keep them
              </Button>
              <Button
                look="primary"
                onClick={() => {
                  close();
                  startAfresh();
                }}
              >
                Erase
              </Button>
            </Row>
          </div>
        </Dialog>
      )}
    </>
  );
}
