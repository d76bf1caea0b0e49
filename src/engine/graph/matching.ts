import { filled } from '../arrays';
import type { Meter } from '../meter';
import { edgeCount, hasRoomFor, incidentEdges, otherEnd, vertexCount, type Graph } from './graph';
import { mayMatch } from './labels';
import { isSet } from './labelSets';
import { NONE, type Mapping } from './morphism';
import { planSearch, type SearchKind, type SearchPlan, type SearchStep } from './searchPlan';

/** Whether a match may send two elements to one. */
export type Matches = 'injective' | 'any';

/** What a visitor returns to end an enumeration early. */
export const STOP = Symbol('stop');

/** Sees each mapping of an enumeration. The mapping is reused, so a visitor copies what it keeps. */
export type Visitor = (mapping: Mapping) => typeof STOP | undefined;

/** Sees one mapping for each class of symmetric ones, with the number of its members if that is not 1. */
export type ClassVisitor = (mapping: Mapping, size?: bigint) => typeof STOP | undefined;

export const copyMapping = ({ vertices, edges }: Mapping): Mapping => ({
  vertices: vertices.slice(),
  edges: edges.slice(),
});

/** A graph that is ready to be searched. */
export interface Host extends Graph {
  /** The number of edges at a vertex, whichever way they point. A loop counts once. */
  degreeOf(vertex: number): number;
  /** One of those, by its place among them. */
  edgeAt(vertex: number, place: number): number;
  /** How many edges of a type lead from one vertex to another, if the host can tell at once. */
  countEdges?(source: number, target: number, type: number): number;
}

/** Up to this degree, a walk along a vertex's edges is quicker than having the host count them. */
export const MOST_EDGES_WALKED = 24;

/** A host with a list of edges for each vertex. */
export class ListedHost<G extends Graph = Graph> implements Host {
  readonly directed: boolean;
  readonly vertexTypes: G['vertexTypes'];
  readonly sources: G['sources'];
  readonly targets: G['targets'];
  readonly edgeTypes: G['edgeTypes'];
  protected readonly incident: number[][];

  constructor(graph: G) {
    this.directed = graph.directed;
    this.vertexTypes = graph.vertexTypes;
    this.sources = graph.sources;
    this.targets = graph.targets;
    this.edgeTypes = graph.edgeTypes;
    this.incident = incidentEdges(graph);
  }

  degreeOf(vertex: number): number {
    return this.incident[vertex].length;
  }

  edgeAt(vertex: number, place: number): number {
    return this.incident[vertex][place];
  }
}

export const asHost = (graph: Graph): Host => new ListedHost(graph);

export function edgesAt(host: Host, vertex: number): number[] {
  const edges: number[] = [];
  for (let place = 0; place < host.degreeOf(vertex); place++) edges.push(host.edgeAt(vertex, place));
  return edges;
}

/** Ends an enumeration at its first mapping. */
export const stop: Visitor = () => STOP;

const NOTHING: Mapping = { vertices: [], edges: [] };

/** Finds the type-preserving morphisms from one sought graph, or just the injective ones, always in the same order. */
export class Matcher {
  /** Before a search, the caller fills in the images of the given elements. */
  readonly match: { readonly vertices: number[]; readonly edges: number[] };
  private readonly plan: SearchPlan;
  private readonly tried: number[];

  constructor(
    private readonly sought: Graph,
    private readonly meter: Meter,
    given = NOTHING,
    kind: SearchKind = 'injective',
  ) {
    this.match = { vertices: filled(vertexCount(sought), NONE), edges: filled(edgeCount(sought), NONE) };
    this.plan = planSearch(sought, given, kind);
    this.tried = filled(this.plan.steps.length + 1, 0);
  }

  /** Returns whether the visitor has stopped the search; `match` is then the one that it stopped at. */
  search(host: Host, visit: Visitor): boolean {
    const { tried, match, meter } = this;
    const { steps } = this.plan;
    // A loop with its own stack, since a sought graph may be deeper than the call stack.
    tried[0] = 0;
    for (let depth = 0; depth >= 0;) {
      if (depth === steps.length) {
        if (visit(match) === STOP) return true;
        depth--;
      } else if (this.advance(host, depth)) {
        meter.tick();
        tried[++depth] = 0;
      } else depth--;
    }
    return false;
  }

  /** Whether a match of the given elements, which are the sought graph's first, extends to one at which `visit` stops. */
  extend(host: Host, given: Mapping, visit = stop): boolean {
    const { vertices, edges } = this.match;
    for (let vertex = 0; vertex < given.vertices.length; vertex++) vertices[vertex] = given.vertices[vertex];
    for (let edge = 0; edge < given.edges.length; edge++) edges[edge] = given.edges[edge];
    return this.search(host, visit);
  }

  /** Takes the next candidate that fits the step at a depth, if one is left. */
  private advance(host: Host, depth: number): boolean {
    const step = this.plan.steps[depth];
    const { sought, tried } = this;
    const { vertices, edges } = this.match;
    const { edge, vertex } = step;
    if (edge === NONE) {
      while (tried[depth] < host.vertexTypes.length) if (this.place(host, step, tried[depth]++)) return true;
      return false;
    }

    // Between two placed vertices, the one with fewer edges has fewer to try.
    const source = sought.sources[edge];
    const other = otherEnd(sought, edge, step.anchor);
    const anchorHasMore =
      vertex === NONE && host.degreeOf(vertices[step.anchor]) > host.degreeOf(vertices[other]);
    const near = anchorHasMore ? other : step.anchor;
    const far = anchorHasMore ? step.anchor : other;
    const from = vertices[near];
    const degree = host.degreeOf(from);
    if (vertex === NONE && degree > MOST_EDGES_WALKED && !isSet(sought.edgeTypes[edge])) {
      const count = host.countEdges?.(
        vertices[source],
        vertices[sought.targets[edge]],
        sought.edgeTypes[edge],
      );
      if (count === 0) return false;
    }
    const nearEnds = near === source ? host.sources : host.targets;
    while (tried[depth] < degree) {
      const candidate = host.edgeAt(from, tried[depth]++);
      if (!mayMatch(sought.edgeTypes[edge], host.edgeTypes[candidate])) continue;
      if (host.directed && nearEnds[candidate] !== from) continue;
      const image = otherEnd(host, candidate, from);
      const fits =
        vertex === NONE
          ? image === vertices[far] &&
            !isAmong(candidate, edges, step.parallels, step.parallels.length) &&
            (step.twin === NONE || candidate > edges[step.twin])
          : this.place(host, step, image);
      if (!fits) continue;
      edges[edge] = candidate;
      return true;
    }
    return false;
  }

  private place(host: Host, { vertex, placed, twin, degree }: SearchStep, image: number): boolean {
    const { vertices } = this.match;
    if (!mayMatch(this.sought.vertexTypes[vertex], host.vertexTypes[image])) return false;
    if (degree > 0 && host.degreeOf(image) < degree) return false;
    if (twin !== NONE && image < vertices[twin]) return false;
    if (isAmong(image, vertices, this.plan.order, placed)) return false;
    vertices[vertex] = image;
    return true;
  }
}

/** Whether `image` is that of one of the first `count` elements. */
function isAmong(
  image: number,
  images: readonly number[],
  elements: readonly number[],
  count: number,
): boolean {
  for (let n = 0; n < count; n++) if (images[elements[n]] === image) return true;
  return false;
}

export function forEachMatch(sought: Graph, host: Graph, meter: Meter, visit: Visitor): void {
  if (!hasRoomFor(host, sought)) return;
  new Matcher(sought, meter).search(asHost(host), visit);
}
