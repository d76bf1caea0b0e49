import { range } from '../arrays';
import { memoised } from '../memo';
import type { Meter } from '../meter';
import { edgeCount, GraphBuilder, vertexCount, type Graph } from './graph';
import { mayGlue } from './labels';
import type { Mapping, Morphism } from './morphism';

/** Which elements of a graph are one: each goes to the first of its class. */
export type Kernel = Mapping;

export const kernelOf = ({ vertices, edges }: Mapping): Kernel => ({
  vertices: vertices.map((image) => vertices.indexOf(image)),
  edges: edges.map((image) => edges.indexOf(image)),
});

/** The morphism onto the graph that has one element for each class, in the order of their first members. */
export function quotientBy(graph: Graph, kernel: Kernel): Morphism {
  const quotient = new GraphBuilder(graph.directed);
  const images = (firsts: readonly number[], add: (element: number) => number) => {
    const places: number[] = [];
    firsts.forEach((first, element) => places.push(first === element ? add(element) : places[first]));
    return places;
  };
  const vertices = images(kernel.vertices, (vertex) => quotient.addVertex(graph.vertexTypes[vertex]));
  const edges = images(kernel.edges, (edge) =>
    quotient.addEdge(vertices[graph.sources[edge]], vertices[graph.targets[edge]], graph.edgeTypes[edge]),
  );
  return { from: graph, to: quotient, vertices, edges };
}

/** Text that edges share just if they have the same type and the same ends. */
export const edgeSignature = (directed: boolean, source: number, target: number, type: number): string =>
  directed || source <= target ? `${source} ${target} ${type}` : `${target} ${source} ${type}`;

/** For each edge, the first that is parallel to it and of its type, once the vertices have gone to `ends`. */
export function firstParallels(graph: Graph, ends: readonly number[] = range(vertexCount(graph))): number[] {
  const { directed, sources, targets } = graph;
  const firsts = new Map<string, number>();
  return graph.edgeTypes.map((type, edge) =>
    memoised(firsts, edgeSignature(directed, ends[sources[edge]], ends[targets[edge]], type), () => edge),
  );
}

export const hasParallelEdges = (graph: Graph): boolean =>
  firstParallels(graph).some((first, edge) => first !== edge);

/** Makes edges with the same ends and type one. */
export const mergingParallels = (graph: Graph): Morphism =>
  quotientBy(graph, { vertices: range(vertexCount(graph)), edges: firstParallels(graph) });

/** Each way to put `count` elements into classes, the finest first. The first `apart` of them share no class. */
export function* partitions(
  count: number,
  apart: number,
  mayJoin: (element: number, first: number) => boolean,
  meter: Meter,
): Generator<number[]> {
  // Counts down from each element's own number, without recursion, since a graph may be deeper than the call stack.
  const firsts = range(count);
  for (let element = count; element >= apart;) {
    meter.tick();
    yield firsts.slice();
    for (element = count - 1; element >= apart; firsts[element] = element--) {
      let first = firsts[element] - 1;
      while (first >= 0 && (firsts[first] !== first || !mayJoin(element, first))) first--;
      if (first < 0) continue;
      firsts[element] = first;
      break;
    }
  }
}

const vertexPartitions = (graph: Graph, apart: number, meter: Meter) =>
  partitions(
    vertexCount(graph),
    apart,
    (vertex, first) => mayGlue(graph.vertexTypes[vertex], graph.vertexTypes[first]),
    meter,
  );

/** The kernel of each morphism out of a graph, the identity's first. Into graphs without parallel edges there are fewer. */
export function* kernelsOf(graph: Graph, mergesParallels: boolean, meter: Meter): Generator<Kernel> {
  for (const vertices of vertexPartitions(graph, 0, meter)) {
    const parallels = firstParallels(graph, vertices);
    const mayJoin = (edge: number, first: number) => parallels[edge] === parallels[first];
    for (const edges of mergesParallels ? [parallels] : partitions(edgeCount(graph), 0, mayJoin, meter))
      yield { vertices, edges };
  }
}

/**
 * The least quotients of a pattern that leave its base as it is. An injective match of the base extends to some morphism
 * from the pattern just if it extends injectively to one of these.
 */
export function* quotientsOver(pattern: Graph, base: Graph, meter: Meter): Generator<Graph> {
  for (const vertices of vertexPartitions(pattern, vertexCount(base), meter)) {
    const edges = firstParallels(pattern, vertices).map((first, edge) =>
      edge < edgeCount(base) ? edge : first,
    );
    yield quotientBy(pattern, { vertices, edges }).to;
  }
}
