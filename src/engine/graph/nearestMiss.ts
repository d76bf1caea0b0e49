import { filled, range } from '../arrays';
import type { Meter } from '../meter';
import { edgeCount, joins, otherEnd, vertexCount, type Graph } from './graph';
import { mayMatch } from './labels';
import { edgesAt, type Host } from './matching';
import { NONE, type Mapping } from './morphism';
import { planSearch, type SearchStep } from './searchPlan';

// A placement is a match with faults. It is injective, and leaves a vertex out only if the host has too few.
// An edge is left out, or goes to one between the images of its ends, of any type and either way round.

/** A type says what a vertex is: "this ghost is elsewhere" is nearer than "this field is no ghost". */
export const FAULT_COSTS = { reversed: 2, edgeType: 3, noEdge: 4, vertexType: 5, noVertex: 5 };

export interface Fault {
  readonly kind: keyof typeof FAULT_COSTS;
  /** The vertex or edge of the sought graph. */
  readonly element: number;
}

export interface NearestMiss {
  readonly placement: Mapping;
  /** Whether no placement costs less. Otherwise the search was broken off. */
  readonly isNearest: boolean;
}

/** How many candidates are looked at before the search settles for its greedy placement. */
const BUDGET = 3_000_000;

export function faultsOf(sought: Graph, host: Graph, { vertices, edges }: Mapping): Fault[] {
  const faults: Fault[] = [];
  vertices.forEach((image, element) => {
    if (image === NONE) faults.push({ kind: 'noVertex', element });
    else if (!mayMatch(sought.vertexTypes[element], host.vertexTypes[image]))
      faults.push({ kind: 'vertexType', element });
  });
  edges.forEach((image, element) => {
    if (image === NONE) return void faults.push({ kind: 'noEdge', element });
    if (!mayMatch(sought.edgeTypes[element], host.edgeTypes[image]))
      faults.push({ kind: 'edgeType', element });
    if (!joins(host, image, vertices[sought.sources[element]], vertices[sought.targets[element]]))
      faults.push({ kind: 'reversed', element });
  });
  return faults;
}

/** The placement whose faults cost least, by iterative deepening on the cost. It is a match if there is one. */
export function nearestMiss(sought: Graph, host: Host, meter: Meter, budget = BUDGET): NearestMiss {
  const search = new PlacementSearch(sought, host, meter);
  const greedy = search.firstWithin(Infinity, Infinity);
  if (!greedy) throw new Error('Every pattern has a placement.');
  for (let limit = search.leastCost; limit < greedy.cost && search.tried <= budget; limit++) {
    const found = search.firstWithin(limit, budget);
    if (found) return { placement: found.placement, isNearest: true };
  }
  return {
    placement: greedy.placement,
    isNearest: greedy.cost === search.leastCost || search.tried <= budget,
  };
}

/** The images for the vertex and the edge of one step. */
interface Choice {
  readonly vertex: number;
  readonly edge: number;
  readonly cost: number;
}

class PlacementSearch {
  tried = 0;
  private readonly steps: readonly SearchStep[];
  /** What the steps from each one on must cost, because the host lacks their types altogether. */
  private readonly floors: number[];
  private readonly vertices: number[];
  private readonly edges: number[];
  private readonly usedVertices = new Set<number>();
  private readonly usedEdges = new Set<number>();
  /** How many more vertices may be left out. */
  private shortage: number;

  constructor(
    private readonly sought: Graph,
    private readonly host: Host,
    private readonly meter: Meter,
  ) {
    this.steps = planSearch(sought, { vertices: [], edges: [] }).steps;
    this.vertices = filled(vertexCount(sought), NONE);
    this.edges = filled(edgeCount(sought), NONE);
    this.shortage = vertexCount(sought) - vertexCount(host);
    const [vertexTypes, edgeTypes] = [[...new Set(host.vertexTypes)], [...new Set(host.edgeTypes)]];
    const offers = (types: readonly number[], label: number) => types.some((type) => mayMatch(label, type));
    this.floors = filled(this.steps.length + 1, 0);
    for (const depth of range(this.steps.length).reverse()) {
      const { vertex, edge } = this.steps[depth];
      this.floors[depth] =
        this.floors[depth + 1] +
        (vertex === NONE || offers(vertexTypes, sought.vertexTypes[vertex]) ? 0 : FAULT_COSTS.vertexType) +
        (edge === NONE || offers(edgeTypes, sought.edgeTypes[edge]) ? 0 : FAULT_COSTS.edgeType);
    }
  }

