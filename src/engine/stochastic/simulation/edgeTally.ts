import type { Graph } from '../../graph/graph';
import { isSameLabel } from '../../graph/labels';
import { paired } from './matchKey';
import { NumberTable } from './numberTable';

/** How many edges of one type join each two vertices. In a dense graph it spares a walk along a vertex's edges. */
export class EdgeTally {
  private readonly counts = new NumberTable();

  constructor(
    private readonly graph: Graph,
    type: number,
  ) {
    graph.edgeTypes.forEach((found, edge) => {
      if (isSameLabel(found, type)) this.add(edge, 1);
    });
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
