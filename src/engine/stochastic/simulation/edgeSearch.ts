import type { Graph } from '../../graph/graph';
import { mayMatch } from '../../graph/labels';
import { Matcher, type Visitor } from '../../graph/matching';
import type { Mapping } from '../../graph/morphism';
import type { Meter } from '../../meter';
import type { LiveGraph } from './liveGraph';

/** Finds the matches of a pattern that send one of its edges to a given edge, by searching outwards from there. */
export class EdgeSearch {
  readonly type: number;
  private readonly source: number;
  private readonly target: number;
  private readonly matcher: Matcher;

  constructor(
    private readonly pattern: Graph,
    private readonly edge: number,
    meter: Meter,
  ) {
    this.type = pattern.edgeTypes[edge];
    this.source = pattern.sources[edge];
    this.target = pattern.targets[edge];
    this.matcher = new Matcher(pattern, meter, {
      vertices: [...new Set([this.source, this.target])],
      edges: [edge],
    });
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
    return this.matcher.search(graph, visit);
  }
}
