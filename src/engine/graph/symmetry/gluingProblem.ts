import { edgeCount, extensionOf, relabelled, vertexCount, type Graph } from '../graph';
import { identity, type Mapping } from '../morphism';

/** A graph that is part of something larger, such as the input of a rule. Only the whole's symmetries count. */
export interface Embedded {
  readonly part: Graph;
  readonly whole: Graph;
  readonly inWhole: Mapping;
}

export const byItself = (graph: Graph): Embedded => ({ part: graph, whole: graph, inWhole: identity(graph) });

/** A graph with no symmetry, since all types in the whole differ. */
export function heldStill(part: Graph): Embedded {
  const whole = relabelled(part, (_, __, element) => element);
  return { part, whole, inWhole: identity(part) };
}

/** A supergraph that lists the embedded graph first. Its further elements join the whole, under types of their own. */
export function extendedTo(supergraph: Graph, { part, whole, inWhole }: Embedded): Embedded {
  const larger = extensionOf(whole);
  const firstFree = 1 + [...whole.vertexTypes, ...whole.edgeTypes].reduce((a, b) => Math.max(a, b), 0);
  const vertices = supergraph.vertexTypes.map((type, vertex) =>
    vertex < vertexCount(part) ? inWhole.vertices[vertex] : larger.addVertex(firstFree + type),
  );
  const edges = supergraph.edgeTypes.map((type, edge) =>
    edge < edgeCount(part)
      ? inWhole.edges[edge]
      : larger.addEdge(
          vertices[supergraph.sources[edge]],
          vertices[supergraph.targets[edge]],
          firstFree + type,
        ),
  );
  return { part: supergraph, whole: larger, inWhole: { vertices, edges } };
}

/** Asks for injective morphisms between two graphs. Matches are total ones, and overlaps are partial. */
export interface GluingProblem {
  readonly from: Embedded;
  readonly to: Embedded;
  readonly isTotal: boolean;
  /** The vertices of `to` at which every edge of `from` must be glued. */
  readonly mustGlueAt?: readonly boolean[];
  /** Whether only the number of solutions is wanted, so that what is finished may be forgotten. */
  readonly countsOnly?: boolean;
}

/** In a gluing that is under way, the image of an element whose turn has not come. */
export const UNDECIDED = -2;
