import { GraphBuilder, joins, sizeOfGraph, UNSET, type Graph } from '../graph/graph';
import { fibres, type Mapping, type Morphism } from '../graph/morphism';
import { checkCopies } from './termSize';

export interface Pullback {
  /** A → B */
  readonly toLeft: Morphism;
  /** A → C */
  readonly toRight: Morphism;
}

/**
 * The pairs of an element of B and one of C that meet in D, in B's order. For injective morphisms, that is what B and C
 * have in common. Two undirected edges that both fold into a loop of D meet twice, once for each way to pair their ends.
 *
 *     A ┄┄┄┄┄┄┄┄┄▶ C
 *     ┊            │
 *     ┊          right
 *     ▼            ▼
 *     B ──left───▶ D
 */
export function pullback(left: Morphism, right: Morphism): Pullback {
  const [b, c] = [left.from, right.from];
  const inC = fibres(right);
  const pairCount = (list: keyof Mapping) =>
    left[list].reduce((sum, image) => sum + inC[list][image].length, 0);
  checkCopies(pairCount('vertices') + pairCount('edges'), sizeOfGraph(b));
  const a = new GraphBuilder(b.directed);
  const noImages = () => ({ vertices: Array<number>(), edges: Array<number>() });
  const [toB, toC] = [noImages(), noImages()];

  const firstPairs = left.vertices.map((image, vertex) => {
    const firstPair = toB.vertices.length;
    for (const partner of inC.vertices[image]) {
      a.addVertex(agreed(b.vertexTypes[vertex], c.vertexTypes[partner]));
      toB.vertices.push(vertex);
      toC.vertices.push(partner);
    }
    return firstPair;
  });
  const pair = (vertex: number, partner: number) => toC.vertices.indexOf(partner, firstPairs[vertex]);
  const addPair = (edge: number, partner: number, source: number, target: number) => {
    const type = agreed(b.edgeTypes[edge], c.edgeTypes[partner]);
    a.addEdge(pair(b.sources[edge], source), pair(b.targets[edge], target), type);
    toB.edges.push(edge);
    toC.edges.push(partner);
  };

  left.edges.forEach((image, edge) => {
    for (const partner of inC.edges[image]) {
      const [source, target] = [c.sources[partner], c.targets[partner]];
      const isAligned = right.vertices[source] === left.vertices[b.sources[edge]];
      if (isAligned) addPair(edge, partner, source, target);
      if (!isAligned || (folds(left, edge) && folds(right, partner))) addPair(edge, partner, target, source);
    }
  });
  return { toLeft: { from: a, to: b, ...toB }, toRight: { from: a, to: c, ...toC } };
}

const agreed = (one: number, other: number): number => (one === other ? one : UNSET);

/** Whether an undirected edge with two ends becomes a loop, on which it then lies both ways round. */
export function folds({ from, vertices }: Morphism, edge: number): boolean {
  const [source, target] = [from.sources[edge], from.targets[edge]];
  return !from.directed && source !== target && vertices[source] === vertices[target];
}

/** The universal property: the one mapping of `graph` into A that gives `toB` and `toC`. */
export function paired({ toLeft, toRight }: Pullback, graph: Graph, toB: Mapping, toC: Mapping): Mapping {
  const pairs = fibres(toLeft);
  const pairsOf = (list: keyof Mapping, element: number) =>
    pairs[list][toB[list][element]].filter((pair) => toRight[list][pair] === toC[list][element]);
  const vertices = toB.vertices.flatMap((_, vertex) => pairsOf('vertices', vertex));
  const edges = graph.sources.flatMap((source, edge) =>
    pairsOf('edges', edge).filter((pair) =>
      joins(toLeft.from, pair, vertices[source], vertices[graph.targets[edge]]),
    ),
  );
  return { vertices, edges };
}
