import { Undo2 } from 'lucide-react';
import { withKeptDrawings } from '@workspace/answers/resuming';
import type { Question } from '@workspace/answers/questions';
import { changedGivens, restored } from '@workspace/copies/given';
import { plainName } from '@workspace/text/names';
import { listed } from '@workspace/text/words';
import { useDrafts } from '@state/drafts';
import { editWorkspace, useWorkspace } from '@state/workspace';
import { Button } from '@ui/controls/Button';
import styles from './answers.module.css';

const restore = () =>
  editWorkspace((workspace) =>
    withKeptDrawings({ workspace: restored(workspace), drafts: useDrafts.getState() }),
  );

/** Says so if the library no longer holds what the exercise asks about. */
export function ChangedGivens({ question }: { question: Question }) {
  const names = changedGivens(question.exercise, useWorkspace());
  if (!names) return null;
  return (
    <div role="status" aria-label="Changes to the sheet" className={styles.changed}>
      <span>
        You have changed {names.length > 0 ? listed(names.map(plainName), 3) : 'what this exercise rests on'}.
        Your answer is checked against the sheet as it was given.
      </span>
      <Button icon={Undo2} onClick={restore}>
        Restore
      </Button>
    </div>
  );
}