  get leastCost(): number {
    return this.floors[0];
  }

  /** The first placement that costs at most `limit`, taking the cheapest choice first at each step. */
  firstWithin(limit: number, budget: number): { placement: Mapping; cost: number } | undefined {
    const taken: { choice: Choice; others: Choice[] }[] = [];
    let cost = 0;
    let choices: Choice[] | undefined;
    while (taken.length < this.steps.length && this.tried <= budget) {
      const depth = taken.length;
      choices ??= this.choicesAt(this.steps[depth], limit - cost - this.floors[depth + 1]);
      const choice = choices.pop();
      if (choice) {
        this.meter.tick();
        this.take(this.steps[depth], choice);
        taken.push({ choice, others: choices });
        cost += choice.cost;
        choices = undefined;
        continue;
      }
      const last = taken.pop();
      if (!last) return undefined;
      this.release(this.steps[depth - 1], last.choice);
      cost -= last.choice.cost;
      choices = last.others;
    }
    taken.forEach(({ choice }, depth) => this.release(this.steps[depth], choice));
    if (taken.length < this.steps.length) return undefined;
    return { placement: { vertices: [...this.vertices], edges: [...this.edges] }, cost };
  }

  /** The choices that cost at most `allowance`, the best last. */
  private choicesAt({ anchor, edge, vertex }: SearchStep, allowance: number): Choice[] {
    const { sought, host, vertices } = this;
    const choices: Choice[] = [];
    const offer = (vertexImage: number, edgeImage: number, edgeCost: number) => {
      const cost = edgeCost + this.vertexCost(vertex, vertexImage);
      if (cost <= allowance && !this.usedVertices.has(vertexImage))
        choices.push({ vertex: vertexImage, edge: edgeImage, cost });
    };

    const from = edge === NONE ? NONE : vertices[anchor];
    for (const image of from === NONE ? [] : edgesAt(host, from)) {
      this.tried++;
      const far = otherEnd(host, image, from);
      if (this.usedEdges.has(image)) continue;
      if (vertex === NONE && far !== vertices[otherEnd(sought, edge, anchor)]) continue;
      const [source, target] = sought.sources[edge] === anchor ? [from, far] : [far, from];
      const cost =
        (mayMatch(sought.edgeTypes[edge], host.edgeTypes[image]) ? 0 : FAULT_COSTS.edgeType) +
        (joins(host, image, source, target) ? 0 : FAULT_COSTS.reversed);
      offer(vertex === NONE ? NONE : far, image, cost);
    }

    const withoutEdge = edge === NONE ? 0 : FAULT_COSTS.noEdge;
    if (vertex !== NONE && withoutEdge <= allowance) {
      this.tried += vertexCount(host);
      host.vertexTypes.forEach((_, image) => offer(image, NONE, withoutEdge));
    }
    if (vertex === NONE || this.shortage > 0) offer(NONE, NONE, withoutEdge);
    this.tried++;
    return choices.sort((a, b) => a.cost - b.cost).reverse();
  }

  private vertexCost(vertex: number, image: number): number {
    if (vertex === NONE) return 0;
    if (image === NONE) return FAULT_COSTS.noVertex;
    return mayMatch(this.sought.vertexTypes[vertex], this.host.vertexTypes[image])
      ? 0
      : FAULT_COSTS.vertexType;
  }

  private take({ vertex, edge }: SearchStep, choice: Choice): void {
    if (vertex !== NONE) this.vertices[vertex] = choice.vertex;
    if (edge !== NONE) this.edges[edge] = choice.edge;
    if (choice.edge !== NONE) this.usedEdges.add(choice.edge);
    if (choice.vertex !== NONE) this.usedVertices.add(choice.vertex);
    else if (vertex !== NONE) this.shortage--;
  }

  private release({ vertex }: SearchStep, choice: Choice): void {
    this.usedEdges.delete(choice.edge);
    this.usedVertices.delete(choice.vertex);
    if (vertex !== NONE && choice.vertex === NONE) this.shortage++;
  }
}
