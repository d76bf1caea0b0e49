import { renameIn } from '@engine/algebra/expression/tokens';
import { addItem, addLine } from '@workspace/edits/workspaceEdits';
import { FreshIds } from '@workspace/figure/ids';
import { namesIn } from '@workspace/notebook/notebook';
import { plainName } from '@workspace/text/names';
import { findItem } from '@workspace/workspace';
import type { LineQuestion } from '@worker/algebra/notebook';
import { notifyOfEdit } from '@state/library';
import { choose } from '@state/view';
import { currentWorkspace, editWorkspace } from '@state/workspace';
import { isSameData } from '@workspace/sameData';

/** Makes a sum a named line of the notebook. A graph that only a trace has reached joins the library. */
export function nameSum({ source, workspace: used }: LineQuestion): void {
  let workspace = currentWorkspace();
  for (const { kind, name, figure } of used.items) {
    if (isSameData(findItem(workspace, name)?.figure, figure)) continue;
    const [larger, added] = addItem(workspace, kind, name, figure);
    [workspace, source] = [larger, renameIn(source, name, added.name, namesIn(used))];
  }
  const name = new FreshIds(namesIn(workspace)).like('S_1');
  editWorkspace(() => addLine(workspace, `${name} = ${source}`));
  notifyOfEdit(`It is now ${plainName(name)}, for Algebra and Compose.`, 'Show it', () =>
    choose({}, 'Algebra'),
  );
}
