import type { Graph } from '../graph';

/**
 * A graph that is built only to get its key, which happens once for each overlap and match. One draft is written
 * over again and again, so nothing is allocated. Its arrays may be longer than its counts, so only
 * `canonicalKey` and `writeQuickKey` may take it for a graph.
 */
export class Draft {
  directed = true;
  vertexCount = 0;
  edgeCount = 0;
  readonly vertexTypes: number[] = [];
  readonly sources: number[] = [];
  readonly targets: number[] = [];
  readonly edgeTypes: number[] = [];

  clear(directed: boolean): this {
    this.directed = directed;
    this.vertexCount = this.edgeCount = 0;
    return this;
  }

  addVertex(type: number): number {
    this.vertexTypes[this.vertexCount] = type;
    return this.vertexCount++;
  }

  addEdge(source: number, target: number, type: number): void {
    this.sources[this.edgeCount] = source;
    this.targets[this.edgeCount] = target;
    this.edgeTypes[this.edgeCount++] = type;
  }

  toGraph(): Graph {
    const { directed, vertexCount, edgeCount } = this;
    return {
      directed,
      vertexTypes: this.vertexTypes.slice(0, vertexCount),
      sources: this.sources.slice(0, edgeCount),
      targets: this.targets.slice(0, edgeCount),
      edgeTypes: this.edgeTypes.slice(0, edgeCount),
    };
  }
}
