import { memoised } from '@engine/memo';
import { mergesParallels, type Theory } from '@engine/theory';
import { parallelKey, type Figure } from './figure';

const merged = { directed: new WeakMap<Figure, Figure>(), undirected: new WeakMap<Figure, Figure>() };

/** A drawn graph as rules act on it: where parallel edges merge, with just the first of each type between two vertices. */
export function asStart(graph: Figure, theory: Pick<Theory, 'directed' | 'parallelEdges'>): Figure {
  if (!mergesParallels(theory)) return graph;
  return memoised(merged[theory.directed ? 'directed' : 'undirected'], graph, () => {
    const seen = new Set<string>();
    const edges = graph.edges.filter(
      (edge) => seen.size < seen.add(parallelKey(edge, theory.directed, true)).size,
    );
    return edges.length === graph.edges.length ? graph : { ...graph, edges };
  });
}
