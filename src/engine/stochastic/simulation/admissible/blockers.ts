import type { Graph } from '@engine/graph/graph';
import type { Mapping } from '@engine/graph/morphism';
import type { Meter } from '@engine/meter';
import { Admissibility } from '@engine/rewriting/admissibility';
import { observable } from '@engine/rewriting/rule';
import type { LiveGraph } from '../liveGraph';

export type MatchTest = (graph: LiveGraph, match: Mapping) => boolean;

/** What can block a match of some graph. */
export interface Blockers {
  /** Each lists the elements of that graph first. */
  readonly forbidden: readonly Graph[];
  /** The vertices at which no edge may dangle. */
  readonly deleted: readonly number[];
}

export const canBlock = ({ forbidden, deleted }: Blockers): boolean => forbidden.length + deleted.length > 0;

/** Whether a match of `base` is blocked. */
export function blockedTest(base: Graph, { forbidden, deleted }: Blockers, meter: Meter): MatchTest {
  if (!canBlock({ forbidden, deleted })) return () => false;
  const admissibility = new Admissibility(base, observable(base, forbidden).condition, deleted, meter);
  return (graph, match) => !admissibility.admits(graph, match);
}
