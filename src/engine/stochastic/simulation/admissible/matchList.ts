import { range } from '@engine/arrays';
import { components } from '@engine/graph/components';
import { edgeCount, incidentEdges, joins, sizeOfGraph, vertexCount, type Graph } from '@engine/graph/graph';
import { Matcher, STOP, type Visitor } from '@engine/graph/matching';
import { subgraph, type Mapping } from '@engine/graph/morphism';
import type { Meter } from '@engine/meter';
import { mayMatch } from '../../../graph/labels';
import { EdgeSearch } from '../edgeSearch';
import type { EdgeWatcher, LiveGraph, VertexWatcher } from '../liveGraph';
import type { Random } from '../random';
import { matchKey, type MatchKey } from '../matchKey';
import { NumberTable } from '../numberTable';
import type { Blockers, MatchTest } from './blockers';

/** The work that some lists may still do, in matches visited. Once it is overdrawn, they are no longer complete. */
export interface Budget {
  left: number;
}

/** A search to run when an edge comes or goes. */
interface Reaction {
  readonly search: EdgeSearch;
  readonly visit: Visitor;
  readonly isConnected: boolean;
}

/** A search from a vertex of the pattern, for when its image has just so many edges. */
interface VertexSearch {
  readonly vertex: number;
  readonly degree: number;
  readonly matcher: Matcher;
}

/** A longer list would take too much memory. */
const MOST_LISTED = 2_000_000;

/**
 * Lists every match of a pattern that is not blocked, and perhaps some more. A match is put
 * in when it appears, and whenever an edge goes that may have blocked it. One that does not belong is taken out when
 * it is drawn, or sooner where that costs no search of its own.
 */
export class MatchList implements EdgeWatcher, VertexWatcher {
  size = 0;
  /** The images of the vertices and then of the edges, for one match after another. What lies beyond `size` is stale. */
  private readonly images: number[] = [];
  private readonly keys: MatchKey[] = [];
  /** Where each match stands, counted from 1. */
  private readonly places = new NumberTable();
  private readonly drawn: { readonly vertices: number[]; readonly edges: number[] };
  private readonly whenEdgeComes: Reaction[] = [];
  private readonly whenEdgeGoes: Reaction[] = [];
  /** Any other vertex completes a match through one of its edges. */
  private readonly bareVertices: readonly VertexSearch[];
  private readonly deletedVertices: readonly VertexSearch[];
  private readonly isConnected: boolean;

  constructor(
    private readonly pattern: Graph,
    { forbidden, deleted }: Blockers,
    private readonly isBlocked: MatchTest,
    private readonly budget: Budget,
    private readonly meter: Meter,
  ) {
    this.drawn = { vertices: range(vertexCount(pattern)), edges: range(edgeCount(pattern)) };
    this.isConnected = components(pattern).length === 1;
    const incident = incidentEdges(pattern);
    const searchFrom = (vertex: number) => ({
      vertex,
      degree: incident[vertex].length,
      matcher: new Matcher(pattern, meter, { vertices: [vertex], edges: [] }),
    });
    this.bareVertices = this.drawn.vertices.filter((vertex) => incident[vertex].length === 0).map(searchFrom);
    this.deletedVertices = deleted.map(searchFrom);
    const reaction = (graph: Graph, edge: number, visit: Visitor) => ({
      search: new EdgeSearch(graph, edge, meter),
      visit,
      isConnected: components(graph).length === 1,
    });
    for (const edge of this.drawn.edges) this.whenEdgeComes.push(reaction(pattern, edge, this.add));
    for (const graph of forbidden) {
      for (const edge of range(edgeCount(graph)).slice(edgeCount(pattern))) {
        const { from: trimmed, edges } = withoutBranches(graph, vertexCount(pattern), edge);
        this.whenEdgeGoes.push(reaction(trimmed, edges.indexOf(edge), this.add));
        if (edgeCount(trimmed) === edgeCount(graph))
          this.whenEdgeComes.push(reaction(graph, edge, this.remove));
      }
    }
  }

  fill(graph: LiveGraph): void {
    new Matcher(this.pattern, this.meter).search(graph, (match) =>
      this.isBlocked(graph, match) ? this.spend(1) : this.add(match),
    );
  }

  /** Gives each unblocked match with the chance 1 / `size`, and otherwise nothing. The mapping is reused. */
  draw(graph: LiveGraph, random: Random): Mapping | undefined {
    const { drawn, images } = this;
    const { vertices, edges } = drawn;
    let at = Math.floor(random() * this.size) * (vertices.length + edges.length);
    for (let vertex = 0; vertex < vertices.length; vertex++) vertices[vertex] = images[at++];
    for (let edge = 0; edge < edges.length; edge++) edges[edge] = images[at++];
    if (isMatch(this.pattern, graph, drawn) && !this.isBlocked(graph, drawn)) return drawn;
    this.remove(drawn);
    return undefined;
  }

