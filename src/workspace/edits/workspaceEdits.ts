import { renameIn } from '@engine/algebra/expression/tokens';
import { Refusal } from '@engine/refusal';
import { elementsIn, type Figure } from '../figure/figure';
import { FreshIds } from '../figure/ids';
import { precedencesIn, ruleOrder } from '../grammar/precedence';
import { hasBounds } from '../typing/typeGraph';
import { isSameData } from '../sameData';
import { renameInLesson } from './renameInLesson';
import { definedNames, linesOf, namesIn, readLine, renameInLine, withLines } from '../notebook/notebook';
import { nameFault, shownAlike } from '../text/names';
import type { Item, ItemKind, Workspace } from '../workspace';
import { inForce } from './ruleDraft';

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
  const { items, grammar } = workspace;
  const name = items.find((item) => item.key === key)?.name;
  return {
    ...workspace,
    items: items.filter((item) => item.key !== key),
    grammar: grammar && {
      start: grammar.start === name ? undefined : grammar.start,
      rules: grammar.rules?.filter((rule) => rule !== name),
      ...ruleOrder(precedencesIn(grammar).filter(([rule]) => rule !== name)),
    },
  };
}

export function setFigure(workspace: Workspace, key: number, figure: Figure): Workspace {
  return {
    ...workspace,
    items: workspace.items.map((item) => (item.key === key ? { ...item, figure } : item)),
  };
}

/** Gives an item what is in force of a draft, and keeps the rest for the editor. */
export function setDraft(workspace: Workspace, key: number, draft: Figure): Workspace {
  const drafted = (item: Item): Item => {
    const figure = inForce(draft);
    if (figure === draft) return { ...item, figure, draft: undefined };
    return { ...item, figure: isSameData(figure, item.figure) ? item.figure : figure, draft };
  };
  return { ...workspace, items: workspace.items.map((item) => (item.key === key ? drafted(item) : item)) };
}

export function setDescription(workspace: Workspace, key: number, text: string): Workspace {
  const description = text.trim() || undefined;
  return {
    ...workspace,
    items: workspace.items.map((item) => (item.key === key ? { ...item, description } : item)),
  };
}

/** Adds a copy of an item, with all that is said of it, under a numbered name. */
export function addCopy(workspace: Workspace, item: Item): [Workspace, Item] {
  const [, { key, name }] = addItem(workspace, item.kind, item.name, item.figure);
  const copy = { ...item, key, name };
  return [{ ...workspace, items: [...workspace.items, copy] }, copy];
}

function checkIsFree(workspace: Workspace, name: string, formerName?: string): void {
  const taken = shownAlike(
    name,
    namesIn(workspace).filter((other) => other !== formerName),
  );
  const reason = taken === name ? '' : `: ${taken} is shown in the same way`;
  const fault = nameFault(name) ?? (taken && `The name ${name} is taken${reason}.`);
  if (fault) throw new Refusal(fault);
}

export function addParameter(workspace: Workspace, name: string): Workspace {
  checkIsFree(workspace, name);
  return { ...workspace, parameters: new Map(workspace.parameters).set(name, 1) };
}

export function removeParameter(workspace: Workspace, name: string): Workspace {
  return { ...workspace, parameters: new Map([...workspace.parameters].filter(([other]) => other !== name)) };
}

/** Replaces a line of the notebook, or removes it if the text is empty. A new name for it is a renaming. */
export function setLine(workspace: Workspace, index: number, text: string): Workspace {
  const from = [...definedNames(workspace)].find(([, line]) => line.index === index)?.[0];
  const to = readLine(text).name;
  const isRenamed =
    from !== undefined && to !== undefined && [undefined, from].includes(shownAlike(to, namesIn(workspace)));
  const renamed = isRenamed ? rename(workspace, from, to) : workspace;
  return withLines(renamed, linesOf(renamed).toSpliced(index, 1, ...(text === '' ? [] : [text])));
}

export const addLine = (workspace: Workspace, text: string): Workspace => ({
  ...workspace,
  cells: [...workspace.cells, text],
});

export function moveLine(workspace: Workspace, index: number, by: number): Workspace {
  const lines = linesOf(workspace);
  return withLines(workspace, lines.toSpliced(index, 1).toSpliced(index + by, 0, lines[index]));
}

/** Changes a name, and every expression that uses it. */
export function rename(workspace: Workspace, from: string, to: string): Workspace {
  if (from === to) return workspace;
  checkIsFree(workspace, to, from);
  if (workspace.forStudents && workspace.given?.parameters.has(from))
    throw new Refusal(`${from} is a parameter of the sheet, and answers may use that name.`);

  const names = namesIn(workspace);
  const renamed = (text: string) => renameIn(text, from, to, names);
  const { items, squares, parameters, definitions, cells, model, grammar, given } = workspace;
  return {
    ...workspace,
    items: items.map((item) => (item.name === from ? { ...item, name: to } : item)),
    ...(squares && {
      squares: squares.map((square) => (square.name === from ? { ...square, name: to } : square)),
    }),
    parameters: new Map(Array.from(parameters, ([name, value]) => [renamed(name), value])),
    definitions: new Map(Array.from(definitions, ([name, source]) => [renamed(name), renamed(source)])),
    cells: cells.map((cell) => renameInLine(cell, renamed)),
    lessons: workspace.lessons.map((lesson) => renameInLesson(lesson, renamed)),
    ...(given && namesIn(given).includes(from) && { given: rename(given, from, to) }),
    model: model && {
      initial: model.initial && renamed(model.initial),
      transitions: model.transitions.map(({ rule, rate }) => ({
        rule: renamed(rule),
        rate: typeof rate === 'string' ? renamed(rate) : rate,
      })),
      observables: model.observables.map(renamed),
    },
    grammar: grammar && {
      start: grammar.start && renamed(grammar.start),
      rules: grammar.rules?.map(renamed),
      ...ruleOrder(precedencesIn(grammar).map(([rule, precedence]) => [renamed(rule), precedence])),
    },
  };
}

/** Changes a name to the wished one, or a numbered one if that is taken. */
export const renameFreely = (workspace: Workspace, from: string, wish: string): Workspace =>
  rename(workspace, from, new FreshIds(namesIn(workspace)).like(wish));

export const hasEdges = ({ items, typeGraph }: Workspace): boolean =>
  items.some(({ figure }) => elementsIn(figure, 'edges').length > 0) || Boolean(typeGraph?.edges.length);

export function setDirected(workspace: Workspace, directed: boolean): Workspace {
  if (!directed && workspace.typeGraph && hasBounds(workspace.typeGraph))
    throw new Refusal(
      'The type graph has bounds, which count the edges that leave or enter a vertex. Remove them to make the workspace undirected.',
    );
  return { ...workspace, directed };
}
