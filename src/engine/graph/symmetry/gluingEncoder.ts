import { memoised } from '../../memo';
import { canonicalKey } from '../canonical/canonicalForm';
import { GraphBuffer } from '../canonical/graphBuffer';
import { labelsOf, type Graph } from '../graph';
import { NONE, type Mapping } from '../morphism';
import { orbitsOf } from './automorphisms';
import { UNDECIDED, type GluingProblem } from './gluingProblem';

const [WAITING, DECIDED, NEXT] = [1, 2, 3];
const ROLES = 4;

/** The type in the encoding of each element of one list, or `NONE` if it is left out or merged with its partner. */
class EncodedTypes {
  readonly ofFrom: number[];
  readonly ofTo: number[];
  /** For each element of `from`'s whole, its partner in `to`'s. */
  readonly partners: number[];
  private readonly plainFrom: readonly number[];
  readonly plainTo: readonly number[];
  /** A bare vertex of `to` is left out until it is glued: the glued ones tell how many are left. */
  private readonly ungluedTo: readonly number[];

  constructor(
    private readonly problem: GluingProblem,
    private readonly list: keyof Mapping,
  ) {
    // Small numbers stand in for the types, so that two of them and a role pack into one.
    const ranks = new Map<number, number>();
    const [from, to] = [problem.from, problem.to].map(({ whole }) =>
      labelsOf(whole, list).map((type) => memoised(ranks, type, () => ranks.size + 1)),
    );
    this.plainFrom = from.map((rank) => rank * ROLES);
    this.plainTo = to.map((rank) => rank * (ranks.size + 1) * ROLES);
    const ends = new Set(list === 'edges' ? [] : problem.to.whole.sources.concat(problem.to.whole.targets));
    this.ungluedTo = this.plainTo.map((type, element) =>
      list === 'edges' || problem.countsOnly || ends.has(element) ? type : NONE,
    );
    [this.ofFrom, this.ofTo, this.partners] = [from.slice(), to.slice(), from.slice()];
  }

  update(gluing: Mapping, next: number, isIncluded: (element: number) => boolean): void {
    const { problem, list, ofFrom, ofTo, partners, plainFrom, plainTo, ungluedTo } = this;
    for (let element = 0; element < ofTo.length; element++) ofTo[element] = ungluedTo[element];
    for (let element = 0; element < ofFrom.length; element++) {
      ofFrom[element] = plainFrom[element];
      partners[element] = NONE;
    }
    gluing[list].forEach((partner, element) => {
      const own = problem.from.inWhole[list][element];
      const type = ofFrom[own] + (element === next ? NEXT : partner === UNDECIDED ? WAITING : DECIDED);
      ofFrom[own] = partner < 0 && isIncluded(element) ? type : NONE;
      if (partner < 0) return;
      const other = (partners[own] = problem.to.inWhole[list][partner]);
      ofTo[other] = isIncluded(element) ? plainTo[other] + type : NONE;
    });
  }
}

const always = () => true;

/**
 * Encodes a gluing that is under way as one graph: both wholes, with glued elements merged, and each typed by what it
 * is in either. Gluings with isomorphic encodings can be finished in corresponding ways.
 */
export class GluingEncoder {
  private readonly buffer = new GraphBuffer();
  private readonly vertices: EncodedTypes;
  private readonly edges: EncodedTypes;
  // Where the vertices of the two wholes are in the last encoding.
  private readonly placesOfFrom: number[] = [];
  private readonly placesOfTo: number[] = [];

  constructor(private readonly problem: GluingProblem) {
    this.vertices = new EncodedTypes(problem, 'vertices');
    this.edges = new EncodedTypes(problem, 'edges');
  }

  keyOf(gluing: Mapping): string {
    return canonicalKey(this.encode(gluing, NONE));
  }

  /** Names the orbit of each of some vertices of `to`, under the symmetries that fix the gluing and the `next` vertex. */
  orbitsAmong(partners: readonly number[], gluing: Mapping, next: number): number[] {
    const orbits = orbitsOf(this.encode(gluing, next));
    return partners.map((partner) => {
      const vertex = this.problem.to.inWhole.vertices[partner];
      return this.placesOfTo[vertex] === NONE
        ? -this.vertices.plainTo[vertex]
        : orbits[this.placesOfTo[vertex]];
    });
  }

  private encode(gluing: Mapping, next: number): GraphBuffer {
    const { buffer, vertices, edges, placesOfFrom, placesOfTo } = this;
    const { from, to, countsOnly } = this.problem;
    vertices.update(gluing, next, countsOnly ? this.openVertices(gluing) : always);
    edges.update(gluing, NONE, countsOnly ? (edge) => gluing.edges[edge] === UNDECIDED : always);

    buffer.clear(to.whole.directed);
    for (let vertex = 0; vertex < vertices.ofTo.length; vertex++)
      placesOfTo[vertex] = this.addVertex(vertices.ofTo[vertex]);
    vertices.partners.forEach((partner, vertex) => {
      placesOfFrom[vertex] = partner === NONE ? this.addVertex(vertices.ofFrom[vertex]) : placesOfTo[partner];
    });
    this.addEdges(to.whole, placesOfTo, edges.ofTo);
    this.addEdges(from.whole, placesOfFrom, edges.ofFrom);
    return buffer;
  }

  /** Those that wait for their turn, or for that of an edge. */
  private openVertices({ vertices, edges }: Mapping): (vertex: number) => boolean {
    const { sources, targets } = this.problem.from.part;
    const isOpen = vertices.map((partner) => partner === UNDECIDED);
    edges.forEach((partner, edge) => {
      if (partner === UNDECIDED) isOpen[sources[edge]] = isOpen[targets[edge]] = true;
    });
    return (vertex) => isOpen[vertex];
  }

  private addVertex(type: number): number {
    return type === NONE ? NONE : this.buffer.addVertex(type);
  }

  private addEdges({ sources, targets }: Graph, places: readonly number[], types: readonly number[]): void {
    for (let edge = 0; edge < types.length; edge++) {
      const source = places[sources[edge]];
      const target = places[targets[edge]];
      if (types[edge] !== NONE && source !== NONE && target !== NONE)
        this.buffer.addEdge(source, target, types[edge]);
    }
  }
}
