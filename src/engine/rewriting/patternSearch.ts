import { edgeCount, incidentEdges, joins, vertexCount, type Graph } from '../graph/graph';
import { isSameLabel } from '../graph/labels';
import { Matcher, MOST_EDGES_WALKED, type Host } from '../graph/matching';
import { identity, type Mapping } from '../graph/morphism';
import type { Meter } from '../meter';

/** Extends matches of a base to a pattern, which lists the elements of the base first. */
export class PatternSearch {
  private readonly matcher: Matcher;
  private readonly degrees: readonly number[];
  /** Where the pattern adds just one edge: that edge, and how many like it the pattern has. */
  private readonly single?: Record<'source' | 'target' | 'type' | 'parallels', number>;

  constructor(pattern: Graph, base: Graph, meter: Meter) {
    this.matcher = new Matcher(pattern, meter, identity(base));
    this.degrees = incidentEdges(pattern)
      .slice(0, vertexCount(base))
      .map(({ length }) => length);
    const added = edgeCount(base);
    if (vertexCount(pattern) > vertexCount(base) || edgeCount(pattern) !== added + 1) return;
    const [source, target, type] = [pattern.sources[added], pattern.targets[added], pattern.edgeTypes[added]];
    const { length: parallels } = pattern.edgeTypes.filter(
      (other, edge) => isSameLabel(other, type) && joins(pattern, edge, source, target),
    );
    this.single = { source, target, type, parallels };
  }

  isFoundAt(host: Host, match: Mapping): boolean {
    const { degrees, single } = this;
    // A vertex with too few edges spares the search, and a free agent has none.
    for (let vertex = 0; vertex < degrees.length; vertex++)
      if (host.incident[match.vertices[vertex]].length < degrees[vertex]) return false;
    if (single && host.countEdges) {
      const from = match.vertices[single.source];
      const to = match.vertices[single.target];
      if (Math.min(host.incident[from].length, host.incident[to].length) > MOST_EDGES_WALKED)
        return host.countEdges(from, to, single.type) >= single.parallels;
    }
    return this.matcher.extend(host, match);
  }

  /** The images of what the pattern adds, if it is found. */
  witnessAt(host: Host, match: Mapping): Mapping | undefined {
    if (!this.matcher.extend(host, match)) return undefined;
    const { vertices, edges } = this.matcher.match;
    return { vertices: vertices.slice(match.vertices.length), edges: edges.slice(match.edges.length) };
  }
}
