import { EMPTY_WORKSPACE, type FigureTheory, type Item, type Workspace } from '@workspace/workspace';

/** A workspace that holds a grammar and nothing else, so that other edits do not outdate the answers. */
export const questionOf = (
  { directed, semantics, constraints }: FigureTheory,
  start: Item,
  rules: readonly Item[],
): Workspace => ({
  ...EMPTY_WORKSPACE,
  directed,
  semantics,
  items: [...new Set([start, ...rules, ...constraints])],
  grammar: { start: start.name, rules: rules.map(({ name }) => name) },
});
