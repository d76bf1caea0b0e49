import { nameInOutput } from '@workspace/edits/linkEdits';
import type { Figure, Vertex } from '@workspace/figure/figure';
import { outputNames } from '@workspace/figure/outputNames';
import { TextField } from '@ui/controls/TextField';
import styles from '../Edit.module.css';
import { commit, editedFigure } from '../editing';
import { backToCanvas } from '../fields';

/** The field for a vertex that has another name in the output. */
export function OutputName({ figure, vertex }: { figure: Figure; vertex: Vertex }) {
  const id = vertex.mergedInto ?? vertex.id;
  const name = outputNames(figure).get(id);
  if (name === undefined) return null;
  return (
    <label className={styles.field}>
      In O
      <TextField
        aria-label="Name in O"
        value={name}
        onCommit={(to) => commit(nameInOutput(editedFigure(), id, to))}
        onDone={backToCanvas}
      />
    </label>
  );
}
