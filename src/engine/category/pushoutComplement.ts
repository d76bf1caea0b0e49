import { choices, sortNumbers } from '../arrays';
import { DisjointSets } from '../graph/disjointSets';
import { GraphBuilder, UNSET } from '../graph/graph';
import { asHost } from '../graph/matching';
import { fibres, follow, type Mapping, type Morphism } from '../graph/morphism';
import { partitions } from '../graph/quotients';
import { Meter } from '../meter';
import { danglingEdges, verticesOutside } from './dangling';
import type { Complement } from './finalPullbackComplement';

/** An element of C: where it lies in D, and the elements of A that it takes. */
interface Copy {
  readonly image: number;
  readonly parts: readonly number[];
}

interface EdgeCopy extends Copy {
  readonly ends: readonly number[];
}

/**
 * Every C that makes the square a pushout, up to isomorphisms that commute with both its morphisms: none, one, or
 * several if `first` is not injective. `second` keeps types, and what is unset in A stays so in C where it can.
 *
 *     A ──first──▶ B
 *     ┊            │
 *     ┊          second
 *     ▼            ▼
 *     C ┄┄┄┄┄┄┄┄┄▶ D
 */
export function* pushoutComplements(
  first: Morphism,
  second: Morphism,
  meter = new Meter(),
): Generator<Complement> {
  const [a, d] = [first.from, second.to];
  const [inA, inB] = [fibres(follow(first, second)), fibres(second)];

  /** The ways to have copies of an element of D that, glued to its preimages in B, become one again. */
  const divisions = (list: keyof Mapping, image: number): Copy[][] => {
    const preimages = inB[list][image];
    if (preimages.length === 0) return [[{ image, parts: [] }]];
    const place = (part: number) => preimages.indexOf(first[list][part]);
    const connects = (blocks: number[][]) => {
      const glued = new DisjointSets(preimages.length);
      for (const block of blocks) for (const part of block) glued.unite(place(part), place(block[0]));
      return preimages.every((_, n) => glued.find(n) === 0);
    };
    return divisionsOf(inA[list][image], meter)
      .filter(connects)
      .map((blocks) => blocks.map((parts) => ({ image, parts })));
  };
  const edgeDivisions = d.edgeTypes.map((_, edge) => divisions('edges', edge));

  for (const copies of choices(d.vertexTypes.map((_, vertex) => divisions('vertices', vertex)))) {
    meter.tick();
    const vertices = copies.flat();
    const inC = placesOfParts(vertices);
    const numbers = new Map(vertices.map((copy, n) => [copy, n]));
    const over = (vertex: number) => copies[vertex].flatMap((copy) => numbers.get(copy) ?? []);
    const hasEnds = (part: number, [from, to]: readonly number[]) => {
      const [source, target] = [inC[a.sources[part]], inC[a.targets[part]]];
      return (source === from && target === to) || (!d.directed && source === to && target === from);
    };
    /** An edge ends where its parts do. One without any may join any copies of its ends, and dangles if there are none. */
    const withEnds = (copy: Copy): EdgeCopy[] => {
      const [source, target] = [d.sources[copy.image], d.targets[copy.image]];
      return [...choices([over(source), over(target)])]
        .filter(([from, to]) => d.directed || source !== target || from <= to)
        .filter((ends) => copy.parts.every((part) => hasEnds(part, ends)))
        .map((ends) => ({ ...copy, ends }));
    };
    const options = edgeDivisions.map((ways) => ways.flatMap((way) => [...choices(way.map(withEnds))]));
    for (const edges of choices(options)) yield assemble(first, second, vertices, edges.flat());
  }
}

function assemble(
  { from: a }: Morphism,
  { to: d }: Morphism,
  vertices: readonly Copy[],
  edges: readonly EdgeCopy[],
): Complement {
  const c = new GraphBuilder(d.directed);
  const typeOf = (types: 'vertexTypes' | 'edgeTypes', { image, parts }: Copy) =>
    parts.length > 0 && parts.every((part) => a[types][part] === UNSET) ? UNSET : d[types][image];
  for (const vertex of vertices) c.addVertex(typeOf('vertexTypes', vertex));
  for (const edge of edges) c.addEdge(edge.ends[0], edge.ends[1], typeOf('edgeTypes', edge));
  const images = (copies: readonly Copy[]) => copies.map(({ image }) => image);
  return {
    into: { from: a, to: c, vertices: placesOfParts(vertices), edges: placesOfParts(edges) },
    onward: { from: c, to: d, vertices: images(vertices), edges: images(edges) },
  };
}

function placesOfParts(copies: readonly Copy[]): number[] {
  const places: number[] = [];
  copies.forEach(({ parts }, place) => parts.forEach((part) => (places[part] = place)));
  return places;
}

/** Every way to divide the items into blocks that are not empty. */
const divisionsOf = (items: readonly number[], meter: Meter): number[][][] =>
  Array.from(
    partitions(items.length, 0, () => true, meter),
    (firsts) => [...new Set(firsts)].map((first) => items.filter((_, n) => firsts[n] === first)),
  );

/**
 * The edges of D that keep the square from having a pushout complement, in their order in D. For injective morphisms
 * without any, the final pullback complement is the only one.
 */
export const obstructingEdges = (first: Morphism, second: Morphism): number[] =>
  sortNumbers(danglingEdges(verticesOutside(first), second, asHost(second.to)));
