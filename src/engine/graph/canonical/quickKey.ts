import { edgeCount, vertexCount, type Graph } from '../graph';
import { NONE } from '../morphism';
import { findCore, order, refine } from './core';
import { Draft } from './draft';
import { KeyWriter } from './key';
import { appendTrees, hashes, peelTrees } from './pendantTrees';
import { mix, MOST_EDGES, MOST_VERTICES } from './scratch';

/** The quick search knows no automorphisms, so it leaves a very symmetric core to the exact one. */
const MOST_NODES = 24;

/** Holds what `writeQuickKey` wrote last. */
export const quickKey = new KeyWriter();

/**
 * The first two are canonical. A key that is merely `spelt` stands for the graph, but an isomorphic graph may get
 * another. The outcome itself is the same for isomorphic graphs.
 */
export type Outcome = 'direct' | 'searched' | 'spelt' | 'too large';

/** The shortcut to the key of a small graph or draft. */
export function writeQuickKey(graph: Graph): Outcome {
  const isDraft = graph instanceof Draft;
  const size = isDraft ? graph.vertexCount : vertexCount(graph);
  const edges = isDraft ? graph.edgeCount : edgeCount(graph);
  if (size > MOST_VERTICES || edges > MOST_EDGES) return 'too large';
  const isSound = peelTrees(graph, size, edges);
  const coreSize = findCore(graph, size, edges);
  if (coreSize === undefined || !isSound) return 'too large';
  const tied = refine(graph);
  if (tied !== NONE) return searchTies(graph, tied, { size, edges, coreSize });
  appendTrees(order, coreSize);
  quickKey.write(graph, order, size, edges);
  return 'direct';
}

/** Singles out each vertex of a tie in turn, and writes the least key that this leads to. */
function searchTies(
  graph: Graph,
  firstTied: number,
  { size, edges, coreSize }: Record<'size' | 'edges' | 'coreSize', number>,
): Outcome {
  let best: { key: string; order: Int32Array } | undefined;
  let nodes = 0;
  const explore = (tied: number, depth: number): void => {
    if (tied === NONE || depth > coreSize) {
      if (tied !== NONE) nodes = Infinity;
      appendTrees(order, coreSize);
      const key = quickKey.write(graph, order, size, edges).text();
      if (!best || key < best.key) best = { key, order: order.slice(0, size) };
      return;
    }
    const saved = hashes.slice(0, size);
    for (const vertex of order.slice(0, coreSize)) {
      if (saved[vertex] !== saved[tied] || (++nodes > MOST_NODES && best)) continue;
      hashes.set(saved);
      hashes[vertex] = mix(saved[vertex], depth);
      explore(refine(graph), depth + 1);
    }
  };
  explore(firstTied, 0);
  quickKey.write(graph, best?.order ?? order, size, edges);
  return nodes > MOST_NODES ? 'spelt' : 'searched';
}
