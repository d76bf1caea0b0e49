import { explain } from '@engine/refusal';
import type { Ask } from '@worker/client/lease';
import { addConditionLine } from '@workspace/edits/conditionEdits';
import { addConstraint, setConstraint } from '@workspace/edits/constraintEdits';
import { missingConstraints, type UsualConstraint } from '@workspace/edits/usualConstraints';
import {
  addCopy,
  addItem,
  removeItem,
  rename,
  renameFreely,
  setDraft,
  setFigure,
} from '@workspace/edits/workspaceEdits';
import { withoutDisplayText } from '@workspace/figure/display';
import { EMPTY_FIGURE, patternCount, type Figure } from '@workspace/figure/figure';
import { hasTypeSets, typesIn } from '@workspace/figure/types';
import { isSameData } from '@workspace/sameData';
import { plainName } from '@workspace/text/names';
import { listed } from '@workspace/text/words';
import type { View } from '@workspace/view';
import { isConstrained, theoryOf, type Item, type ItemKind } from '@workspace/workspace';
import { notify } from '@ui/notices';
import { undo } from './history';
import { notifyOfFailure, runOnce } from './jobs/runOnce';
import { choose } from './view';
import { createItem, currentWorkspace, editWorkspace, useWorkspaceStore } from './workspace';
import { reversed } from '@workspace/edits/reversal';

const FIRST_NAME: Record<ItemKind, string> = { rule: 'p_1', graph: 'G_1' };
const NUMBERED_NAME = /^[pG]_\d+$/;

/** What was edited last is also what Apply takes next. */
export const slotsFor = ({ key, kind, isConstraint, figure }: Item): View['chosen'] => ({
  editing: key,
  ...(!isConstraint && (kind === 'rule' || !hasTypeSets(figure)) && { [kind]: key }),
});

export const editItem = (item: Item): void => choose(slotsFor(item), 'Edit');
export const newItem = (kind: ItemKind): void => editItem(createItem(kind, FIRST_NAME[kind], EMPTY_FIGURE));
export const renameItem = ({ name }: Item, to: string): void =>
  editWorkspace((workspace) => rename(workspace, name, to));

export function duplicateItem(item: Item): void {
  const [workspace, copy] = addCopy(currentWorkspace(), item);
  editWorkspace(() => workspace);
  editItem(copy);
}

/** Adds the reverse of a rule to the library, or says why that is no rule. */
export function reverseRule({ name, figure }: Item): void {
  try {
    const reverse = reversed(figure, currentWorkspace());
    editItem(createItem('rule', `Reverse${name}`, reverse));
    if (patternCount(reverse) < patternCount(figure))
      notify({
        kind: 'news',
        text: 'A pattern at a deleted vertex is left out: the reverse creates that vertex, with no further edge.',
      });
  } catch (error) {
    notify({ kind: 'error', text: `${plainName(name)} cannot be reversed.`, details: [explain(error)] });
  }
}

export function newConstraint(): void {
  const [workspace, constraint] = addConstraint(currentWorkspace(), 'C_1', EMPTY_FIGURE);
  editWorkspace(() => workspace);
  editItem(constraint);
}

/** Only a rule can have a condition. It starts with the line for what must not be missing. */
export function newConditionalConstraint(): void {
  const [extended, rule] = addItem(currentWorkspace(), 'rule', 'C_1', EMPTY_FIGURE);
  const [draft] = addConditionLine(EMPTY_FIGURE, 'no');
  editWorkspace(() => setDraft(setConstraint(extended, rule.key, true), rule.key, draft));
  editItem({ ...rule, isConstraint: true });
}

export const toggleConstraint = ({ key, isConstraint }: Item): void =>
  editWorkspace((workspace) => setConstraint(workspace, key, !isConstraint));

/** Gives an empty item its first content, and the name that goes with it unless the user has chosen one. */
export function fillItem({ key, name }: Item, wishedName: string, figure: Figure): void {
  editWorkspace((workspace) => {
    const filled = setFigure(workspace, key, figure);
    return NUMBERED_NAME.test(name) ? renameFreely(filled, name, wishedName) : filled;
  });
}

/** News of an edit, which lapses with the next one: its action would then mean something else. */
export function notifyOfEdit(text: string, label: string, run: () => void): void {
  const dismissNotice = notify({ kind: 'news', text, action: { label, run } });
  const unsubscribe = useWorkspaceStore.subscribe(() => {
    dismissNotice();
    unsubscribe();
  });
}

export function deleteItem({ key, name }: Item): void {
  editWorkspace((workspace) => removeItem(workspace, key));
  notifyOfEdit(`${plainName(name)} is deleted.`, 'Undo', undo);
}

/** Adds all the constraints that this takes as one edit, and stays in the view. */
export function forbid(usual: UsualConstraint): void {
  const missing = missingConstraints(currentWorkspace(), usual);
  if (missing.length === 0)
    return void notify({ kind: 'news', text: `The constraints already forbid ${usual}.` });
  editWorkspace((workspace) =>
    missing.reduce((soFar, { name, figure }) => addConstraint(soFar, name, figure)[0], workspace),
  );
  const names = currentWorkspace()
    .items.slice(-missing.length)
    .map(({ name }) => plainName(name));
  const isTyped = typesIn(missing.map(({ figure }) => figure)).length > 0;
  const reason =
    isTyped && names.length > 1 ? ' Types match exactly, so it takes one for each sort of edge.' : '';
  notifyOfEdit(`${listed(names, 3)} must now never occur.${reason}`, 'Undo', undo);
}

/** Adds a computed rule or graph to the library, unless it is there already, and stays in the view. */
export function saveItem(kind: ItemKind, shown: Figure): void {
  const figure = withoutDisplayText(shown);
  const saved = currentWorkspace().items.find(
    (item) => item.kind === kind && !item.isConstraint && isSameData(item.figure, figure),
  );
  const item = saved ?? createItem(kind, FIRST_NAME[kind], figure);
  const text = `${saved ? 'It is in the library' : 'Saved'} as the ${kind} ${plainName(item.name)}.`;
  notifyOfEdit(text, 'Edit it', () => editItem(item));
}

/** Saves a rule without its guards. `unconstrained` computes it without constraints, which shows the user's own patterns. */
export function saveRule(figure: Figure, unconstrained: Ask<Figure>): void {
  const theory = theoryOf(currentWorkspace());
  if (!isConstrained(theory) || patternCount(figure) === 0) return saveItem('rule', figure);
  runOnce('Saving the rule', async (worker) =>
    worker.withoutGuards(theory, figure, await unconstrained(worker)),
  ).then((rule) => saveItem('rule', rule), notifyOfFailure);
}
