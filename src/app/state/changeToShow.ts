import { SEMANTICS_NAMES } from '@engine/theory';
import { pageLabel, pagesOf } from '@workspace/lesson';
import { linesOf } from '@workspace/notebook/notebook';
import { isSameData } from '@workspace/sameData';
import { isDrawn } from '@workspace/sheets/drawings';
import { plainName } from '@workspace/text/names';
import type { Tab, View } from '@workspace/view';
import type { Item, Workspace } from '@workspace/workspace';
import { slotsInView } from './useItemsInView';
import { itemIn } from './chosen';

interface Change {
  /** The view that shows it, if any does. */
  readonly view?: View;
  /** What has changed, unless that has happened on the canvas in front of the user. */
  readonly text?: string;
}

/** Of all that differs between two workspaces, what the view shows already, or else the foremost. */
export function changeToShow(before: Workspace, after: Workspace, view: View): Change | undefined {
  // A new name reaches into all the other parts, which are then not worth a visit.
  const renamed = renamings(before, after, view);
  const inLessons = lessonChanges(before, after, view);
  const foremost = renamed.at(0) ?? (view.learn?.isWriting ? inLessons.at(0) : undefined);
  const all = [
    ...itemChanges(before, after, view),
    ...squareChanges(before, after, view),
    ...typeGraphChanges(before, after, view),
    ...partChanges(before, after, view),
    ...inLessons,
  ];
  return (
    foremost ??
    all.find((change) => isSameData(change.view, view)) ??
    all.find((change) => change.view) ??
    all.at(0)
  );
}

const itemsByKey = ({ items }: Workspace) => new Map(items.map((item) => [item.key, item]));

const firstDifference = (a: readonly unknown[], b: readonly unknown[]) =>
  (a.length > b.length ? a : b).findIndex((_, index) => !isSameData(a[index], b[index]));

function editing(item: Item, workspace: Workspace, view: View): View {
  const isChosen = itemIn(workspace, 'editing', view.chosen.editing) === item;
  return {
    ...view,
    tab: 'Edit',
    square: undefined,
    typeGraph: undefined,
    chosen: isChosen ? view.chosen : { ...view.chosen, editing: item.key },
  };
}

/** The library is beside every tab, so a change to its list takes nobody away from theirs. */
const listing = (item: Item, workspace: Workspace, view: View): View =>
  view.tab === 'Edit' ? editing(item, workspace, view) : view;

function renamings(before: Workspace, after: Workspace, view: View): Change[] {
  const earlier = itemsByKey(before);
  return after.items.flatMap((item) => {
    const { name } = earlier.get(item.key) ?? item;
    if (name === item.name) return [];
    return { view: listing(item, after, view), text: `${plainName(name)} is called ${plainName(item.name)}` };
  });
}

function itemChanges(before: Workspace, after: Workspace, view: View): Change[] {
  const [earlier, later] = [itemsByKey(before), itemsByKey(after)];
  const changed = after.items.flatMap((item): Change | [] => {
    const [old, name] = [earlier.get(item.key), plainName(item.name)];
    if (!old) return { view: listing(item, after, view), text: `${name} is back in the library` };
    if (!isSameData([old.figure, old.draft], [item.figure, item.draft])) return redrawing(item, after, view);
    if (old.description !== item.description)
      return { view: editing(item, after, view), text: `a change to the description of ${name}` };
    if (isSameData(old, item)) return [];
    return {
      view: listing(item, after, view),
      text: `${name} is ${item.isConstraint ? 'a' : 'no'} constraint`,
    };
  });
  const gone = before.items.filter(({ key }) => !later.has(key));
  return [...changed, ...gone.map(({ name }) => ({ view, text: `${plainName(name)} has left the library` }))];
}

function redrawing(item: Item, workspace: Workspace, view: View): Change {
  const isInView = slotsInView(view, workspace).some(
    (slot) => itemIn(workspace, slot, view.chosen[slot]) === item,
  );
  const shown = {
    ...(isInView ? view : editing(item, workspace, view)),
    learn: pageFor(item, workspace, view),
  };
  const isPlain = view.tab === 'Edit' && isSameData(shown, view);
  return { view: shown, text: isPlain ? undefined : `a change to ${plainName(item.name)}` };
}

