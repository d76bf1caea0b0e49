import { range } from '../arrays';
import type { List } from '../lists';
import { memoised } from '../memo';
import type { Meter } from '../meter';
import { edgeCount, GraphBuilder, labelsOf, relabelled, UNTYPED, vertexCount, type Graph } from './graph';
import { hasEmptySet, mayGlue } from './labels';
import { intersection, isSet } from './labelSets';
import type { Mapping, Morphism } from './morphism';

/** Which elements of a graph are one: each goes to the first of its class. */
export type Kernel = Mapping;

export const kernelOf = ({ vertices, edges }: Mapping): Kernel => ({
  vertices: vertices.map((image) => vertices.indexOf(image)),
  edges: edges.map((image) => edges.indexOf(image)),
});

/** The morphism onto the graph that has one element for each class, in the order of their first members. Their labels intersect. */
export function quotientBy(graph: Graph, kernel: Kernel): Morphism {
  const quotient = new GraphBuilder(graph.directed);
  const images = (list: List, labels: number[], add: (element: number) => number) => {
    const places: number[] = [];
    kernel[list].forEach((first, element) => {
      const place = first === element ? add(element) : places[first];
      labels[place] = intersection(labels[place], labelsOf(graph, list)[element]);
      places.push(place);
    });
    return places;
  };
  const vertices = images('vertices', quotient.vertexTypes, (vertex) =>
    quotient.addVertex(graph.vertexTypes[vertex]),
  );
  const edges = images('edges', quotient.edgeTypes, (edge) =>
    quotient.addEdge(vertices[graph.sources[edge]], vertices[graph.targets[edge]], graph.edgeTypes[edge]),
  );
  return { from: graph, to: quotient, vertices, edges };
}

/** Text that edges share just if they have the same type and the same ends. */
export const edgeSignature = (directed: boolean, source: number, target: number, type: number): string =>
  directed || source <= target ? `${source} ${target} ${type}` : `${target} ${source} ${type}`;

/** For each edge, the first that is parallel to it and of its type, once the vertices have gone to `ends`. Edges with a set may differ in type. */
export function firstParallels(graph: Graph, ends: readonly number[] = range(vertexCount(graph))): number[] {
  const { directed, sources, targets } = graph;
  const firsts = new Map<string, number>();
  return graph.edgeTypes.map((type, edge) =>
    isSet(type)
      ? edge
      : memoised(firsts, edgeSignature(directed, ends[sources[edge]], ends[targets[edge]], type), () => edge),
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

/** Each way to identify edges, once the vertices have gone to `ends`. The first `apart` of them stay apart. */
function edgePartitions(graph: Graph, ends: readonly number[], apart: number, meter: Meter) {
  const alongside = firstParallels(
    relabelled(graph, () => UNTYPED),
    ends,
  );
  const mayJoin = (edge: number, first: number) =>
    alongside[edge] === alongside[first] && mayGlue(graph.edgeTypes[edge], graph.edgeTypes[first]);
  return partitions(edgeCount(graph), apart, mayJoin, meter);
}

/**
 * The quotients of a graph that keep the elements of a base apart, the graph itself first. With `joinsParallels`, edges
 * that are sure to be parallel are one wherever they can be.
 */
export function* quotientsOver(
  graph: Graph,
  base: Graph,
  joinsParallels: boolean,
  meter: Meter,
): Generator<Morphism> {
  const apart = edgeCount(base);
  for (const vertices of vertexPartitions(graph, vertexCount(base), meter)) {
    const edgeKernels =
      joinsParallels && !graph.edgeTypes.some(isSet)
        ? [firstParallels(graph, vertices).map((first, edge) => (edge < apart ? edge : first))]
        : edgePartitions(graph, vertices, apart, meter);
    for (const edges of edgeKernels) {
      const onto = quotientBy(graph, { vertices, edges });
      if (!hasEmptySet(onto.to)) yield onto;
    }
  }
}
