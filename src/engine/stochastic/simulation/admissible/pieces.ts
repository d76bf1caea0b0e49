import { components } from '@engine/graph/components';
import { edgeCount, type Graph } from '@engine/graph/graph';
import { subgraph, type Morphism } from '@engine/graph/morphism';
import type { Meter } from '@engine/meter';
import type { PlainlyMatchedRule } from '@engine/rewriting/plainRule';
import { inputOf } from '@engine/rewriting/rule';
import type { Constraint } from '../../../graph/pattern';
import { movedOver } from '../../../rewriting/movedPatterns';
import { minimal } from '../../../rewriting/simplification';

/** What a forbidden pattern adds to one part of a rule's input. */
export interface Piece {
  /** The part's inclusion in the input. */
  readonly inclusion: Morphism;
  /** Over the part, and so without the rest of the input. */
  readonly pattern: Graph;
}

/** Nothing if the pattern joins two parts, or has elements that hang on none. */
export function piecesOf(pattern: Graph, inclusions: readonly Morphism[]): Piece[] | undefined {
  const ownerOf: Morphism[] = [];
  for (const { vertices } of components(pattern)) {
    const owners = inclusions.filter((part) => part.vertices.some((vertex) => vertices.includes(vertex)));
    if (owners.length !== 1) return undefined;
    for (const vertex of vertices) ownerOf[vertex] = owners[0];
  }
  return inclusions
    .map((inclusion) => ({
      inclusion,
      pattern: subgraph(pattern, (vertex) => ownerOf[vertex] === inclusion).from,
    }))
    .filter(({ inclusion, pattern: own }) => edgeCount(own) > edgeCount(inclusion.from));
}

/**
 * The ways in which all pieces of a pattern can be there, and yet the match is admissible. A pattern's elements must
 * differ from one another and from those of the match: "a has an edge to some x" does not block (a, b) if x can only
 * be b. Unless another pattern forbids that too, "a has an edge to b" is an exception. Each lists the input first.
 */
export function exceptionsTo(
  patterns: readonly (readonly Piece[])[],
  rule: PlainlyMatchedRule,
  constraints: readonly Constraint[],
  meter: Meter,
): Graph[] {
  const withPiece = (bases: readonly Graph[], { pattern, inclusion }: Piece) =>
    bases.flatMap((base) =>
      movedOver({ graph: pattern }, base, inclusion, meter).map((moved) => moved.graph),
    );
  const unions = patterns.flatMap((pieces) => pieces.reduce(withPiece, [inputOf(rule)]));
  const candidates = unions.map((graph) => ({ graph }));
  const setting = { constraints, parallelEdges: 'kept' } as const;
  return minimal(candidates, inputOf(rule), setting, meter, rule.condition.forbid).map(({ graph }) => graph);
}
