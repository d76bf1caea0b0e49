import { emptyLists } from '@engine/arrays';
import { vertexCount, type Graph } from '@engine/graph/graph';
import { Matcher } from '@engine/graph/matching';
import type { Mapping } from '@engine/graph/morphism';
import { memoised } from '@engine/memo';
import type { Meter } from '@engine/meter';
import type { LiveGraph } from '../liveGraph';
import type { DividedInput } from './dividedInput';
import { matchKey, type MatchKey } from '../matchKey';

/**
 * The number of matches that are not blocked, without a visit to each: the ways to place the parts under some
 * case, less those that a shared pattern blocks, and then the exceptions.
 */
export function countByParts(divided: DividedInput, graph: LiveGraph, meter: Meter): number {
  const { input, cases, shared, exceptions } = divided;
  const forEachMatch = (pattern: Graph, see: (match: Mapping) => unknown) =>
    new Matcher(pattern, meter).search(graph, (match) => void see(match));

  // The matches of each part, by the cases that allow them, with one bit for each case.
  const groups = (cases.at(0) ?? []).map(({ inclusion }, part) => {
    const found = new Map<number, number[][]>();
    forEachMatch(inclusion.from, (match) => {
      const allowing = cases.reduce(
        (bits, parts, n) => (parts[part].isBlocked(graph, match) ? bits : bits | (1 << n)),
        0,
      );
      memoised(found, allowing, () => []).push([...match.vertices]);
    });
    return [...found];
  });
  const placings = (chosen: readonly number[][][], allowing: number): number => {
    if (allowing === 0) return 0;
    if (chosen.length === groups.length) return countDisjoint(chosen, vertexCount(graph), meter);
    return groups[chosen.length].reduce(
      (sum, [bits, sets]) => sum + placings([...chosen, sets], allowing & bits),
      0,
    );
  };
  let count = placings([], 2 ** cases.length - 1);

  const blocked = new Set<MatchKey>();
  const isCounted = (match: Mapping) => !divided.hasConditions || divided.caseOf(graph, match) >= 0;
  for (const pattern of shared)
    forEachMatch(pattern, (match) => isCounted(match) && blocked.add(matchKey(input, match)));
  exceptions.forEach((exception, index) =>
    forEachMatch(exception, (match) => divided.matchWithin(graph, index, match) && count++),
  );
  return count - blocked.size;
}

/** The ways to take a set of vertices from each list, so that no two sets meet. The longest list is only counted. */
function countDisjoint(lists: readonly (readonly number[][])[], vertices: number, meter: Meter): number {
  const [longest, ...others] = lists.toSorted((a, b) => b.length - a.length);
  const setsAt = emptyLists(vertices);
  longest.forEach((set, index) => set.forEach((vertex) => setsAt[vertex].push(index)));

  const count = (depth: number, taken: readonly number[]): number => {
    meter.tick();
    if (depth === others.length)
      return longest.length - new Set(taken.flatMap((vertex) => setsAt[vertex])).size;
    return others[depth]
      .filter((set) => !set.some((vertex) => taken.includes(vertex)))
      .reduce((sum, set) => sum + count(depth + 1, [...taken, ...set]), 0);
  };
  return count(0, []);
}
