import { compile } from '../compile/compile';
import { decode } from '../graph/canonical/key';
import type { Graph } from '../graph/graph';
import { asHost, stop } from '../graph/matching';
import type { Meter } from '../meter';
import { observable } from '../rewriting/rule';
import { plainTheory } from '../theory';

/** Tells whether a graph holds a pattern. */
export function occurringIn(pattern: Graph, meter: Meter): (graph: Graph) => boolean {
  const finder = compile(observable(pattern), plainTheory(pattern.directed), meter);
  return (graph) => finder.forEachMatch(asHost(graph), stop);
}

/** The same for a state. */
export function holding(pattern: Graph, meter: Meter): (key: string) => boolean {
  const occursIn = occurringIn(pattern, meter);
  return (key) => occursIn(decode(key, pattern.directed));
}
