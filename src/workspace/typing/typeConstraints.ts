import { range } from '@engine/arrays';
import { GraphBuilder, type Graph } from '@engine/graph/graph';
import { hasEmptySet } from '@engine/graph/labels';
import { difference, intersection, WILDCARD } from '@engine/graph/labelSets';
import type { Constraint } from '@engine/graph/pattern';
import type { List } from '@engine/lists';
import { memoised } from '@engine/memo';
import {
  BOUND_ENDS,
  BOUND_KEYS,
  concreteTypes,
  declarationsBetween,
  edgeTypesOf,
  type BoundKey,
  type EdgeType,
  type TypeGraph,
} from './typeGraph';
import type { TypeLabels } from './typeLabels';
import { ofType } from './typeSets';

// A type graph as the constraints that make a graph valid. Each is named by what it is, so that it fits a sentence.

type Unnamed = Omit<Constraint, 'name'>;

/** `used` are the types that the vertices and the edges of a computation have. */
export function typeConstraints(
  labels: TypeLabels,
  typeGraph: TypeGraph,
  used: Readonly<Record<List, readonly string[]>>,
  directed: boolean,
): Constraint[] {
  const constraints: Constraint[] = [];
  const add = (name: string, constraint: Unnamed) => {
    if (!hasEmptySet(constraint.graph)) constraints.push({ name, isTyping: true, ...constraint });
  };
  const graphOf = (vertexTypes: readonly number[], edgeType?: string): Graph => {
    const graph = new GraphBuilder(directed);
    for (const label of vertexTypes) graph.addVertex(label);
    if (edgeType !== undefined) graph.addEdge(0, vertexTypes.length - 1, labels.labelOf(edgeType));
    return graph;
  };
  const [concrete, edgeTypes] = [concreteTypes(typeGraph), edgeTypesOf(typeGraph)];
  const vertexWords = (label: number) => `a vertex ${ofType(labels.spelling(label, 'vertices'))}`;

  for (const type of used.vertices.filter((one) => !concrete.includes(one))) {
    const isAbstract = typeGraph.vertices.some((one) => one.type === type);
    const words = type ? `of the ${isAbstract ? 'abstract' : 'undeclared'} type ${type}` : ofType(type);
    add(`a vertex ${words}`, { graph: graphOf([labels.labelOf(type)]), isUndeclared: true });
  }
  for (const type of used.edges.filter((one) => !edgeTypes.includes(one))) {
    const words = type ? `of the undeclared type ${type}` : ofType(type);
    for (const ends of [[WILDCARD, WILDCARD], [WILDCARD]])
      add(`an edge ${words}`, { graph: graphOf(ends, type), isUndeclared: true });
  }

  for (const type of edgeTypes) {
    const isAllowed = (source: string, target: string) =>
      declarationsBetween(typeGraph, source, target, directed).some((edge) => edge.type === type);
    const sourcesByBarred = new Map<number, string[]>();
    for (const source of concrete) {
      const allowed = labels.labelOfAll(concrete.filter((target) => isAllowed(source, target)));
      memoised(sourcesByBarred, difference(labels.valid.vertices, allowed), () => []).push(source);
    }
    for (const [barred, sources] of sourcesByBarred) {
      const from = labels.labelOfAll(sources);
      const [start, end] = directed ? ['from', 'to'] : ['between', 'and'];
      add(`an edge ${ofType(type)} ${start} ${vertexWords(from)} ${end} ${vertexWords(barred)}`, {
        graph: graphOf([from, barred], type),
      });
    }
    const loopless = labels.labelOfAll(concrete.filter((end) => !isAllowed(end, end)));
    add(`a loop ${ofType(type)} at ${vertexWords(loopless)}`, { graph: graphOf([loopless], type) });
  }

  for (const edge of typeGraph.edges) {
    for (const key of BOUND_KEYS) {
      const [least, most] = edge[key] ?? [0, null];
      const [near, far] = BOUND_ENDS[key].map((end) => edge[end]);
      const name = (amount: string, isOne: boolean) =>
        `a vertex ${ofType(near)} with ${amount} ${isOne ? 'edge' : 'edges'} ${ofType(edge.type)} ${key === 'out' ? 'to' : 'from'} ${far || 'untyped vertices'}`;
      const stars = (count: number) => starsOf(edge, key, count, labels);
      if (most !== null)
        for (const graph of stars(most + 1))
          add(most === 0 ? name('an', true) : name(`more than ${most}`, most === 1), { graph });
      if (least > 0) {
        add(least === 1 ? name('no', true) : name(`fewer than ${least}`, false), {
          graph: graphOf([labels.matching(near, 'vertices')]),
          forbid: stars(least).map((graph) => ({ graph })),
        });
      }
    }
  }
  return constraints;
}

/** Each way for a vertex to have so many edges of a declaration: loops, and bundles to other vertices. */
function starsOf(edge: EdgeType, key: BoundKey, count: number, labels: TypeLabels): Graph[] {
  const [near, far] = BOUND_ENDS[key].map((end) => labels.matching(edge[end], 'vertices'));
  return range(count + 1).flatMap((loops) =>
    partsOf(count - loops).map((bundles) => {
      const star = new GraphBuilder(true);
      const centre = star.addVertex(loops > 0 ? intersection(near, far) : near);
      const join = (other: number, edges: number) => {
        const [from, to] = key === 'out' ? [centre, other] : [other, centre];
        for (let n = 0; n < edges; n++) star.addEdge(from, to, labels.labelOf(edge.type));
      };
      join(centre, loops);
      for (const edges of bundles) join(star.addVertex(far), edges);
      return star;
    }),
  );
}

/** The ways to write a number as a sum, each with its largest part first. */
const partsOf = (total: number, largest = total): number[][] =>
  total === 0
    ? [[]]
    : range(Math.min(total, largest)).flatMap((n) =>
        partsOf(total - n - 1, n + 1).map((rest) => [n + 1, ...rest]),
      );
