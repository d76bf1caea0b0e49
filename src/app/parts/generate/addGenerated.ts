import { explain } from '@engine/refusal';
import { isCancellation } from '@worker/client/cancellation';
import { setFigure } from '@workspace/edits/workspaceEdits';
import { itemNameFor, type Recipe } from '@workspace/generate/recipe';
import type { Item } from '@workspace/workspace';
import { runOnce } from '@state/jobs/runOnce';
import { choose, useView } from '@state/view';
import { amendWorkspace, createItem, currentWorkspace, editWorkspace } from '@state/workspace';
import { notify } from '@ui/notices';

/** One step to undo. Returns whether the graph was added. */
export async function addGenerated(recipe: Recipe, directed: boolean, into?: Item): Promise<boolean> {
  try {
    const figure = await runOnce('Generating', (worker) => worker.generateGraph(recipe));
    if (into) editWorkspace((workspace) => setFigure(workspace, into.key, figure));
    const { key } = into ?? createItem('graph', itemNameFor(recipe.family), figure);
    amendWorkspace((workspace) => ({ ...workspace, directed }));
    // A view that works on a graph takes the new one. From any other, the user goes to see it.
    const { tab } = useView.getState();
    const staysInView = tab === 'Apply' || (tab === 'Simulate' && !currentWorkspace().model);
    choose({ editing: key, graph: key }, staysInView ? undefined : 'Edit');
    return true;
  } catch (error) {
    if (!isCancellation(error)) notify({ kind: 'error', text: explain(error) });
    return false;
  }
}
