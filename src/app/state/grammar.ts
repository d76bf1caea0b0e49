import { useShallow } from 'zustand/shallow';
import { grammarOf } from '@workspace/grammar/grammar';
import { findItem, type GrammarSpec, type Item } from '@workspace/workspace';
import { newItem } from './library';
import { choose } from './view';
import { amending, editWorkspace, useWorkspaceStore } from './workspace';

export const useStartGraph = (): Item | undefined =>
  useWorkspaceStore(({ workspace }) => findItem(workspace, grammarOf(workspace).start));

/** It stays the same list until one of the rules changes. */
export const useGrammarRules = (): readonly Item[] =>
  useWorkspaceStore(
    useShallow(({ workspace }) =>
      grammarOf(workspace).rules.flatMap((name) => findItem(workspace, name) ?? []),
    ),
  );

export const editGrammar = (change: GrammarSpec): void =>
  editWorkspace((workspace) => ({ ...workspace, grammar: { ...workspace.grammar, ...change } }));

/** Opens a new graph in the editor. It is only to be looked for, so `start` stays the graph to start from. */
export function newPattern(start: Item): void {
  newItem('graph');
  amending(() => editGrammar({ start: start.name }));
  choose({ graph: start.key });
}
