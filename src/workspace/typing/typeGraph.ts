import { formatCount, MAX_BOUND } from '@engine/limits';
import { memoised } from '@engine/memo';
import { isSameData } from '../sameData';

export interface VertexType {
  /** '' declares the vertices without a type. */
  readonly type: string;
  /** No vertex of a graph has it. It stands for its subtypes. */
  readonly abstract?: true;
  readonly extends?: readonly string[];
  readonly x?: number;
  readonly y?: number;
}

/** The least and the most. `null` is no upper bound. */
export type Bounds = readonly [least: number, most: number | null];

/** Allows edges of a type between vertices of two types, or of their subtypes. */
export interface EdgeType {
  readonly type: string;
  readonly source: string;
  readonly target: string;
  /** How many such edges leave each vertex of the source's type. */
  readonly out?: Bounds;
  /** How many enter each of the target's. */
  readonly in?: Bounds;
}

export interface TypeGraph {
  readonly vertices: readonly VertexType[];
  readonly edges: readonly EdgeType[];
}

/** Something that is drawn in a type graph. */
export type TypeGraphPart =
  | { readonly kind: 'type'; readonly type: string }
  | { readonly kind: 'edge'; readonly index: number }
  | { readonly kind: 'extends'; readonly type: string; readonly parent: string };

export const EMPTY_TYPE_GRAPH: TypeGraph = { vertices: [], edges: [] };

const meanings = new WeakMap<TypeGraph, TypeGraph>();
let lastMeaning = EMPTY_TYPE_GRAPH;

/** A type graph without its positions. Moving a type gives the same object, so nothing is computed again. */
export const meaningOfTypeGraph = (drawn: TypeGraph | undefined): TypeGraph | undefined =>
  drawn &&
  memoised(meanings, drawn, () => {
    const meaning = {
      ...drawn,
      vertices: drawn.vertices.map((vertex) => ({ ...vertex, x: undefined, y: undefined })),
    };
    if (!isSameData(meaning, lastMeaning)) lastMeaning = meaning;
    return lastMeaning;
  });

export const BOUND_KEYS = ['out', 'in'] as const;

const subtypes = new WeakMap<TypeGraph, Map<string, ReadonlySet<string>>>();

/** A type, with all that extend it, however remotely. */
export function subtypesOf(typeGraph: TypeGraph, type: string): ReadonlySet<string> {
  const known = memoised(subtypes, typeGraph, () => new Map<string, ReadonlySet<string>>());
  return memoised(known, type, () => {
    const found = new Set([type]);
    for (const parent of found)
      for (const child of typeGraph.vertices) if (child.extends?.includes(parent)) found.add(child.type);
    return found;
  });
}

/** The types that a vertex of a valid graph may have: all of them, or those that `type` stands for. */
export const concreteTypes = (typeGraph: TypeGraph, type?: string): string[] =>
  typeGraph.vertices
    .filter((one) => !one.abstract && (type === undefined || subtypesOf(typeGraph, type).has(one.type)))
    .map((one) => one.type);

export const vertexTypesOf = ({ vertices }: TypeGraph): string[] => vertices.map(({ type }) => type);

export const edgeTypesOf = ({ edges }: TypeGraph): string[] => [...new Set(edges.map(({ type }) => type))];

/** The declarations that allow an edge between vertices of these types. */
export function declarationsBetween(
  typeGraph: TypeGraph,
  source: string,
  target: string,
  directed: boolean,
): EdgeType[] {
  const fits = (edge: EdgeType, from: string, to: string) =>
    subtypesOf(typeGraph, edge.source).has(from) && subtypesOf(typeGraph, edge.target).has(to);
  return typeGraph.edges.filter(
    (edge) => fits(edge, source, target) || (!directed && fits(edge, target, source)),
  );
}

/** As at the end of an edge in UML: "0..1", "2", "1..*". Empty if any number will do. */
export function boundsText(bounds: Bounds | undefined): string {
  if (!bounds || !restricts(bounds)) return '';
  const [least, most] = bounds;
  return least === most ? String(least) : `${least}..${most ?? '*'}`;
}

export const hasBounds = ({ edges }: TypeGraph): boolean =>
  edges.some((edge) => BOUND_KEYS.some((key) => restricts(edge[key])));

const restricts = (bounds?: Bounds) => bounds !== undefined && (bounds[0] > 0 || bounds[1] !== null);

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
  for (const list of ['vertices', 'edges'] as const) {
    const problems = list === 'vertices' ? typeGraph.vertices.map(ofVertex) : typeGraph.edges.map(ofEdge);
    for (const [index, problem] of problems.entries()) if (problem) return { list, index, problem };
  }
  return undefined;
}

export const nameOfType = (type: string): string => type || 'the type without a name';

function faultInBounds(bounds: Bounds | undefined, directed: boolean): string | undefined {
  if (!bounds || !restricts(bounds)) return undefined;
  const [least, most] = bounds;
  if (!directed)
    return 'bounds count the edges that leave or enter a vertex, so an undirected workspace has none. Remove them, or make the workspace directed.';
  if (most !== null && most < least) return `no number is at least ${least} and at most ${most}.`;
  return Math.max(least, most ?? 0) > MAX_BOUND
    ? `a bound can be ${formatCount(MAX_BOUND)} at most. Lower it, or leave the number open.`
    : undefined;
}
