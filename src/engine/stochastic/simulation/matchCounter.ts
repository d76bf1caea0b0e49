import { countFormula, countMatches, piecesIn, splitBare, type BareVertices } from '../../fast/counting';
import { canonicalKey } from '../../graph/canonical/canonicalForm';
import { components } from '../../graph/components';
import { edgeCount, type Graph } from '../../graph/graph';
import { isSet } from '../../graph/labelSets';
import { follow, type Mapping, type Morphism } from '../../graph/morphism';
import { memoised } from '../../memo';
import type { Meter } from '../../meter';
import { ComponentCounter } from './componentCounter';
import type { LiveGraph } from './liveGraph';
import { Placing } from './placing';
import type { Random } from './random';

/** The ways in which the components of a larger pattern can touch are too many to keep count of. */
const MOST_PIECES_IN_FORMULA = 3;

/** The counters of a simulation, which patterns share wherever they can. */
export class Counters {
  /** The sets of types whose vertices are counted. */
  readonly sets = new Set<number>();
  private readonly byNumbering = new Map<string, ComponentCounter>();
  private readonly byClass = new Map<string, ComponentCounter>();

  constructor(readonly meter: Meter) {}

  get all(): ComponentCounter[] {
    return [...this.byNumbering.values()];
  }

  /** A counter whose matches list the elements as `pattern` does. */
  forPicking(pattern: Graph): ComponentCounter {
    const numbering = JSON.stringify([
      pattern.vertexTypes,
      pattern.sources,
      pattern.targets,
      pattern.edgeTypes,
    ]);
    const counter = memoised(this.byNumbering, numbering, () => new ComponentCounter(pattern, this.meter));
    this.byClass.set(canonicalKey(pattern), counter);
    return counter;
  }

  forCounting(pattern: Graph): ComponentCounter {
    return this.byClass.get(canonicalKey(pattern)) ?? this.forPicking(pattern);
  }

  /** The label, whose vertices the graph will then have in a list. */
  forVertices(label: number): number {
    if (isSet(label)) this.sets.add(label);
    return label;
  }
}

interface ProductOfCounts {
  readonly factor: number;
  readonly counters: readonly ComponentCounter[];
  /** The labels of the factors that are single vertices. */
  readonly labels: readonly number[];
}

/** Counts and picks the matches of any pattern, from the counts of its components. */
export class MatchCounter {
  private readonly bare: readonly BareVertices[];
  private readonly parts: readonly { readonly inclusion: Morphism; readonly counter: ComponentCounter }[];
  /** The vertices without edges that are not among the `bare` ones, and so are placed as components are. */
  private readonly singles: readonly Morphism[];
  private readonly terms: readonly ProductOfCounts[];
  /** Whether `bound` is the count itself. If not, it also counts placings in which components collide. */
  readonly isExact: boolean;
  private readonly match: Placing;

  constructor(
    private readonly pattern: Graph,
    private readonly counters: Counters,
  ) {
    const { rest, bare } = splitBare(pattern);
    this.bare = bare;
    for (const { type } of bare) counters.forVertices(type);
    const all = components(rest.from).map((part) => follow(part, rest));
    this.singles = all.filter(({ from }) => edgeCount(from) === 0);
    this.parts = all
      .filter(({ from }) => edgeCount(from) > 0)
      .map((inclusion) => ({ inclusion, counter: counters.forPicking(inclusion.from) }));
    this.isExact = all.length < 2 || piecesIn(rest.from) <= MOST_PIECES_IN_FORMULA;
    for (const { from } of this.singles) counters.forVertices(from.vertexTypes[0]);
    const terms = this.isExact
      ? countFormula(rest.from, counters.meter)
      : [{ factor: 1n, connected: all.map(({ from }) => from) }];
    this.terms = terms.map(({ factor, connected }) => productOf(factor, connected, counters));
    this.match = new Placing(pattern);
  }

  /** At least the number of matches. It costs nothing that depends on the graph. */
  bound(graph: LiveGraph): number {
    let count = 0;
    for (const { factor, counters, labels } of this.terms) {
      let term = factor;
      for (const counter of counters) term *= counter.count;
      for (const label of labels) term *= graph.verticesOfType(label).length;
      count += term;
    }
    for (const { type, vertices, taken } of this.bare) {
      const free = graph.verticesOfType(type).length - taken;
      if (free < vertices.length) return 0;
      for (let n = 0; n < vertices.length; n++) count *= free - n;
    }
    return count;
  }

  /** The matches of each component that has edges, added up. */
  get matchesOfComponents(): number {
    return this.parts.reduce((sum, { counter }) => sum + counter.count, 0);
  }

  count(graph: LiveGraph): number {
    return this.isExact
      ? this.bound(graph)
      : Number(countMatches(this.pattern, graph.snapshot().from, this.counters.meter));
  }

  /** Gives each match with the chance 1 / `bound`, and otherwise nothing. The mapping is reused. */
  pick(graph: LiveGraph, random: Random): Mapping | undefined {
    while (!this.pickParts(graph, random)) if (!this.isExact) return undefined;
    // However the rest has fallen, a bare vertex has the same number of places left, so it may simply try again.
    const { vertices } = this.match;
    for (const bare of this.bare) {
      const candidates = graph.verticesOfType(bare.type);
      for (const vertex of bare.vertices) {
        let image: number;
        do image = candidates[Math.floor(random() * candidates.length)];
        while (vertices.includes(image));
        vertices[vertex] = image;
      }
    }
    return this.match;
  }

  /** Places each component on its own, and returns whether they have kept apart. */
  private pickParts(graph: LiveGraph, random: Random): boolean {
    this.match.clear();
    for (const { inclusion, counter } of this.parts)
      if (!this.match.place(inclusion, counter.pick(graph, random))) return false;
    for (const single of this.singles) {
      const candidates = graph.verticesOfType(single.from.vertexTypes[0]);
      const vertices = [candidates[Math.floor(random() * candidates.length)]];
      if (!this.match.place(single, { vertices, edges: [] })) return false;
    }
    return true;
  }
}

const productOf = (factor: bigint, connected: readonly Graph[], counters: Counters): ProductOfCounts => ({
  factor: Number(factor),
  counters: connected.flatMap((graph) => (edgeCount(graph) > 0 ? counters.forCounting(graph) : [])),
  labels: connected.flatMap((graph) =>
    edgeCount(graph) > 0 ? [] : counters.forVertices(graph.vertexTypes[0]),
  ),
});
