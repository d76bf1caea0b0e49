import { edgeCount, vertexCount, type Graph } from '../graph';
import { isSameLabel } from '../labels';

/** A graph in arrays that may be longer than its counts. Their names differ from a `Graph`'s, so it passes for none. */
export interface CountedGraph {
  readonly directed: boolean;
  readonly vertexCount: number;
  readonly edgeCount: number;
  readonly typeOfVertex: readonly number[];
  readonly sourceOf: readonly number[];
  readonly targetOf: readonly number[];
  readonly typeOfEdge: readonly number[];
}

/**
 * A graph that is built only to get its key, which happens once for each overlap and match. One buffer is written
 * over again and again, so nothing is allocated. `toGraph` makes a copy that lasts.
 */
export class GraphBuffer implements CountedGraph {
  directed = true;
  vertexCount = 0;
  edgeCount = 0;
  readonly typeOfVertex: number[] = [];
  readonly sourceOf: number[] = [];
  readonly targetOf: number[] = [];
  readonly typeOfEdge: number[] = [];

  clear(directed: boolean): this {
    this.directed = directed;
    this.vertexCount = this.edgeCount = 0;
    return this;
  }

  /** Starts again with the elements of `graph`, under the same indices. */
  load({ directed, vertexTypes, sources, targets, edgeTypes }: Graph): void {
    this.clear(directed);
    for (const type of vertexTypes) this.addVertex(type);
    for (let edge = 0; edge < edgeTypes.length; edge++)
      this.addEdge(sources[edge], targets[edge], edgeTypes[edge]);
  }

  addVertex(type: number): number {
    this.typeOfVertex[this.vertexCount] = type;
    return this.vertexCount++;
  }

  joins(edge: number, source: number, target: number): boolean {
    const from = this.sourceOf[edge];
    const to = this.targetOf[edge];
    return (from === source && to === target) || (!this.directed && from === target && to === source);
  }

  hasEdge(source: number, target: number, type: number): boolean {
    for (let edge = 0; edge < this.edgeCount; edge++)
      if (this.joins(edge, source, target) && isSameLabel(this.typeOfEdge[edge], type)) return true;
    return false;
  }

  addEdge(source: number, target: number, type: number): void {
    this.sourceOf[this.edgeCount] = source;
    this.targetOf[this.edgeCount] = target;
    this.typeOfEdge[this.edgeCount++] = type;
  }
}

export function toGraph(graph: Graph | GraphBuffer): Graph {
  if (!(graph instanceof GraphBuffer)) return graph;
  return {
    directed: graph.directed,
    vertexTypes: graph.typeOfVertex.slice(0, graph.vertexCount),
    sources: graph.sourceOf.slice(0, graph.edgeCount),
    targets: graph.targetOf.slice(0, graph.edgeCount),
    edgeTypes: graph.typeOfEdge.slice(0, graph.edgeCount),
  };
}

/** Copies no array. */
export function counted(graph: Graph | GraphBuffer): CountedGraph {
  if (graph instanceof GraphBuffer) return graph;
  return {
    directed: graph.directed,
    vertexCount: vertexCount(graph),
    edgeCount: edgeCount(graph),
    typeOfVertex: graph.vertexTypes,
    sourceOf: graph.sources,
    targetOf: graph.targets,
    typeOfEdge: graph.edgeTypes,
  };
}
