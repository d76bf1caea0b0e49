import { compile } from '../compile/compile';
import { decode } from '../graph/canonical/key';
import type { Graph } from '../graph/graph';
import { asHost, stop } from '../graph/matching';
import type { Meter } from '../meter';
import { observable } from '../rewriting/rule';
import { plainTheory } from '../theory';

/** Tells whether a state holds a pattern. */
export function holding(pattern: Graph, meter: Meter): (key: string) => boolean {
  const finder = compile(observable(pattern), plainTheory(pattern.directed), meter);
  return (key) => finder.forEachMatch(asHost(decode(key, pattern.directed)), stop);
}
