import { FreshIds } from '../figure/ids';
import { precedencesIn, ruleOrder } from '../grammar/precedence';
import { linesOf, namesIn } from '../notebook/notebook';
import { randomId } from '../randomId';
import { withNewIds } from '../sheets/ids';
import { looksOf } from '../text/names';
import { EMPTY_TYPE_GRAPH, type TypeGraph } from '../typing/typeGraph';
import type { Workspace } from '../workspace';
import { inferredTypeGraph } from './inferTypeGraph';
import { joinedTypeGraphs } from './typeGraphEdits';
import { hasEdges, rename } from './workspaceEdits';

/** A workspace takes the direction of what is added, as long as that changes no edge and no exercise. */
export const directionOnAdding = (workspace: Workspace, other: Workspace): boolean =>
  hasEdges(workspace) || workspace.lessons.length > 0 || !hasEdges(other)
    ? workspace.directed
    : other.directed;

/** The other's rules may need their subtypes. A workspace that had no type graph gets all that its own items need too. */
function typeGraphOnAdding(workspace: Workspace, other: Workspace, directed: boolean): TypeGraph | undefined {
  if (!other.typeGraph) return workspace.typeGraph;
  const joined = joinedTypeGraphs(workspace.typeGraph ?? EMPTY_TYPE_GRAPH, other.typeGraph, directed);
  return workspace.typeGraph ? joined : inferredTypeGraph(joined, { ...workspace, directed });
}

/**
 * The workspace with the rules, graphs, types, parameters and lines of another. Names that are taken get a number.
 * `known` gives, by their keys, the names that some of the other's items have here already.
 */
export function addWorkspace(
  workspace: Workspace,
  other: Workspace,
  known: ReadonlyMap<number, string> = new Map(),
): Workspace {
  const taken = new Set(namesIn(workspace).map(looksOf));
  const fresh = new FreshIds([...namesIn(workspace), ...namesIn(other)]);
  let apart = namesIn(other).reduce(
    (renamed, name) => (taken.has(looksOf(name)) ? rename(renamed, name, fresh.like(name)) : renamed),
    other,
  );
  for (const { key, name } of apart.items) {
    const own = known.get(key);
    if (own === undefined) continue;
    const renamed = rename(apart, name, own);
    apart = { ...renamed, items: renamed.items.filter((item) => item.key !== key) };
  }
  const grammar = workspace.grammar ?? apart.grammar;
  const firstKey = workspace.items.reduce((next, { key }) => Math.max(next, key + 1), 0);
  const directed = directionOnAdding(workspace, other);
  return {
    ...workspace,
    directed,
    typeGraph: typeGraphOnAdding(workspace, other, directed),
    items: [...workspace.items, ...apart.items.map((item, n) => ({ ...item, key: firstKey + n }))],
    ...(apart.squares && { squares: [...(workspace.squares ?? []), ...apart.squares] }),
    parameters: new Map([...workspace.parameters, ...apart.parameters]),
    cells: [...workspace.cells, ...linesOf(apart)],
    model: workspace.model ?? apart.model,
    grammar: grammar && {
      ...grammar,
      ...ruleOrder([workspace.grammar, apart.grammar].flatMap(precedencesIn)),
    },
    ...(other.leftOut && { leftOut: [...new Set([...(workspace.leftOut ?? []), ...other.leftOut])] }),
    lessons: [...workspace.lessons, ...withNewIds(apart.lessons)],
    ...(other.lessons.length > 0 && { sheetId: workspace.sheetId ?? randomId() }),
  };
}
