import { useShallow } from 'zustand/shallow';
import type { Precedence } from '@engine/precedence';
import { grammarOf, grammarRulesOf } from '@workspace/grammar/grammar';
import { precedenceOf, precedencesIn, rankedRules, ruleOrder } from '@workspace/grammar/precedence';
import { findItem, type GrammarSpec, type Item } from '@workspace/workspace';
import { newItem } from './library';
import { choose } from './view';
import { amending, currentWorkspace, editWorkspace, useWorkspaceStore } from './workspace';

export const useStartGraph = (): Item | undefined =>
  useWorkspaceStore(({ workspace }) => findItem(workspace, grammarOf(workspace).start));

/** It stays the same list until one of the rules changes. */
export const useGrammarRules = (): readonly Item[] =>
  useWorkspaceStore(useShallow(({ workspace }) => grammarRulesOf(workspace)));

/** Those of them that take steps, since they do not stop a state. */
export const useSteppingRules = (): readonly Item[] =>
  useWorkspaceStore(
    useShallow(({ workspace }) =>
      grammarRulesOf(workspace).filter(({ name }) => !precedenceOf(workspace.grammar, name).stops),
    ),
  );

export const editGrammar = (change: GrammarSpec): void =>
  editWorkspace((workspace) => ({ ...workspace, grammar: { ...workspace.grammar, ...change } }));

/** Whether any of the grammar's rules can hold back another. */
export const useIsOrdered = (): boolean =>
  useWorkspaceStore(
    ({ workspace }) => rankedRules(grammarRulesOf(workspace), workspace.grammar) !== undefined,
  );

export const setPrecedence = (name: string, precedence: Precedence): void =>
  editGrammar(ruleOrder([...precedencesIn(currentWorkspace().grammar), [name, precedence]]));

/** Opens a new graph in the editor. It is only to be looked for, so `start` stays the graph to start from. */
export function newPattern(start: Item): void {
  newItem('graph');
  amending(() => editGrammar({ start: start.name }));
  choose({ graph: start.key });
}
