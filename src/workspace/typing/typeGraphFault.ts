import { formatCount, MAX_BOUND } from '@engine/limits';
import { LISTS } from '@engine/lists';
import {
  nameOfType,
  restricts,
  subtypesOf,
  vertexTypesOf,
  type Bounds,
  type EdgeType,
  type TypeGraph,
  type VertexType,
} from './typeGraph';

/** What keeps a type graph from having a meaning, at which of its entries. */
export interface TypeGraphFault {
  readonly list: keyof TypeGraph;
  readonly index: number;
  readonly problem: string;
}

export function faultInTypeGraph(typeGraph: TypeGraph, directed: boolean): TypeGraphFault | undefined {
  const types = vertexTypesOf(typeGraph);
  const unknown = (names: readonly string[]) => {
    const name = names.find((one) => !types.includes(one));
    return name === undefined
      ? undefined
      : `${nameOfType(name)} is not among the types of vertices. Declare it, or correct the name.`;
  };
  const ofVertex = ({ type, extends: parents = [] }: VertexType, index: number) => {
    if (types.indexOf(type) < index) return `${nameOfType(type)} is declared twice. Remove one of them.`;
    if (parents.includes('')) return `${nameOfType(type)} can only extend a type that has a name.`;
    const parent = parents.find((one) => subtypesOf(typeGraph, type).has(one));
    if (parent === undefined) return unknown(parents);
    return parent === type
      ? `${type} cannot extend itself.`
      : `${type} cannot extend ${parent}, which is a subtype of ${type}: inheritance would go round in a circle.`;
  };
  const ofEdge = (edge: EdgeType) =>
    unknown([edge.source, edge.target]) ??
    faultInBounds(edge.out, directed) ??
    faultInBounds(edge.in, directed);
  for (const list of LISTS) {
    const problems = list === 'vertices' ? typeGraph.vertices.map(ofVertex) : typeGraph.edges.map(ofEdge);
    for (const [index, problem] of problems.entries()) if (problem) return { list, index, problem };
  }
  return undefined;
}

function faultInBounds(bounds: Bounds | undefined, directed: boolean): string | undefined {
  if (!restricts(bounds)) return undefined;
  const [least, most] = bounds;
  if (!directed)
    return 'bounds count the edges that leave or enter a vertex, so an undirected workspace has none. Remove them, or make the workspace directed.';
  if (most !== null && most < least) return `no number is at least ${least} and at most ${most}.`;
  return Math.max(least, most ?? 0) > MAX_BOUND
    ? `a bound can be ${formatCount(MAX_BOUND)} at most. Lower it, or leave the number open.`
    : undefined;
}
