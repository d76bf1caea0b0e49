import { range } from '../arrays';
import { edgeCount } from '../graph/graph';
import { inverse, NONE, type Morphism } from '../graph/morphism';
import { finalPullbackComplement, type Complement } from './finalPullbackComplement';

/** The edges of D outside the image of B that touch the image of B ∖ A. */
export function danglingEdges(first: Morphism, second: Morphism): number[] {
  const d = second.to;
  const inA = inverse(first);
  const inB = inverse(second);
  const isRemoved = (vertex: number) =>
    inB.vertices[vertex] !== NONE && inA.vertices[inB.vertices[vertex]] === NONE;
  return range(edgeCount(d)).filter(
    (edge) => inB.edges[edge] === NONE && (isRemoved(d.sources[edge]) || isRemoved(d.targets[edge])),
  );
}

/**
 * The C that makes the square a pushout. It exists exactly when no edge dangles, and is then the final
 * pullback complement. Both morphisms are injective.
 *
 *     A ──first──▶ B
 *     ┊            │
 *     ┊          second
 *     ▼            ▼
 *     C ┄┄┄┄┄┄┄┄┄▶ D
 */
export function pushoutComplement(first: Morphism, second: Morphism): Complement | undefined {
  return danglingEdges(first, second).length === 0 ? finalPullbackComplement(first, second) : undefined;
}
