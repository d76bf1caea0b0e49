import { emptyGraph, labelsOf, LISTS, relabelled, sizeOfGraph, UNTYPED, type Graph } from '../graph/graph';
import { mayMatch } from '../graph/labels';
import { isSet } from '../graph/labelSets';
import { asHost } from '../graph/matching';
import { identity } from '../graph/morphism';
import { addsNothing, innerOf, isLeaf } from '../graph/pattern';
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
 * Valid graphs, with single types, in which a condition holds. Each lists the condition's own graph first, and has no
 * more than is required. That none is found proves nothing.
 */
export function* graphsSatisfying(
  whole: Conditioned,
  theory: TypedTheory,
  meter: Meter,
): Generator<Graph, undefined> {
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

  /** Each way to make a graph free of the first pattern that is found in it. A leaf has none. */
  function repairsOf(graph: Graph): Graph[] | undefined {
    const host = asHost(graph);
    for (const { pattern, search, given } of checks) {
      const match = search.matchAt(host, given);
      if (!match) continue;
      return innerOf(pattern)
        .flatMap((inner) => movedOver({ graph: inner.graph }, graph, match, meter))
        .map((repair) => repair.graph)
        .sort((a, b) => sizeOfGraph(a) - sizeOfGraph(b));
    }
    return undefined;
  }

  function* from(graph: Graph): Generator<Graph, undefined> {
    if (tried++ >= MOST_TRIED || sizeOfGraph(graph) > sizeOfGraph(whole.graph) + MOST_ADDED) return;
    if (!canOccur(graph, theory)) return;
    const repairs = repairsOf(graph);
    // An inner pattern that is there already, but fails by its own condition, is not mended by being asked for again.
    const next = repairs?.filter((repair) => !addsNothing(repair, graph));
    const choices = repairs?.length === 0 ? [] : next?.length ? next : withFirstSetChosen(graph, theory);
    if (choices) for (const choice of choices) yield* from(choice);
    else if (!repairs) yield graph;
  }
  yield* from(whole.graph);
}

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
