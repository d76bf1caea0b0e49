import { memoised } from '../../memo';
import type { Graph } from '../graph';
import { toGraph, type GraphBuffer } from './graphBuffer';
import { exactOrder } from './exactOrder';
import { encode } from './key';
import { quickLabeller } from './quickLabeller';

const MOST_REMEMBERED_CHARACTERS = 4_000_000;

/** Canonical keys of small graphs that needed the exact search, under their quick keys. */
const searched = { directed: new Map<string, string>(), undirected: new Map<string, string>() };
let rememberedCharacters = 0;

/** Text that two graphs or buffers share exactly when they are isomorphic. `decode` turns it back into a graph. */
export function canonicalKey(graph: Graph | GraphBuffer): string {
  const quick = quickLabeller.keyOf(graph);
  if (!quick) return exactKey(toGraph(graph));
  if (quick.isCanonical) return quick.text;

  if (rememberedCharacters > MOST_REMEMBERED_CHARACTERS) {
    searched.directed.clear();
    searched.undirected.clear();
    rememberedCharacters = 0;
  }
  return memoised(graph.directed ? searched.directed : searched.undirected, quick.text, () => {
    rememberedCharacters += quick.text.length;
    return exactKey(toGraph(graph));
  });
}

const exactKey = (graph: Graph): string => encode(graph, exactOrder(graph));
