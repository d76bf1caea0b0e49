import { PARTIAL_GRAMMAR } from '@workspace/grammar/grammar';
import { capitalised } from '@workspace/text/words';
import { editWorkspace } from '@state/workspace';
import { Button } from '@ui/controls/Button';
import styles from './PartialNote.module.css';

/** Says above the figures that they are not those of the grammar that was imported, and why. */
export const PartialNote = ({ leftOut }: { leftOut: readonly string[] }) => (
  <details className={styles.note}>
    <summary>{PARTIAL_GRAMMAR}</summary>
    <ul aria-label="Left out">
      {leftOut.map((sentence, index) => (
        <li key={index}>{capitalised(sentence)}</li>
      ))}
    </ul>
    <Button onClick={() => editWorkspace((workspace) => ({ ...workspace, leftOut: undefined }))}>
      Remove this note
    </Button>
  </details>
);