  edgeChanged(graph: LiveGraph, edge: number, sign: 1 | -1): void {
    const reactions = sign > 0 ? this.whenEdgeComes : this.whenEdgeGoes;
    for (let n = 0; n < reactions.length; n++) {
      const { search, visit, isConnected } = reactions[n];
      if (!mayMatch(search.type, graph.edgeTypes[edge])) continue;
      // A further component is looked for among all vertices.
      if (this.spend(isConnected ? 1 : vertexCount(graph)) !== STOP) search.from(graph, edge, visit);
    }
    if (this.deletedVertices.length > 0) this.danglingChanged(graph, edge, sign);
  }

  /** With this edge and no other to spare, it alone decides whether a deletion leaves an edge dangling. */
  private danglingChanged(graph: LiveGraph, edge: number, sign: 1 | -1): void {
    for (const search of this.deletedVertices) {
      for (const end of [graph.sources[edge], graph.targets[edge]])
        if (graph.degreeOf(end) === search.degree + 1)
          this.searchAt(graph, end, search, sign > 0 ? this.remove : this.add);
    }
  }

  vertexAdded(graph: LiveGraph, image: number): void {
    for (const search of this.bareVertices) this.searchAt(graph, image, search, this.add);
  }

  private searchAt(graph: LiveGraph, image: number, { vertex, matcher }: VertexSearch, visit: Visitor): void {
    if (!mayMatch(this.pattern.vertexTypes[vertex], graph.vertexTypes[image])) return;
    matcher.match.vertices[vertex] = image;
    if (this.spend(this.isConnected ? 1 : vertexCount(graph)) !== STOP) matcher.search(graph, visit);
  }

  private readonly add: Visitor = (match) => {
    const { pattern, images, keys, places } = this;
    const key = matchKey(pattern, match);
    if (places.get(key) === 0) {
      let at = this.size * sizeOfGraph(pattern);
      for (let vertex = 0; vertex < vertexCount(pattern); vertex++) images[at++] = match.vertices[vertex];
      for (let edge = 0; edge < edgeCount(pattern); edge++) images[at++] = match.edges[edge];
      keys[this.size] = key;
      places.set(key, ++this.size);
    }
    return this.spend(this.size > MOST_LISTED ? Infinity : 1);
  };

  /** The last match moves into the gap. */
  private readonly remove: Visitor = (match) => {
    const { pattern, images, keys, places } = this;
    const key = matchKey(pattern, match);
    const place = places.get(key) - 1;
    if (place >= 0) {
      const width = sizeOfGraph(pattern);
      const last = --this.size;
      for (let n = 0; n < width; n++) images[place * width + n] = images[last * width + n];
      keys[place] = keys[last];
      places.set(keys[place], place + 1);
      places.set(key, 0);
    }
    return this.spend(1);
  };

  private spend(work: number): typeof STOP | undefined {
    return (this.budget.left -= work) < 0 ? STOP : undefined;
  }
}

/** Whether the slots that were once a match still are one. */
function isMatch(pattern: Graph, graph: LiveGraph, { vertices, edges }: Mapping): boolean {
  const { vertexTypes, edgeTypes, sources, targets } = pattern;
  for (let vertex = 0; vertex < vertices.length; vertex++)
    if (!mayMatch(vertexTypes[vertex], graph.vertexTypes[vertices[vertex]])) return false;
  for (let edge = 0; edge < edges.length; edge++) {
    if (!mayMatch(edgeTypes[edge], graph.edgeTypes[edges[edge]])) return false;
    if (!joins(graph, edges[edge], vertices[sources[edge]], vertices[targets[edge]])) return false;
  }
  return true;
}

/**
 * A forbidden pattern without the branches that lead neither to `edge` nor to its first `fixed` vertices. They do not
 * help to find the match that the edge blocks, and at a hub they could be placed in very many ways.
 */
function withoutBranches(pattern: Graph, fixed: number, edge: number) {
  const { sources, targets } = pattern;
  const incident = incidentEdges(pattern);
  const kept = new Set(range(vertexCount(pattern)));
  const isLeaf = (vertex: number) =>
    vertex >= fixed &&
    !incident[vertex].includes(edge) &&
    incident[vertex].filter((other) => kept.has(sources[other]) && kept.has(targets[other])).length === 1;
  for (let leaf; (leaf = [...kept].find(isLeaf)) !== undefined;) kept.delete(leaf);
  return subgraph(pattern, (vertex) => kept.has(vertex));
}
