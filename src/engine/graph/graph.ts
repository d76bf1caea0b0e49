import { emptyLists } from '../arrays';
import type { List } from '../lists';

/** A finite multigraph. Vertices and edges are indices into these arrays; types are whole numbers. */
export interface Graph {
  readonly directed: boolean;
  readonly vertexTypes: readonly number[];
  readonly sources: readonly number[];
  readonly targets: readonly number[];
  readonly edgeTypes: readonly number[];
}

/** The type of an element that the user gave none. It matches only itself. */
export const UNTYPED = 0;

/** The type of an element in the middle of being retyped. A morphism may send it to any type. */
export const UNSET = -1;

export class GraphBuilder implements Graph {
  readonly vertexTypes: number[] = [];
  readonly sources: number[] = [];
  readonly targets: number[] = [];
  readonly edgeTypes: number[] = [];

  constructor(readonly directed: boolean) {}

  addVertex(type: number): number {
    return this.vertexTypes.push(type) - 1;
  }

  addEdge(source: number, target: number, type: number): number {
    this.sources.push(source);
    this.targets.push(target);
    return this.edgeTypes.push(type) - 1;
  }
}

export const emptyGraph = (directed: boolean): Graph => new GraphBuilder(directed);
export const vertexCount = (graph: Graph): number => graph.vertexTypes.length;
export const edgeCount = (graph: Graph): number => graph.edgeTypes.length;

export function otherEnd(graph: Graph, edge: number, end: number): number {
  return graph.sources[edge] === end ? graph.targets[edge] : graph.sources[edge];
}

/** Whether `edge` runs from `source` to `target`; in an undirected graph, either way round. */
export function joins(graph: Graph, edge: number, source: number, target: number): boolean {
  const from = graph.sources[edge];
  const to = graph.targets[edge];
  return (from === source && to === target) || (!graph.directed && from === target && to === source);
}

/** The edges at each vertex, whichever way they point. A loop is listed once. */
export function incidentEdges(graph: Graph): number[][] {
  const incident = emptyLists(vertexCount(graph));
  graph.sources.forEach((source, edge) => {
    incident[source].push(edge);
    if (graph.targets[edge] !== source) incident[graph.targets[edge]].push(edge);
  });
  return incident;
}

/** A builder that starts with the elements of `graph`, under the same indices. */
export function extensionOf(graph: Graph): GraphBuilder {
  const extension = new GraphBuilder(graph.directed);
  for (const type of graph.vertexTypes) extension.addVertex(type);
  graph.edgeTypes.forEach((type, edge) => extension.addEdge(graph.sources[edge], graph.targets[edge], type));
  return extension;
}

export const sizeOfGraph = (graph: Graph): number => vertexCount(graph) + edgeCount(graph);

/** Whether a graph has elements enough to hold another. */
export const hasRoomFor = (host: Graph, sought: Graph): boolean =>
  vertexCount(sought) <= vertexCount(host) && edgeCount(sought) <= edgeCount(host);

export const labelsOf = <G extends Graph>(graph: G, list: List): G['vertexTypes' | 'edgeTypes'] =>
  list === 'vertices' ? graph.vertexTypes : graph.edgeTypes;

export const relabelled = (
  graph: Graph,
  change: (label: number, list: List, element: number) => number,
): Graph => ({
  directed: graph.directed,
  vertexTypes: graph.vertexTypes.map((label, vertex) => change(label, 'vertices', vertex)),
  sources: graph.sources,
  targets: graph.targets,
  edgeTypes: graph.edgeTypes.map((label, edge) => change(label, 'edges', edge)),
});
