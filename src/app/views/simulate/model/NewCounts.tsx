import { withCounted } from '@workspace/edits/modelEdits';
import { EMPTY_FIGURE } from '@workspace/figure/figure';
import { countables } from '@workspace/model/countables';
import { partUsedBy } from '@workspace/notebook/notebook';
import { findItem, itemsOf, type ModelSpec, type Workspace } from '@workspace/workspace';
import { editWorkspace } from '@state/workspace';
import { MenuItem } from '@ui/controls/Menu';

/** Menu items for the kinds of vertex and edge that the library has no graph for yet. */
export function NewCounts({ workspace, model }: { workspace: Workspace; model: ModelSpec }) {
  const start = findItem(workspace, model.initial)?.figure ?? EMPTY_FIGURE;
  const rules = model.transitions
    .flatMap(({ rule }) => itemsOf(partUsedBy(workspace, rule), 'rule'))
    .map(({ figure }) => figure);
  return countables(workspace, start, rules)
    .filter(({ item }) => !item)
    .map((countable) => (
      <MenuItem
        key={countable.key}
        onSelect={() => editWorkspace((current) => withCounted(current, countable))}
      >
        {countable.words}, as a new graph
      </MenuItem>
    ));
}
