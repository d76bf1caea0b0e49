import type { Arrow, ImportCollector } from './collector';

export const arrowWith = (hasHeadAtSource: boolean, hasHeadAtTarget: boolean): Arrow =>
  hasHeadAtSource ? (hasHeadAtTarget ? 'both' : 'back') : hasHeadAtTarget ? 'forward' : 'none';

/** Directs edges as they are drawn. What two heads mean shows only once all edges are known. */
export function followArrowheads(collector: ImportCollector): void {
  const { graphs, directions, warnings } = collector;
  for (const { edges } of graphs)
    for (const edge of edges) {
      if (edge.arrow === 'back') [edge.source, edge.target] = [edge.target, edge.source];
      if (edge.arrow && edge.arrow !== 'both') directions.add(edge.arrow !== 'none');
    }
  const isDirected = directions.has(true);
  for (const graph of graphs)
    for (const { source, target, type } of graph.edges.filter(({ arrow }) => arrow === 'both')) {
      warnings.add(
        `an edge with an arrowhead at each end was read as ${isDirected ? 'two edges, one each way' : 'undirected'}.`,
      );
      if (!isDirected) directions.add(false);
      else if (source !== target) collector.addEdge(graph, { source: target, target: source, type });
    }
}
