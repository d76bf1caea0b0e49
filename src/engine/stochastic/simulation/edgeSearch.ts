import { sizeOfGraph, type Graph } from '../../graph/graph';
import { mayMatch } from '../../graph/labels';
import { Matcher, STOP, type Visitor } from '../../graph/matching';
import type { Mapping } from '../../graph/morphism';
import type { Meter } from '../../meter';
import type { LiveGraph } from './liveGraph';

/** Finds the matches of a pattern that send one of its edges to a given edge, by searching outwards from there. */
export class EdgeSearch {
  readonly type: number;
  private readonly source: number;
  private readonly target: number;
  private readonly matcher: Matcher;
  /** Whether the edge with its ends is all of the pattern, as it most often is. */
  private readonly isWhole: boolean;

  constructor(
    private readonly pattern: Graph,
    private readonly edge: number,
    meter: Meter,
  ) {
    this.type = pattern.edgeTypes[edge];
    this.source = pattern.sources[edge];
    this.target = pattern.targets[edge];
    const ends = [...new Set([this.source, this.target])];
    this.matcher = new Matcher(pattern, meter, { vertices: ends, edges: [edge] });
    this.isWhole = sizeOfGraph(pattern) === ends.length + 1;
  }

  /** The match at which a visitor has stopped the search. */
  get match(): Mapping {
    return this.matcher.match;
  }

  from(graph: LiveGraph, image: number, visit: Visitor): void {
    const source = graph.sources[image];
    const target = graph.targets[image];
    if (!mayMatch(this.type, graph.edgeTypes[image])) return;
    if ((source === target) !== (this.source === this.target)) return;
    this.matcher.match.edges[this.edge] = image;
    const hasStopped = this.between(graph, source, target, visit);
    if (!hasStopped && !graph.directed && source !== target) this.between(graph, target, source, visit);
  }

  private between(graph: LiveGraph, source: number, target: number, visit: Visitor): boolean {
    const { vertexTypes } = this.pattern;
    if (!mayMatch(vertexTypes[this.source], graph.vertexTypes[source])) return false;
    if (!mayMatch(vertexTypes[this.target], graph.vertexTypes[target])) return false;
    const { vertices } = this.matcher.match;
    vertices[this.source] = source;
    vertices[this.target] = target;
    return this.isWhole ? visit(this.matcher.match) === STOP : this.matcher.search(graph, visit);
  }
}
