import { isSameLabel } from '../../graph/labels';
import { edgesAt, type Host } from '../../graph/matching';
import { paired } from './matchKey';
import { NumberTable } from './numberTable';

/** How many edges of one type join each two vertices. In a dense graph it spares a walk along a vertex's edges. */
export class EdgeTally {
  private readonly counts = new NumberTable();

  constructor(
    private readonly graph: Host,
    type: number,
  ) {
    // By the lists of vertices, which lack the edges of one that is changing its type.
    for (const vertex of graph.vertexTypes.keys())
      for (const edge of edgesAt(graph, vertex))
        if (isSameLabel(graph.edgeTypes[edge], type) && graph.sources[edge] === vertex) this.add(edge, 1);
  }

  between(source: number, target: number): number {
    return this.counts.get(this.keyOf(source, target));
  }

  add(edge: number, amount: 1 | -1): void {
    const key = this.keyOf(this.graph.sources[edge], this.graph.targets[edge]);
    this.counts.set(key, this.counts.get(key) + amount);
  }

  private keyOf(source: number, target: number): number {
    return this.graph.directed || source < target ? paired(source, target) : paired(target, source);
  }
}
