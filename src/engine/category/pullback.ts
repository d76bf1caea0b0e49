import { UNSET } from '../graph/graph';
import { chain, inverse, NONE, subgraph, type Morphism } from '../graph/morphism';

export interface Pullback {
  /** A → B */
  readonly toLeft: Morphism;
  /** A → C */
  readonly toRight: Morphism;
}

/**
 * What B and C have in common inside D. Both morphisms are injective.
 *
 *     A ┄┄┄┄┄┄┄┄┄▶ C
 *     ┊            │
 *     ┊          right
 *     ▼            ▼
 *     B ──left───▶ D
 */
export function pullback(left: Morphism, right: Morphism): Pullback {
  const c = right.from;
  const inC = chain(left, inverse(right));
  const common = subgraph(
    left.from,
    (vertex) => inC.vertices[vertex] !== NONE,
    (edge) => inC.edges[edge] !== NONE,
  );
  const toC = chain(common, inC);
  const a = {
    ...common.from,
    vertexTypes: common.from.vertexTypes.map((type, v) => agreed(type, c.vertexTypes[toC.vertices[v]])),
    edgeTypes: common.from.edgeTypes.map((type, e) => agreed(type, c.edgeTypes[toC.edges[e]])),
  };
  return { toLeft: { ...common, from: a }, toRight: { from: a, to: c, ...toC } };
}

const agreed = (one: number, other: number): number => (one === other ? one : UNSET);
