import { emptyGraph, labelsOf, relabelled, sizeOfGraph, UNTYPED, type Graph } from '../graph/graph';
import { mayMatch } from '../graph/labels';
import { isSet } from '../graph/labelSets';
import { asHost } from '../graph/matching';
import { identity } from '../graph/morphism';
import { addsNothing, innerOf, isLeaf, type Pattern } from '../graph/pattern';
import { LISTS } from '../lists';
import type { Meter } from '../meter';
import type { TypedTheory } from '../theory';
import { movedOver } from './movedPatterns';
import { PatternSearch } from './patternSearch';
import type { Conditioned } from './simplification';
import { canOccur } from './validity';

// Whether a condition holds in any graph is undecidable. So this only looks for a small one, in a number of steps that
// is the same on every machine.

const MOST_TRIED = 300;
const MOST_ADDED = 12;

/**
 * A valid graph, with single types, in which a condition holds. It lists the condition's own graph first, and adds only
 * what is required. That none is found proves nothing.
 */
export function graphSatisfying(whole: Conditioned, theory: TypedTheory, meter: Meter): Graph | undefined {
  const bases = [
    [whole.graph, whole.forbid],
    [emptyGraph(theory.directed), theory.constraints],
  ] as const;
  const checks = bases
    .flatMap(([base, patterns]) =>
      patterns.map((pattern) => ({
        pattern,
        search: new PatternSearch(pattern, base, meter),
        given: identity(base),
      })),
    )
    .sort((a, b) => Number(isLeaf(b.pattern)) - Number(isLeaf(a.pattern)));
  let tried = 0;

  /** If a pattern is found in a graph: each way to give it one of the first such pattern's own. A leaf has none. */
  function repairsOf(graph: Graph): Graph[] | undefined {
    const host = asHost(graph);
    for (const { pattern, search, given } of checks) {
      const match = search.matchAt(host, given);
      if (!match) continue;
      return innerOf(pattern)
        .flatMap((inner) => movedOver(inner, graph, match, meter))
        .flatMap((inner) => completionsOf(inner, graph))
        .sort((a, b) => sizeOfGraph(a) - sizeOfGraph(b));
    }
    return undefined;
  }

  function completed(graph: Graph): Graph | undefined {
    const isTooLarge = sizeOfGraph(graph) > sizeOfGraph(whole.graph) + MOST_ADDED;
    if (tried++ >= MOST_TRIED || isTooLarge || !canOccur(graph, theory)) return undefined;
    const options = repairsOf(graph) ?? withFirstSetChosen(graph, theory);
    if (!options) return graph;
    for (const option of options) {
      const found = completed(option);
      if (found) return found;
    }
    return undefined;
  }
  return completed(whole.graph);
}

/** The graphs over `base` that come nearer to holding a pattern. One that is there already needs its own patterns mended. */
const completionsOf = (pattern: Pattern, base: Graph): Graph[] =>
  addsNothing(pattern.graph, base)
    ? innerOf(pattern).flatMap((failing) => innerOf(failing).flatMap((inner) => completionsOf(inner, base)))
    : [pattern.graph];

/** The graph with each type of the first set that it has, if it has one. */
function withFirstSetChosen(graph: Graph, { types }: TypedTheory): Graph[] | undefined {
  for (const list of LISTS) {
    const element = labelsOf(graph, list).findIndex(isSet);
    if (element < 0) continue;
    return [...new Set([...types[list], UNTYPED])]
      .filter((type) => mayMatch(labelsOf(graph, list)[element], type))
      .map((type) => relabelled(graph, (label, own, n) => (own === list && n === element ? type : label)));
  }
  return undefined;
}
