export interface Point {
  readonly x: number;
  readonly y: number;
}

/** What a rule does to an element. Every element of a plain graph is kept. */
export type Fate = 'keep' | 'delete' | 'create' | 'forbid';

/** The three graphs of a rule: O ← K → I. */
export type Side = 'output' | 'context' | 'input';

export interface Element {
  readonly id: string;
  readonly fate: Fate;
  /** Empty for an element without a type. */
  readonly type: string;
  /** The type in the output, where a kept element has another one there. */
  readonly retype?: string;
  /** Which forbidden pattern it belongs to, counted from 1. */
  readonly pattern?: number;
  /** The kept element with which it shares its place in the input: the two are clones. */
  readonly copyOf?: string;
  /** The kept element with which it shares its place in the output: the two are merged. */
  readonly mergedInto?: string;
}

export interface Vertex extends Element {
  readonly at?: Point;
  /** What a rule that clones or merges calls a kept vertex in its output, if not by its id. */
  readonly outputName?: string;
}

export interface Edge extends Element {
  readonly source: string;
  readonly target: string;
}

/**
 * A graph or a rule as people see it. A rule is one figure whose elements have fates, so that its
 * three graphs cannot disagree. An edge's ends are kept, or share its fate; a forbidden edge may also end at
 * a deleted vertex. K is all that is kept, and I and O each hold linked elements once.
 */
export interface Figure {
  readonly vertices: readonly Vertex[];
  readonly edges: readonly Edge[];
}

export const EMPTY_FIGURE: Figure = { vertices: [], edges: [] };

/** Names a vertex or an edge; the two have separate spaces of ids. */
export type ElementKey = `v:${string}` | `e:${string}`;
export type Selection = ReadonlySet<ElementKey>;
/** Elements of one graph, each with what it becomes in another. */
export type KeyPairs = readonly (readonly [from: ElementKey, to: ElementKey])[];

export const vertexKey = (id: string): ElementKey => `v:${id}`;
export const edgeKey = (id: string): ElementKey => `e:${id}`;
export const isEdge = (element: Element): element is Edge => 'source' in element;
export const keyOf = (element: Element): ElementKey => (isEdge(element) ? edgeKey : vertexKey)(element.id);

export const elementsOf = ({ vertices, edges }: Figure): (Vertex | Edge)[] => [...vertices, ...edges];
export const keysOf = (figure: Figure): Selection => new Set(elementsOf(figure).map(keyOf));
export const elementCount = ({ vertices, edges }: Figure): number => vertices.length + edges.length;

export const isEmpty = (figure: Figure): boolean => elementCount(figure) === 0;

export const isFigure = (value: unknown): value is Figure =>
  typeof value === 'object' && value !== null && 'vertices' in value && 'edges' in value;

/** Whether a rule changes nothing. */
export const isObservable = (rule: Figure): boolean =>
  elementsOf(rule).every(({ fate, retype }) => fate === 'keep' && retype === undefined) &&
  isLinearFigure(rule);

export const figureClones = (rule: Figure): boolean =>
  elementsOf(rule).some(({ copyOf }) => copyOf !== undefined);
export const figureMerges = (rule: Figure): boolean =>
  elementsOf(rule).some(({ mergedInto }) => mergedInto !== undefined);
export const isLinearFigure = (rule: Figure): boolean => !figureClones(rule) && !figureMerges(rule);

export const patternCount = (rule: Figure): number =>
  elementsOf(rule).reduce((most, { pattern = 0 }) => Math.max(most, pattern), 0);

/** A figure with more elements is summarised, not drawn. */
export const MAX_DRAWN_ELEMENTS = 3000;
export const isDrawable = (figure: Figure): boolean => elementCount(figure) <= MAX_DRAWN_ELEMENTS;

/** Only a figure that is too large to draw lacks positions. */
export const positionOf = (vertex: Vertex): Point => vertex.at ?? { x: 0, y: 0 };

export const positionsOf = ({ vertices }: Figure): Map<string, Point> =>
  new Map(vertices.flatMap(({ id, at }) => (at ? [[id, at]] : [])));

export function withPositions(figure: Figure, positions: ReadonlyMap<string, Point>): Figure {
  return { ...figure, vertices: figure.vertices.map((v) => ({ ...v, at: positions.get(v.id) ?? v.at })) };
}

/** The fate of what is drawn on a side. */
export const FATE_ON: Record<Side, Fate> = { output: 'create', context: 'keep', input: 'delete' };

export function mapElements(figure: Figure, change: <T extends Element>(element: T) => T): Figure {
  return { vertices: figure.vertices.map(change), edges: figure.edges.map(change) };
}

export function filterElements(figure: Figure, test: (element: Vertex | Edge) => boolean): Figure {
  return { vertices: figure.vertices.filter(test), edges: figure.edges.filter(test) };
}

/** The elements of `figure` that `other` lacks. */
export function outside(figure: Figure, other: Figure): Figure {
  const keys = keysOf(other);
  return filterElements(figure, (element) => !keys.has(keyOf(element)));
}

export const withFate = (figure: Figure, fate: Fate): Figure =>
  filterElements(figure, (element) => element.fate === fate);

export const withoutPatterns = (rule: Figure): Figure =>
  filterElements(rule, ({ fate }) => fate !== 'forbid');

export const joined = (...figures: Figure[]): Figure => ({
  vertices: figures.flatMap(({ vertices }) => vertices),
  edges: figures.flatMap(({ edges }) => edges),
});

/** The edges that their ends do not identify, or with `byType` their ends and their type. */
export function parallelEdges({ edges }: Figure, directed: boolean, byType = false): Set<Edge> {
  const endsOf = ({ source, target, type }: Edge) =>
    JSON.stringify([directed ? [source, target] : [source, target].sort(), byType && type]);
  const counts = new Map<string, number>();
  for (const ends of edges.map(endsOf)) counts.set(ends, (counts.get(ends) ?? 0) + 1);
  return new Set(edges.filter((edge) => counts.get(endsOf(edge)) !== 1));
}

export const hasEnds = (edge: Edge, source: string, target: string, directed: boolean): boolean =>
  (edge.source === source && edge.target === target) ||
  (!directed && edge.source === target && edge.target === source);

/** What a rule does to a new element. */
export type Role = Pick<Element, 'fate' | 'pattern'>;
