import { isName } from '../../engine/algebra/expression/tokens';
import { EMPTY_FIGURE } from '../figure/figure';
import type { Countable } from '../model/countables';
import { namesIn } from '../notebook/notebook';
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

/** A rate that is a new name makes a parameter, which starts at the rate's last value. */
export function setRate(workspace: Workspace, index: number, written: string | number): Workspace {
  // As an expression, a long number stays exact.
  const isNumber = Number.isFinite(Number(written)) && !isRounded(String(written));
  const rate = written === '' ? undefined : isNumber ? Number(written) : written;
  const edited = editModel(workspace, ({ transitions }) => ({
    transitions: transitions.with(index, { ...transitions[index], rate }),
  }));
  if (typeof rate !== 'string' || !isName(rate) || namesIn(workspace).includes(rate)) return edited;
  const old = workspace.model?.transitions[index].rate;
  return setParameter(edited, rate, (typeof old === 'string' ? workspace.parameters.get(old) : old) ?? 1);
}

/** A model counts graphs by their names, so a pattern that the library lacks is added to it. */
export function withCounted(workspace: Workspace, { item, wish, pattern }: Countable): Workspace {
  const [extended, { name }] = item ? [workspace, item] : addItem(workspace, 'graph', wish, pattern);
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
