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
export type BoundKey = (typeof BOUND_KEYS)[number];

/** The end of an edge at which a bound counts, and the other. */
export const BOUND_ENDS = { out: ['source', 'target'], in: ['target', 'source'] } as const;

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

/** The types that the vertices or the edges of a valid graph may have. */
export const validTypes = (typeGraph: TypeGraph, list: keyof TypeGraph): string[] =>
  list === 'vertices' ? concreteTypes(typeGraph) : edgeTypesOf(typeGraph);

/** Those of vertices, and then those of edges. */
export const declaredTypes = ({ vertices, edges } = EMPTY_TYPE_GRAPH): string[] =>
  [...vertices, ...edges].map(({ type }) => type);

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
  if (!restricts(bounds)) return '';
  const [least, most] = bounds;
  return least === most ? String(least) : `${least}..${most ?? '*'}`;
}

/** Reads "2", "0..1", "1..*" and "*". Nothing for other text. */
export function parseBounds(text: string): Bounds | undefined {
  const parts = /^(?:(\d+)\s*(?:\.\.\.?|[-–…])\s*)?(\d+|\*)$/.exec(text);
  if (!parts) return undefined;
  const most = parts[2] === '*' ? null : Number(parts[2]);
  return [Number(parts.at(1) ?? most ?? 0), most];
}

export const hasBounds = ({ edges }: TypeGraph): boolean =>
  edges.some((edge) => BOUND_KEYS.some((key) => restricts(edge[key])));

export const restricts = (bounds?: Bounds): bounds is Bounds =>
  bounds !== undefined && (bounds[0] > 0 || bounds[1] !== null);

export const nameOfType = (type: string): string => type || 'the type without a name';
