import { remembered } from '../../memory';
import { edgeCount, vertexCount, type Graph } from '../graph';
import { Draft } from './draft';
import { exactOrder } from './exactOrder';
import { encode } from './key';
import { quickOrder } from './quickOrder';

const MOST_REMEMBERED_CHARACTERS = 8_000_000;

/** Canonical keys of small graphs that needed the exact search, under their keys in quick order. */
const searched = { directed: new Map<string, string>(), undirected: new Map<string, string>() };
let rememberedCharacters = 0;

/** Text that two graphs share exactly when they are isomorphic. `decode` turns it back into a graph. */
export const canonicalKey = (graph: Graph): string => keyOf(graph, vertexCount(graph), edgeCount(graph));

/** The canonical key of the graph that has been drafted. */
export const draftKey = (draft: Draft): string => keyOf(draft, draft.vertexCount, draft.edgeCount);

function keyOf(graph: Graph, size: number, edges: number): string {
  const quick = quickOrder(graph, size, edges);
  if (!quick) return exactKey(graph);
  const quickKey = encode(graph, quick.order, edges);
  if (quick.isCanonical) return quickKey;

  const memory = graph.directed ? searched.directed : searched.undirected;
  const known = memory.get(quickKey);
  if (known !== undefined) return known;
  rememberedCharacters += quickKey.length;
  if (rememberedCharacters > MOST_REMEMBERED_CHARACTERS) {
    searched.directed.clear();
    searched.undirected.clear();
    rememberedCharacters = 0;
  }
  return remembered(memory, quickKey, () => exactKey(graph));
}

function exactKey(graph: Graph): string {
  const whole = graph instanceof Draft ? graph.toGraph() : graph;
  return encode(whole, exactOrder(whole));
}
