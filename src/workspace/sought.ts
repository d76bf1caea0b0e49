import { hasTypeSets } from './figure/types';
import { grammarOf } from './grammar/grammar';
import type { Item, Workspace } from './workspace';

/**
 * Whether an item is matched in graphs, and is no state itself. Under a type graph, so is a graph that the model counts
 * or that has an abstract type, unless something starts from it.
 */
export function isSought({ kind, name, figure, isConstraint }: Item, workspace: Workspace): boolean {
  if (kind === 'rule' || isConstraint || hasTypeSets(figure)) return true;
  const { typeGraph, model } = workspace;
  if (!typeGraph) return false;
  const abstract = new Set(typeGraph.vertices.flatMap((one) => (one.abstract ? one.type : [])));
  const isPattern =
    model?.observables.includes(name) === true || figure.vertices.some(({ type }) => abstract.has(type));
  return isPattern && name !== model?.initial && name !== grammarOf(workspace).start;
}
