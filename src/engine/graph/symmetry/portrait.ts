import { filled } from '../../arrays';
import { remembered } from '../../memory';
import { draftKey } from '../canonical/canonicalForm';
import { Draft } from '../canonical/draft';
import type { Graph } from '../graph';
import { NONE, type Mapping } from '../morphism';
import { orbitsOf } from './automorphisms';
import { UNDECIDED, type GluingProblem, type Situated } from './gluingProblem';

const [NO_ROLE, WAITING, DECIDED, NEXT] = [0, 1, 2, 3];
const ROLES = 4;

/** Small numbers in place of types, so that two of them pack into one. */
function ranked(types: readonly number[]): { ranks: number[]; bound: number } {
  const known = new Map<number, number>();
  const ranks = types.map((type) => remembered(known, type, () => known.size + 1));
  return { ranks, bound: known.size + 1 };
}

/**
 * Draws a gluing that is under way as one graph: both wholes, with glued elements merged, and each typed by what it
 * is in either. Gluings with isomorphic portraits can be finished in corresponding ways.
 */
export class Portraitist {
  private readonly draft = new Draft();
  private readonly types: Record<'from' | 'to', Record<keyof Mapping, ReturnType<typeof ranked>>>;

  constructor(private readonly problem: GluingProblem) {
    const typesOf = ({ whole }: Situated) => ({
      vertices: ranked(whole.vertexTypes),
      edges: ranked(whole.edgeTypes),
    });
    this.types = { from: typesOf(problem.from), to: typesOf(problem.to) };
  }

  keyOf(gluing: Mapping): string {
    this.draw(gluing, NONE);
    return draftKey(this.draft);
  }

  /** Names the orbit of each vertex of `to`, under the symmetries that fix the gluing and the vertex to glue next. */
  orbitsFor(gluing: Mapping, next: number): (partner: number) => number {
    const places = this.draw(gluing, next);
    const orbits = orbitsOf(this.draft.toGraph());
    return (partner) => orbits.find(places[this.problem.to.inWhole.vertices[partner]]);
  }

  /** Returns where the vertices of `to`'s whole have gone. */
  private draw(gluing: Mapping, next: number): number[] {
    const { from, to, countsOnly } = this.problem;
    const draft = this.draft.clear(to.whole.directed);
    const isOpen = gluing.vertices.map((partner) => partner === UNDECIDED);
    gluing.edges.forEach((partner, edge) => {
      if (partner === UNDECIDED) isOpen[from.part.sources[edge]] = isOpen[from.part.targets[edge]] = true;
    });
    const vertices = this.merge('vertices', gluing, next, (vertex) => !countsOnly || isOpen[vertex]);
    const edges = this.merge(
      'edges',
      gluing,
      NONE,
      (edge) => !countsOnly || gluing.edges[edge] === UNDECIDED,
    );

    const add = (type: number) => (type === NONE ? NONE : draft.addVertex(type));
    const inTo = vertices.toTypes.map(add);
    const inFrom = vertices.fromTypes.map((type, vertex) =>
      vertices.partners[vertex] === NONE ? add(type) : inTo[vertices.partners[vertex]],
    );
    const addEdges = ({ sources, targets }: Graph, places: number[], types: number[]) =>
      types.forEach((type, edge) => {
        const source = places[sources[edge]];
        const target = places[targets[edge]];
        if (type !== NONE && source !== NONE && target !== NONE) draft.addEdge(source, target, type);
      });
    addEdges(to.whole, inTo, edges.toTypes);
    addEdges(from.whole, inFrom, edges.fromTypes);
    return inTo;
  }

  /** The type of each element in the portrait, or `NONE` if it is forgotten or drawn as its partner. */
  private merge(list: keyof Mapping, gluing: Mapping, next: number, isShown: (element: number) => boolean) {
    const { from, to } = this.problem;
    const { ranks, bound } = this.types.from[list];
    const toTypes = this.types.to[list].ranks.map((rank) => rank * bound * ROLES);
    const fromTypes = ranks.map((rank) => rank * ROLES + NO_ROLE);
    const partners = filled(ranks.length, NONE);
    gluing[list].forEach((partner, element) => {
      const own = from.inWhole[list][element];
      const type = fromTypes[own] + (element === next ? NEXT : partner === UNDECIDED ? WAITING : DECIDED);
      fromTypes[own] = partner < 0 && isShown(element) ? type : NONE;
      if (partner < 0) return;
      const other = (partners[own] = to.inWhole[list][partner]);
      toTypes[other] = isShown(element) ? toTypes[other] + type : NONE;
    });
    return { toTypes, fromTypes, partners };
  }
}
