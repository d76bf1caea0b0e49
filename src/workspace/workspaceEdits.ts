import { renameIn } from '../engine/algebra/expression/tokens';
import { Refusal } from '../engine/refusal';
import type { Figure } from './figure';
import { FreshIds } from './ids';
import { nameFault } from './names';
import type { Item, ItemKind, Workspace } from './workspace';

function namesIn({ items, parameters, definitions }: Workspace): string[] {
  return [...items.map(({ name }) => name), ...parameters.keys(), ...definitions.keys()];
}

/** Adds an item under the wished name, or a numbered one if that is taken. */
export function addItem(
  workspace: Workspace,
  kind: ItemKind,
  wish: string,
  figure: Figure,
): [Workspace, Item] {
  const key = workspace.items.reduce((next, item) => Math.max(next, item.key + 1), 0);
  const item = { key, kind, name: new FreshIds(namesIn(workspace)).like(wish), figure };
  return [{ ...workspace, items: [...workspace.items, item] }, item];
}

export function removeItem(workspace: Workspace, key: number): Workspace {
  return { ...workspace, items: workspace.items.filter((item) => item.key !== key) };
}

export function setFigure(workspace: Workspace, key: number, figure: Figure): Workspace {
  return {
    ...workspace,
    items: workspace.items.map((item) => (item.key === key ? { ...item, figure } : item)),
  };
}

/** Changes a name, and every expression that uses it. */
export function rename(workspace: Workspace, from: string, to: string): Workspace {
  if (from === to) return workspace;
  const fault = nameFault(to) ?? (namesIn(workspace).includes(to) ? `The name ${to} is taken.` : undefined);
  if (fault) throw new Refusal(fault);

  const renamed = (text: string) => renameIn(text, from, to);
  const { items, parameters, definitions, cells, model } = workspace;
  return {
    ...workspace,
    items: items.map((item) => (item.name === from ? { ...item, name: to } : item)),
    parameters: new Map(Array.from(parameters, ([name, value]) => [renamed(name), value])),
    definitions: new Map(Array.from(definitions, ([name, source]) => [renamed(name), renamed(source)])),
    cells: cells.map(renamed),
    model: model && {
      initial: model.initial && renamed(model.initial),
      transitions: model.transitions.map(({ rule, rate }) => ({
        rule: renamed(rule),
        rate: typeof rate === 'string' ? renamed(rate) : rate,
      })),
      observables: model.observables.map(renamed),
    },
  };
}
