import { grammarOf } from '@workspace/grammar/grammar';
import { drawnExercisesOf } from '@workspace/sheets/drawings';
import type { Show } from '@workspace/lesson';
import { namedMatch, type NamedMatch } from '@workspace/sheets/namedMatch';
import type { Slot, View } from '@workspace/view';
import { theoryOf, type Item, type ItemKind, type Workspace } from '@workspace/workspace';
import { findSquare } from '@workspace/square';
import { reportedShow } from '@state/lessonPage';
import { chosenMatch } from '@state/transient/applyChoice';
import { useTransient } from '@state/transient/store';
import { slotsInView } from '@state/useItemsInView';
import { useView } from '@state/view';
import { chosenItem } from '@state/chosen';
import { currentWorkspace } from '@state/workspace';

/** What is chosen in the views, by name. A name is empty where the library has nothing to offer. */
export interface Picks {
  readonly rule: string;
  readonly graph: string;
  readonly otherGraph: string;
  readonly second: string;
  readonly first: string;
  readonly square: string;
  readonly match?: NamedMatch;
  /** The grammar of Explore. */
  readonly start: string;
  readonly rules: readonly string[];
}

/** What a question can be about: neither a constraint, nor what a student draws in. */
export function subjectsOf(workspace: Workspace, kind?: ItemKind): Item[] {
  const answers = new Set(drawnExercisesOf(workspace).map(({ answer }) => answer));
  return workspace.items
    .filter((item) => item.kind === (kind ?? item.kind) && !item.isConstraint && !answers.has(item.name))
    .sort((a, b) => b.kind.localeCompare(a.kind));
}

export function currentPicks(): Picks {
  const workspace = currentWorkspace();
  const pick = (slot: Slot, kind: ItemKind) => {
    const subjects = subjectsOf(workspace, kind);
    return subjects.find((item) => item === chosenItem(slot)) ?? subjects.at(0);
  };
  const [rule, graph] = [pick('rule', 'rule'), pick('graph', 'graph')];
  const grammar = grammarOf(workspace);
  const isSubject = (name?: string) => subjectsOf(workspace).some((item) => item.name === name);
  return {
    start: (isSubject(grammar.start) ? grammar.start : graph?.name) ?? '',
    rules: grammar.rules.filter(isSubject),
    rule: rule?.name ?? '',
    graph: graph?.name ?? '',
    otherGraph: subjectsOf(workspace, 'graph').find((item) => item !== graph)?.name ?? '',
    second: pick('second', 'rule')?.name ?? '',
    first: pick('first', 'rule')?.name ?? '',
    square: (findSquare(workspace, useView.getState().square) ?? workspace.squares?.at(0))?.name ?? '',
    match: rule && graph && matchChosenFor(rule, graph),
  };
}

function matchChosenFor({ figure: rule }: Item, { figure: host }: Item): NamedMatch | undefined {
  const chosen = chosenMatch({ ...theoryOf(currentWorkspace()), rule, host });
  return chosen && namedMatch(chosen.match.mapping, rule, host);
}

/** The view as it stands. */
export function currentShow(): Show {
  const view = useView.getState();
  const { semantics } = currentWorkspace();
  return {
    tab: view.tab,
    semantics: view.compares && semantics === 'sqpo' ? 'compare' : semantics,
    ...Object.fromEntries(
      slotsInView(view, currentWorkspace()).map((slot) => [slot, chosenItem(slot)?.name]),
    ),
    ...choicesIn(view),
  };
}

function choicesIn({ tab, square, typeGraph, explore = 'states', simulate }: View): Show {
  const workspace = currentWorkspace();
  if (tab === 'Edit' && typeGraph && workspace.typeGraph && !findSquare(workspace, square))
    return { typeGraph };
  if (tab === 'Edit') return { square: findSquare(workspace, square)?.name, ...reportedShow() };
  if (tab === 'Apply' || tab === 'Compose') return reportedShow();
  if (tab === 'Simulate')
    return { panel: simulate?.panel, ...(simulate?.panel === 'Equations' && reportedShow()) };
  if (tab !== 'Explore') return {};
  const { start, rules } = grammarOf(workspace);
  if (explore === 'states') return { start, rules: [...rules] };
  const { pair = [] } = useTransient.getState().conflict ?? {};
  const [first, second] = pair.map((key) => workspace.items.find((item) => item.key === key)?.name);
  return { start, rules: [...rules], panel: explore, first, second };
}
