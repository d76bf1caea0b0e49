import { approachOf } from '@engine/theory';
import { addWorkspace, directionOnAdding } from '@workspace/edits/addWorkspace';
import type { Import } from '@workspace/import/importFile';
import { isSameData } from '@workspace/sameData';
import { constraintsOf, theoryOf } from '@workspace/workspace';
import type { Intent } from '@state/filePicker';
import { runOnce, notifyOfFailure } from '@state/jobs/runOnce';
import { fillItem, slotsFor } from '@state/library';
import { choose } from '@state/view';
import { amendWorkspace, currentWorkspace, editWorkspace } from '@state/workspace';
import { notify } from '@ui/notices';

/** Another tool's single graph goes into the empty one for which it was picked. */
export async function addToOpen(
  { workspace: other, foreignFormat }: Import,
  { fills }: Intent,
  takesApproach: boolean,
): Promise<void> {
  const [only] = other.items;
  if (foreignFormat && other.items.length === 1 && only.kind === fills?.kind) {
    const directed = directionOnAdding(currentWorkspace(), other);
    fillItem(fills, only.name, only.figure);
    return amendWorkspace((workspace) => ({ ...workspace, directed }));
  }
  const [theory, added] = [theoryOf(currentWorkspace()), constraintsOf(other)];
  let known: ReadonlyMap<number, string> | undefined;
  try {
    if (theory.constraints.length > 0 && added.length > 0)
      known = await runOnce('Adding', (worker) => worker.knownConstraints(theory, added));
  } catch (error) {
    return notifyOfFailure(error);
  }
  const count = currentWorkspace().items.length;
  // GROOVE's labels would be a tangle of loops.
  const style = foreignFormat && other.loopsAsLabels ? { loopsAsLabels: true } : {};
  const approach = takesApproach ? approachOf(other) : {};
  editWorkspace((workspace) => ({ ...addWorkspace(workspace, other, known), ...style, ...approach }));
  if (other.typeGraph && !isSameData(theoryOf(other).typeGraph, theory.typeGraph))
    notify({
      kind: 'news',
      text: theory.typeGraph
        ? 'The type graph has gained what only the added one declares. Where the two differ, yours holds.'
        : 'The type graph came along. It now holds for all your rules and graphs, with the types that these need.',
    });
  const first = currentWorkspace().items.at(count);
  if (first) choose(slotsFor(first));
}
