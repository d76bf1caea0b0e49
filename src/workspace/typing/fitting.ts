import type { List } from '@engine/graph/graph';
import { concreteTypes, declarationsBetween, edgeTypesOf, type TypeGraph } from './typeGraph';
import { typeSetOf } from './typeSets';

/** The types of a valid graph that an element matches. */
export function typesMatching(typeGraph: TypeGraph, list: List, type: string): string[] {
  const set = typeSetOf(type);
  if (!set && list === 'vertices') return concreteTypes(typeGraph, type);
  const valid = list === 'vertices' ? concreteTypes(typeGraph) : edgeTypesOf(typeGraph);
  return valid.filter((one) => (set ? set.types.includes(one) !== set.isComplement : one === type));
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
