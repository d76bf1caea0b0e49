import type { Graph } from '../graph';
import { NONE } from '../morphism';
import { Core } from './core';
import { counted, type CountedGraph, type GraphBuffer } from './graphBuffer';
import { mix } from './hash';
import { KeyWriter } from './key';
import type { KeyTable } from './keyTable';

/** The quick search knows no automorphisms, so it leaves a very symmetric core to the exact one. */
const MOST_NODES = 24;

/** A key that is not canonical stands for the graph, but an isomorphic graph may get another. */
interface QuickKey {
  readonly text: string;
  readonly isCanonical: boolean;
}

/** Isomorphic graphs have the same outcome. */
type Outcome = 'canonical' | 'not canonical' | 'no key';

/**
 * The shortcut to the canonical labelling of a small graph. It runs once for each overlap and match, and so works in
 * buffers that it owns. Each method starts afresh and hands out no buffer, so calls may come in any order.
 */
class QuickLabeller {
  private readonly core = new Core();
  private readonly writer = new KeyWriter();

  keyOf(graph: Graph | GraphBuffer): QuickKey | undefined {
    const outcome = this.writeKey(counted(graph));
    return outcome === 'no key'
      ? undefined
      : { text: this.writer.text(), isCanonical: outcome === 'canonical' };
  }

  /** The number of the canonical key in `table`, with no string made. `NONE` if the shortcut does not find that key. */
  entryOf(graph: Graph | GraphBuffer, table: KeyTable): number {
    return this.writeKey(counted(graph)) === 'canonical' ? table.entryOf(this.writer) : NONE;
  }

  /** The orbit of each vertex, if that takes no search. */
  orbitsOf(given: Graph | GraphBuffer): number[] | undefined {
    const { core } = this;
    const graph = counted(given);
    return core.load(graph) && core.refine(graph) === NONE ? core.orbits(graph) : undefined;
  }

  private writeKey(graph: CountedGraph): Outcome {
    const { core } = this;
    if (!core.load(graph)) return 'no key';
    const tied = core.refine(graph);
    if (tied !== NONE) return this.searchTies(graph, tied);
    this.writer.write(graph, core.fullOrder());
    return 'canonical';
  }

  /** Singles out each vertex of a tie in turn, and writes the least key that this leads to. */
  private searchTies(graph: CountedGraph, firstTied: number): Outcome {
    const { core, writer } = this;
    const { hashes, order, size } = core;
    let best: { key: string; order: Int32Array } | undefined;
    let nodes = 0;
    const explore = (tied: number, depth: number): void => {
      if (tied === NONE || depth > size) {
        if (tied !== NONE) nodes = Infinity;
        const key = writer.write(graph, core.fullOrder()).text();
        if (!best || key < best.key) best = { key, order: order.slice(0, graph.vertexCount) };
        return;
      }
      const saved = hashes.slice(0, graph.vertexCount);
      for (const vertex of order.slice(0, size)) {
        if (saved[vertex] !== saved[tied] || (++nodes > MOST_NODES && best)) continue;
        hashes.set(saved);
        hashes[vertex] = mix(saved[vertex], depth);
        explore(core.refine(graph), depth + 1);
      }
    };
    explore(firstTied, 0);
    writer.write(graph, best?.order ?? order);
    return nodes > MOST_NODES ? 'not canonical' : 'canonical';
  }
}

export const quickLabeller = new QuickLabeller();
