import { actingRulesOf, findItem, hostsOf, type Item, type Workspace } from '../workspace';
import { rankedRules } from './precedence';

/** The workspace's grammar, with what it leaves open filled in: the model's initial graph or else the first, and all rules. */
export function grammarOf(workspace: Workspace): { start?: string; rules: readonly string[] } {
  const graphs = hostsOf(workspace).map(({ name }) => name);
  const { start, rules } = workspace.grammar ?? {};
  return {
    start: start ?? graphs.find((name) => name === workspace.model?.initial) ?? graphs.at(0),
    rules: rules ?? actingRulesOf(workspace).map(({ name }) => name),
  };
}

export const grammarRulesOf = (workspace: Workspace): Item[] =>
  grammarOf(workspace).rules.flatMap((name) => findItem(workspace, name) ?? []);

export const hasOrderedRules = (workspace: Workspace): boolean =>
  rankedRules(grammarRulesOf(workspace), workspace.grammar) !== undefined;

/** What stands beside the figures of a workspace that has a `leftOut`. */
export const PARTIAL_GRAMMAR = 'This grammar was opened in part, so its figures are not those of its source.';

export const UPPER_BOUNDS =
  '≤ marks an upper bound: for some of its cases, no graph was found in which the conditions hold.';
