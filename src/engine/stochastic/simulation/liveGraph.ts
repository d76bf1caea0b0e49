import { mayMatch } from '../../graph/labels';
import { isSet } from '../../graph/labelSets';
import { edgesAt, type Host } from '../../graph/matching';
import { subgraph, type Morphism } from '../../graph/morphism';
import { ABSENT } from '../../ruleKeys/flatRule';
import { EdgeTally } from './edgeTally';
import { Incidence } from './incidence';
import { VertexPool } from './vertexPool';

/** Hears of each edge just after it has come (+1) and just before it goes (−1). */
export interface EdgeWatcher {
  edgeChanged: (graph: LiveGraph, edge: number, sign: 1 | -1) => void;
}

/** Hears of each vertex that has come or has a new type, while it is still without edges. */
export interface VertexWatcher {
  vertexAdded: (graph: LiveGraph, vertex: number) => void;
}

const NO_VERTICES: readonly number[] = [];

/** A graph that changes in place. The slot of a removed element has the type `ABSENT` until it is used again. */
export class LiveGraph implements Host {
  readonly vertexTypes: number[] = [];
  readonly sources: number[] = [];
  readonly targets: number[] = [];
  readonly edgeTypes: number[] = [];
  /** The order in which the elements came. Unlike a slot, it is never used again. */
  readonly vertexSerials: number[] = [];
  readonly edgeSerials: number[] = [];
  /** Vertices and edges together. */
  size = 0;
  vertexWatchers: VertexWatcher[] = [];

  private readonly byType: (VertexPool | undefined)[] = [];
  private readonly bySet: ReadonlyMap<number, VertexPool>;
  private readonly incidence = new Incidence();
  /** Where each vertex stands in the list of its type. */
  private readonly placeInType: number[] = [];
  private readonly freeVertices: number[] = [];
  private readonly freeEdges: number[] = [];
  /** By type, each from the first time that it is asked for. */
  private readonly tallies: (EdgeTally | undefined)[] = [];
  private verticesMade = 0;
  private edgesMade = 0;

  /** `sets` are the sets of types whose vertices will be asked for. */
  constructor(
    readonly directed: boolean,
    public edgeWatchers: EdgeWatcher[],
    sets: Iterable<number> = [],
  ) {
    this.bySet = new Map(Array.from(sets, (set) => [set, new VertexPool()]));
  }

  verticesOfType(type: number): readonly number[] {
    return (isSet(type) ? this.bySet.get(type) : this.byType[type])?.vertices ?? NO_VERTICES;
  }

  degreeOf(vertex: number): number {
    return this.incidence.degreeOf(vertex);
  }

  edgeAt(vertex: number, place: number): number {
    return this.incidence.edgeAt(vertex, place);
  }

  countEdges(source: number, target: number, type: number): number {
    return (this.tallies[type] ??= new EdgeTally(this, type)).between(source, target);
  }

  addVertex(type: number): number {
    const vertex = this.freeVertices.pop() ?? this.incidence.addVertex();
    this.vertexSerials[vertex] = this.verticesMade++;
    this.addToType(vertex, type);
    this.size++;
    return vertex;
  }

  /** Takes every edge at the vertex along. */
  removeVertex(vertex: number): void {
    for (let place = this.degreeOf(vertex) - 1; place >= 0; place--)
      this.removeEdge(this.edgeAt(vertex, place));
    this.removeFromType(vertex);
    this.freeVertices.push(vertex);
    this.size--;
  }

  retypeVertex(vertex: number, type: number): void {
    const edges = edgesAt(this, vertex);
    for (const edge of edges) this.disconnect(edge);
    this.removeFromType(vertex);
    this.addToType(vertex, type);
    for (const edge of edges) this.connect(edge);
  }

  addEdge(source: number, target: number, type: number): void {
    const edge = this.freeEdges.pop() ?? this.edgeTypes.length;
    this.sources[edge] = source;
    this.targets[edge] = target;
    this.edgeTypes[edge] = type;
    this.edgeSerials[edge] = this.edgesMade++;
    this.connect(edge);
    this.size++;
  }

  removeEdge(edge: number): void {
    this.disconnect(edge);
    this.edgeTypes[edge] = ABSENT;
    this.freeEdges.push(edge);
    this.size--;
  }

  retypeEdge(edge: number, type: number): void {
    this.disconnect(edge);
    this.edgeTypes[edge] = type;
    this.connect(edge);
  }

  /** The graph as it is now, with the slot of each of its elements. */
  snapshot(): Morphism {
    return subgraph(
      this,
      (vertex) => this.vertexTypes[vertex] !== ABSENT,
      (edge) => this.edgeTypes[edge] !== ABSENT,
    );
  }

  private addToType(vertex: number, type: number): void {
    this.vertexTypes[vertex] = type;
    (this.byType[type] ??= new VertexPool(this.placeInType)).add(vertex);
    if (this.bySet.size > 0) for (const [set, pool] of this.bySet) if (mayMatch(set, type)) pool.add(vertex);
    for (const watcher of this.vertexWatchers) watcher.vertexAdded(this, vertex);
  }

  private removeFromType(vertex: number): void {
    const type = this.vertexTypes[vertex];
    this.byType[type]?.remove(vertex);
    if (this.bySet.size > 0)
      for (const [set, pool] of this.bySet) if (mayMatch(set, type)) pool.remove(vertex);
    this.vertexTypes[vertex] = ABSENT;
  }

  private connect(edge: number): void {
    const source = this.sources[edge];
    const target = this.targets[edge];
    this.incidence.add(source, 2 * edge);
    if (target !== source) this.incidence.add(target, 2 * edge + 1);
    this.tally(edge, 1);
    for (const watcher of this.edgeWatchers) watcher.edgeChanged(this, edge, 1);
  }

  private disconnect(edge: number): void {
    for (const watcher of this.edgeWatchers) watcher.edgeChanged(this, edge, -1);
    this.tally(edge, -1);
    this.incidence.remove(this.sources[edge], 2 * edge);
    if (this.targets[edge] !== this.sources[edge]) this.incidence.remove(this.targets[edge], 2 * edge + 1);
  }

  private tally(edge: number, amount: 1 | -1): void {
    if (this.tallies.length > 0) this.tallies[this.edgeTypes[edge]]?.add(edge, amount);
  }
}
