import { isName, renameIn } from '@engine/algebra/expression/tokens';
import { EMPTY_FIGURE } from '../figure/figure';
import type { Countable } from '../model/countables';
import { namesIn, unknownNumbersIn } from '../notebook/notebook';
import { shownAlike } from '../text/names';
import { isRounded } from '../text/rounded';
import type { Item, ModelSpec, Workspace } from '../workspace';
import { addItem } from './workspaceEdits';

export const NO_MODEL: ModelSpec = { transitions: [], observables: [] };

export function editModel(workspace: Workspace, change: (model: ModelSpec) => Partial<ModelSpec>): Workspace {
  const model = workspace.model ?? NO_MODEL;
  return { ...workspace, model: { ...model, ...change(model) } };
}

export const setParameter = (workspace: Workspace, name: string, value: number): Workspace => ({
  ...workspace,
  parameters: new Map(workspace.parameters).set(name, value),
});

/** Each new name in a rate makes a parameter. One that is the whole rate starts at the rate's last value. */
export function setRate(workspace: Workspace, index: number, written: string | number): Workspace {
  // As an expression, a long number stays exact.
  const isNumber = Number.isFinite(Number(written)) && !isRounded(String(written));
  const withRate = (current: Workspace, rate?: string | number) =>
    editModel(current, ({ transitions }) => ({
      transitions: transitions.with(index, { ...transitions[index], rate }),
    }));
  if (written === '' || isNumber) return withRate(workspace, written === '' ? undefined : Number(written));

  const old = workspace.model?.transitions[index].rate;
  let [rate, extended] = [String(written), workspace];
  const value =
    (isName(rate) ? (typeof old === 'string' ? workspace.parameters.get(old) : old) : undefined) ?? 1;
  for (const name of unknownNumbersIn(workspace, rate)) {
    const known = shownAlike(name, namesIn(extended));
    if (known) rate = renameIn(rate, name, known);
    else extended = setParameter(extended, name, value);
  }
  return withRate(extended, rate);
}

/** A model counts graphs by their names, so a pattern that the library lacks is added to it. */
export function withCounted(workspace: Workspace, { item, wish, motif }: Countable): Workspace {
  const [extended, { name }] = item ? [workspace, item] : addItem(workspace, 'graph', wish, motif);
  return editModel(extended, ({ observables }) => ({ observables: [...observables, name] }));
}

/** Each rule at the rate 1. Without a start, an empty graph is added to the library. */
export function withNewModel(
  workspace: Workspace,
  start: Item | undefined,
  rules: readonly Item[],
  counted: readonly Countable[],
): Workspace {
  const [extended, { name: initial }] = start
    ? [workspace, start]
    : addItem(workspace, 'graph', 'Empty', EMPTY_FIGURE);
  const transitions = rules.map(({ name }) => ({ rule: name, rate: 1 }));
  return counted.reduce(withCounted, { ...extended, model: { initial, transitions, observables: [] } });
}
