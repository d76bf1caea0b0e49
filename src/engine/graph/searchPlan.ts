import { range, repeated } from '../arrays';
import { incidentEdges, joins, otherEnd, vertexCount, type Graph } from './graph';
import { NONE, type Mapping } from './morphism';
import { firstTwins } from './twins';

/** One choice of a search: an edge at a placed `anchor`, a new vertex, or both at once. */
export interface SearchStep {
  readonly anchor: number;
  readonly edge: number;
  readonly vertex: number;
  /** The edges with the same ends, which alone could have taken the same image. */
  readonly parallels: readonly number[];
  /** How many of the vertices that are placed before this step must have another image. */
  readonly placed: number;
  /** A vertex or an edge that is interchangeable with this step's, and is to have the lesser image. */
  readonly twin: number;
  /** How many edges the vertex needs at its image. Without a search for existence, it is not asked. */
  readonly degree: number;
}

/** `existence` finds an injective match if there is any, but of those that exchange twins only one. */
export type SearchKind = 'injective' | 'any' | 'existence';

export interface SearchPlan {
  readonly steps: readonly SearchStep[];
  /** The vertices in the order of placing, the given ones first. */
  readonly order: readonly number[];
}

/**
 * Walks each component along its edges, so that only its first vertex is tried everywhere in the host.
 * An edge between two placed vertices comes as early as it can, because it can only rule matches out.
 * `given` lists the elements whose images are known beforehand.
 */
export function planSearch(sought: Graph, given: Mapping, kind: SearchKind = 'injective'): SearchPlan {
  const isInjective = kind !== 'any';
  const twins = kind === 'existence' ? firstTwins(sought, given.vertices.length) : undefined;
  const { sources, targets, edgeTypes } = sought;
  const incident = incidentEdges(sought);
  const isPlaced = repeated(vertexCount(sought), false);
  const planned = new Set(given.edges);
  const order = [...given.vertices];
  const steps: SearchStep[] = [];

  const add = (anchor: number, edge: number, vertex: number) => {
    const isParallel = (other: number) =>
      planned.has(other) && joins(sought, other, sources[edge], targets[edge]);
    const parallels = isInjective && vertex === NONE ? incident[anchor].filter(isParallel) : [];
    const twin =
      vertex === NONE
        ? twins &&
          parallels.findLast((other) => other >= given.edges.length && edgeTypes[other] === edgeTypes[edge])
        : twins && order.findLast((other) => twins[other] === twins[vertex]);
    const degree = twins && vertex !== NONE ? incident[vertex].length : 0;
    steps.push({
      anchor,
      edge,
      vertex,
      parallels,
      placed: isInjective ? order.length : 0,
      twin: twin ?? NONE,
      degree,
    });
    planned.add(edge);
  };
  const close = (vertex: number) => {
    isPlaced[vertex] = true;
    for (const edge of incident[vertex]) {
      if (!planned.has(edge) && isPlaced[otherEnd(sought, edge, vertex)]) add(vertex, edge, NONE);
    }
  };
  const place = (anchor: number, edge: number, vertex: number) => {
    if (isPlaced[vertex]) return;
    add(anchor, edge, vertex);
    order.push(vertex);
    close(vertex);
  };

  let walked = 0;
  const walk = () => {
    for (; walked < order.length; walked++) {
      const anchor = order[walked];
      for (const edge of incident[anchor]) place(anchor, edge, otherEnd(sought, edge, anchor));
    }
  };
  given.vertices.forEach(close);
  walk();
  for (const root of range(vertexCount(sought)).sort((a, b) => incident[b].length - incident[a].length)) {
    place(NONE, NONE, root);
    walk();
  }
  return { steps, order };
}
