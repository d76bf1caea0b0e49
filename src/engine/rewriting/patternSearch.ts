import { edgeCount, incidentEdges, joins, labelsOf, vertexCount, type Graph } from '../graph/graph';
import { isSameLabel, mayMatch } from '../graph/labels';
import { isSet } from '../graph/labelSets';
import {
  copyMapping,
  Matcher,
  MOST_EDGES_WALKED,
  STOP,
  type Host,
  type Matches,
  type Visitor,
  stop,
} from '../graph/matching';
import { identity, type Mapping } from '../graph/morphism';
import { innerOf, isLeaf, narrowedIn, narrows, type Pattern } from '../graph/pattern';
import { byList, LISTS } from '../lists';
import type { Meter } from '../meter';

/** Finds a pattern at matches of its base. */
export class PatternSearch {
  /** The searches for its own patterns. */
  readonly inner: readonly PatternSearch[];
  private readonly matcher: Matcher;
  private readonly graph: Graph;
  private readonly narrowed?: Mapping;
  private readonly degrees: readonly number[] = [];
  /** Where the pattern adds just one edge: that edge, and how many like it the pattern has. */
  private readonly single?: Record<'source' | 'target' | 'type' | 'parallels', number>;

  constructor(pattern: Pattern, base: Graph, meter: Meter, matches: Matches = 'injective') {
    const graph = (this.graph = pattern.graph);
    const kind = matches === 'injective' && isLeaf(pattern) ? 'existence' : matches;
    this.matcher = new Matcher(graph, meter, identity(base), kind);
    this.inner = innerOf(pattern).map((inner) => new PatternSearch(inner, graph, meter, matches));
    if (narrows(graph, base)) this.narrowed = narrowedIn(graph, base);
    if (matches === 'any') return;
    this.degrees = incidentEdges(graph)
      .slice(0, vertexCount(base))
      .map(({ length }) => length);
    const added = edgeCount(base);
    if (!isLeaf(pattern) || graph.edgeTypes.some(isSet)) return;
    if (vertexCount(graph) > vertexCount(base) || edgeCount(graph) !== added + 1) return;
    const [source, target, type] = [graph.sources[added], graph.targets[added], graph.edgeTypes[added]];
    const { length: parallels } = graph.edgeTypes.filter(
      (other, edge) => isSameLabel(other, type) && joins(graph, edge, source, target),
    );
    this.single = { source, target, type, parallels };
  }

  isFoundAt(host: Host, match: Mapping): boolean {
    const { single } = this;
    if (!this.mayExtend(host, match)) return false;
    if (single && host.countEdges) {
      const from = match.vertices[single.source];
      const to = match.vertices[single.target];
      if (Math.min(host.degreeOf(from), host.degreeOf(to)) > MOST_EDGES_WALKED)
        return host.countEdges(from, to, single.type) >= single.parallels;
    }
    return this.matcher.extend(host, match, this.stopIfClear(host));
  }

  /** The match of the whole pattern, if it is found. */
  matchAt(host: Host, match: Mapping): Mapping | undefined {
    return this.extend(host, match, this.stopIfClear(host)) ? copyMapping(this.matcher.match) : undefined;
  }

  /** The images of what the pattern adds or narrows, if it is found. */
  witnessAt(host: Host, match: Mapping): Mapping | undefined {
    const whole = this.matchAt(host, match);
    if (!whole) return undefined;
    return byList((list) => [
      ...new Set([
        ...(this.narrowed?.[list] ?? []).map((element) => match[list][element]),
        ...whole[list].slice(match[list].length),
      ]),
    ]);
  }

  /** Visits the extensions to its graph, whatever its own patterns say. Returns whether the visitor has stopped. */
  extend(host: Host, match: Mapping, visit: Visitor): boolean {
    return this.mayExtend(host, match) && this.matcher.extend(host, match, visit);
  }

  private mayExtend(host: Host, match: Mapping): boolean {
    const { degrees, narrowed, graph } = this;
    // A vertex with too few edges spares the search, and a free agent has none.
    for (let vertex = 0; vertex < degrees.length; vertex++)
      if (host.degreeOf(match.vertices[vertex]) < degrees[vertex]) return false;
    return (
      !narrowed ||
      LISTS.every((list) =>
        narrowed[list].every((n) => mayMatch(labelsOf(graph, list)[n], labelsOf(host, list)[match[list][n]])),
      )
    );
  }

  private stopIfClear(host: Host): Visitor {
    if (this.inner.length === 0) return stop;
    return (whole) => (this.inner.some((search) => search.isFoundAt(host, whole)) ? undefined : STOP);
  }
}
