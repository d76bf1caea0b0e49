import { typesIn } from './figure/types';
import { declaredTypes } from './typing/typeGraph';
import { singleTypeOf } from './typing/typeSets';
import { findItem, type Workspace } from './workspace';

// A type's place in this order decides its colour.

/** For each observable of the model, the type that it counts if it is a single vertex, and otherwise ''. */
export const countedTypes = (workspace: Workspace): string[] =>
  (workspace.model?.observables ?? []).map((name) => {
    const item = findItem(workspace, name);
    const figure = item?.kind === 'graph' ? item.figure : undefined;
    return figure?.vertices.length === 1 && figure.edges.length === 0
      ? (singleTypeOf(figure.vertices[0].type) ?? '')
      : '';
  });

/** The types that are counted, then those of vertices, then those of edges, then those that are only declared. */
function usualOrder(workspace: Workspace): string[] {
  const figures = workspace.items.map(({ figure }) => figure);
  return [
    ...new Set([
      ...countedTypes(workspace),
      ...typesIn(figures, ['vertices']),
      ...typesIn(figures, ['edges']),
      ...declaredTypes(workspace.typeGraph),
    ]),
  ].filter(Boolean);
}

/** Types that are still in use keep their places, and new ones fill the gaps. A gap is ''. */
function continued(order: readonly string[], types: readonly string[]): string[] {
  const unplaced = new Set(types);
  const kept = order.map((type) => (unplaced.delete(type) ? type : ''));
  const waiting = [...unplaced];
  const filled = [...kept.map((type) => type || (waiting.shift() ?? '')), ...waiting];
  return filled.slice(0, filled.findLastIndex(Boolean) + 1);
}

export const typeOrderOf = (workspace: Workspace): string[] =>
  continued(workspace.typeOrder ?? [], usualOrder(workspace));

/** The edited workspace, in which no type has changed its place. It notes the order only if that is not the usual one. An edit may set the order itself. */
export function keepingTypeOrder(before: Workspace, after: Workspace): Workspace {
  const usual = usualOrder(after);
  const isSet = after.typeOrder !== undefined && after.typeOrder !== before.typeOrder;
  const order = continued(isSet ? after.typeOrder : typeOrderOf(before), usual);
  const typeOrder = isSame(order, usual) ? undefined : order;
  return isSame(typeOrder, after.typeOrder) ? after : { ...after, typeOrder };
}

const isSame = (a: readonly string[] = [], b: readonly string[] = []) =>
  a.length === b.length && a.every((type, place) => type === b[place]);
