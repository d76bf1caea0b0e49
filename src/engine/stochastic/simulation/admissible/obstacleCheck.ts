import { edgeCount, incidentEdges, joins, vertexCount, type Graph } from '@engine/graph/graph';
import { Matcher, MOST_EDGES_WALKED } from '@engine/graph/matching';
import { identity, type Mapping } from '@engine/graph/morphism';
import type { Meter } from '@engine/meter';
import type { LiveGraph } from '../liveGraph';

export type MatchTest = (graph: LiveGraph, match: Mapping) => boolean;

/** What can block a match of some graph. */
export interface Conditions {
  /** Each lists the elements of that graph first. */
  readonly forbidden: readonly Graph[];
  /** The vertices at which no edge may dangle. */
  readonly deleted: readonly number[];
}

export const canBlock = ({ forbidden, deleted }: Conditions): boolean =>
  forbidden.length + deleted.length > 0;

/** Whether a match of `base` is blocked. */
export function obstacleCheck(base: Graph, { forbidden, deleted }: Conditions, meter: Meter): MatchTest {
  const degrees = incidentEdges(base).map(({ length }) => length);
  const tests = forbidden.map((pattern) => extensionTest(base, pattern, meter));
  return (graph, match) => {
    for (const vertex of deleted)
      if (graph.incident[match.vertices[vertex]].length > degrees[vertex]) return true;
    for (const extendsTo of tests) if (extendsTo(graph, match)) return true;
    return false;
  };
}

function extensionTest(base: Graph, pattern: Graph, meter: Meter): MatchTest {
  const matcher = new Matcher(pattern, meter, identity(base));
  // A vertex with too few edges spares the search, and a free agent has none.
  const degrees = incidentEdges(pattern)
    .slice(0, vertexCount(base))
    .map(({ length }) => length);
  const search: MatchTest = (graph, match) => {
    for (let vertex = 0; vertex < degrees.length; vertex++)
      if (graph.incident[match.vertices[vertex]].length < degrees[vertex]) return false;
    return matcher.extend(graph, match);
  };
  const added = edgeCount(base);
  if (vertexCount(pattern) > vertexCount(base) || edgeCount(pattern) !== added + 1) return search;

  const [source, target, type] = [pattern.sources[added], pattern.targets[added], pattern.edgeTypes[added]];
  const { length: parallels } = pattern.edgeTypes.filter(
    (other, edge) => other === type && joins(pattern, edge, source, target),
  );
  return (graph, match) => {
    const from = match.vertices[source];
    const to = match.vertices[target];
    return Math.min(graph.incident[from].length, graph.incident[to].length) <= MOST_EDGES_WALKED
      ? search(graph, match)
      : graph.countEdges(from, to, type) >= parallels;
  };
}
