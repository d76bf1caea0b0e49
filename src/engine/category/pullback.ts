import { GraphBuilder, sizeOfGraph, UNSET } from '../graph/graph';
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
 * have in common. An undirected loop of D must stem from loops alone in B or in C, or its ends could be paired in two ways.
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

  left.edges.forEach((image, edge) => {
    for (const partner of inC.edges[image]) {
      const ends = [c.sources[partner], c.targets[partner]];
      if (right.vertices[ends[0]] !== left.vertices[b.sources[edge]]) ends.reverse();
      const type = agreed(b.edgeTypes[edge], c.edgeTypes[partner]);
      a.addEdge(pair(b.sources[edge], ends[0]), pair(b.targets[edge], ends[1]), type);
      toB.edges.push(edge);
      toC.edges.push(partner);
    }
  });
  return { toLeft: { from: a, to: b, ...toB }, toRight: { from: a, to: c, ...toC } };
}

const agreed = (one: number, other: number): number => (one === other ? one : UNSET);

/** The universal property: the one mapping into A that gives `toB` and `toC`. */
export function paired({ toLeft, toRight }: Pullback, toB: Mapping, toC: Mapping): Mapping {
  const pairs = fibres(toLeft);
  const images = (list: keyof Mapping) =>
    toB[list].flatMap((inB, element) =>
      pairs[list][inB].filter((pair) => toRight[list][pair] === toC[list][element]),
    );
  return { vertices: images('vertices'), edges: images('edges') };
}