/** A student's drawing comes with the exercise that it answers. */
function pageFor({ name }: Item, { lessons }: Workspace, { learn }: View): View['learn'] {
  if (learn?.lesson === undefined || learn.isWriting) return learn;
  const asking = lessons.flatMap((lesson, index) =>
    pagesOf(lesson).flatMap((page, number) =>
      isDrawn(page) && page.answer === name ? { ...learn, lesson: index, page: number } : [],
    ),
  );
  return asking.find((place) => isSameData(place, learn)) ?? asking.at(0) ?? learn;
}

function squareChanges(before: Workspace, after: Workspace, view: View): Change[] {
  const [earlier = [], later = []] = [before.squares, after.squares];
  const index = firstDifference(earlier, later);
  if (index < 0) return [];
  if (later.length < earlier.length)
    return [{ view, text: `${plainName(earlier[index].name)} has left the library` }];
  const { name } = later[index];
  const shown = { ...view, tab: 'Edit', square: name } as const;
  return [{ view: shown, text: isSameData(shown, view) ? undefined : `a change to ${plainName(name)}` }];
}

function typeGraphChanges(before: Workspace, after: Workspace, view: View): Change[] {
  if (isSameData(before.typeGraph, after.typeGraph)) return [];
  if (!after.typeGraph) return [{ view, text: 'the type graph has left the library' }];
  const shown = { ...view, tab: 'Edit', square: undefined, typeGraph: true } as const;
  return [{ view: shown, text: isSameData(shown, view) ? undefined : 'a change to the type graph' }];
}

/** These change only along with others. */
type Unseen = 'sheetId' | 'forStudents' | 'given';
type Part = Exclude<
  keyof Workspace,
  'items' | 'squares' | 'typeGraph' | 'lessons' | 'cells' | 'definitions' | Unseen
>;

/** For each other part of a workspace, what to say of it, and the tabs that show it. */
const PARTS: Record<Part, (workspace: Workspace) => readonly [string, ...Tab[]]> = {
  parameters: () => ['a change to the parameters', 'Algebra', 'Simulate'],
  model: () => ['a change to the model', 'Simulate'],
  grammar: () => ['a change to the start graph, the choice of rules or their priorities', 'Explore'],
  leftOut: () => ['a change to the note on what the grammar has lost', 'Explore'],
  semantics: ({ semantics }) => [`the semantics is ${SEMANTICS_NAMES[semantics]}`],
  matches: ({ matches }) => [matches === 'any' ? 'matches may identify elements' : 'matches are injective'],
  parallelEdges: ({ parallelEdges }) => [`parallel edges are ${parallelEdges}`],
  directed: ({ directed }) => [`edges are ${directed ? 'directed' : 'undirected'}`],
  loopsAsLabels: ({ loopsAsLabels }) => [`typed loops are drawn as ${loopsAsLabels ? 'labels' : 'loops'}`],
  title: ({ title }) => [`the title is “${title}”`],
  typeOrder: () => ['a change to the colours of the types'],
};

function partChanges(before: Workspace, after: Workspace, view: View): Change[] {
  const line = firstDifference(linesOf(before), linesOf(after));
  const changed = (Object.keys(PARTS) as Part[])
    .filter((part) => !isSameData(before[part], after[part]))
    .map((part) => PARTS[part](after));
  if (line >= 0) changed.unshift([`a change to line ${line + 1} of the notebook`, 'Algebra']);
  return changed.map(([text, ...tabs]) => {
    const tab = tabs.includes(view.tab) ? view.tab : tabs.at(0);
    return { text, view: tab && { ...view, tab } };
  });
}

function lessonChanges(before: Workspace, after: Workspace, view: View): Change[] {
  const lesson = firstDifference(before.lessons, after.lessons);
  if (lesson < 0) return [];
  const [old, now] = [before.lessons.at(lesson), after.lessons.at(lesson)];
  if (!old || !now || before.lessons.length !== after.lessons.length) {
    const learn = now ? { ...view.learn, lesson, page: undefined } : view.learn;
    return [{ view: { ...view, learn }, text: 'a change to the list of lessons' }];
  }
  const number = firstDifference(pagesOf(old), pagesOf(now));
  const page = number >= 0 && number < pagesOf(now).length ? number : undefined;
  const label =
    number < 0 ? '' : `${pageLabel(pagesOf(old).length > pagesOf(now).length ? old : now, number)} of `;
  return [
    { view: { ...view, learn: { ...view.learn, lesson, page } }, text: `a change to ${label}“${now.title}”` },
  ];
}
