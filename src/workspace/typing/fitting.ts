import type { List } from '@engine/lists';
import { concreteTypes, declarationsBetween, edgeTypesOf, validTypes, type TypeGraph } from './typeGraph';
import { asTypeSet, hasType, isTypeSet } from './typeSets';

/** The types of a valid graph that an element matches. */
export function typesMatching(typeGraph: TypeGraph, list: List, type: string): string[] {
  if (list === 'vertices' && !isTypeSet(type)) return concreteTypes(typeGraph, type);
  const set = asTypeSet(type);
  return validTypes(typeGraph, list).filter((one) => hasType(set, one));
}

/** The types of the edges that may lead from a vertex of any of the `sources` to one of any of the `targets`. */
export function edgeTypesBetween(
  typeGraph: TypeGraph,
  sources: readonly string[],
  targets: readonly string[],
  directed: boolean,
): string[] {
  const allowed = new Set(
    sources.flatMap((source) =>
      targets.flatMap((target) =>
        declarationsBetween(typeGraph, source, target, directed).map(({ type }) => type),
      ),
    ),
  );
  return edgeTypesOf(typeGraph).filter((type) => allowed.has(type));
}
