import { explain } from '@engine/refusal';
import { isCancellation } from '@worker/client/cancellation';
import { remove } from '@workspace/edits/figureEdits';
import { clone } from '@workspace/edits/linkEdits';
import { elementsIn, keyOf } from '@workspace/figure/figure';
import { LINK_ON, withLinked } from '@workspace/figure/sides';
import { runOnce } from '@state/jobs/runOnce';
import { useEditor } from '@state/transient/editor';
import { currentWorkspace } from '@state/workspace';
import { notify } from '@ui/notices';
import { clearSelection, camera, commit, editedFigure, editSelection, enterSide, select } from '../editing';

export function removeSelection(): void {
  const { side } = useEditor.getState();
  // On I and O, one element stands for all its copies, or for all that merge into it.
  editSelection((figure, selection) =>
    remove(figure, side === 'context' ? selection : withLinked(figure, selection, LINK_ON[side])),
  );
  clearSelection();
}

export async function tidyUp(): Promise<void> {
  const before = editedFigure();
  try {
    const tidied = await runOnce('Tidying', (worker) => worker.tidy(before));
    if (editedFigure() !== before) return;
    commit(tidied);
    camera.fit(tidied);
  } catch (error) {
    if (isCancellation(error)) return;
    notify({ kind: 'error', text: explain(error) });
  }
}

export function cloneSelection(): void {
  let figure = editedFigure();
  const copies = elementsIn(figure, 'vertices')
    .filter((vertex) => useEditor.getState().selection.has(keyOf(vertex)))
    .map(({ id }) => {
      const [cloned, copy] = clone(figure, id, currentWorkspace().directed);
      figure = cloned;
      return keyOf(copy);
    });
  commit(figure);
  enterSide('context');
  select(copies);
  camera.fit(figure);
}
