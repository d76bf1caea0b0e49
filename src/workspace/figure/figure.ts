import { definesCloning, type Approach } from '@engine/theory';
import type { Matches } from '@engine/graph/matching';

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** What a rule does to an element. Every element of a plain graph is kept, and those of a pattern, at any depth, are `forbid`. */
export type Fate = 'keep' | 'delete' | 'create' | 'forbid';

/** The three graphs of a rule: O ← K → I. */
export type Side = 'output' | 'context' | 'input';

export interface Element {
  readonly id: string;
  readonly fate: Fate;
  /** Empty for an element without a type. One that is matched may have a set of types: see `typeSets.ts`. */
  readonly type: string;
  /** The type in the output, where a kept element has another one there. */
  readonly retype?: string;
  /** The kept element with which it shares its place in the input: the two are clones. */
  readonly copyOf?: string;
  /** The kept element with which it shares its place in the output: the two are merged. */
  readonly mergedInto?: string;
  /** In a pattern: it is no further element, but tests the enclosing one with this id for its own `type`. */
  readonly narrows?: string;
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

/** `Text` is what a picture adds to each element. */
export interface Elements<Text = object> {
  readonly vertices: readonly (Vertex & Text)[];
  readonly edges: readonly (Edge & Text)[];
}

/**
 * What a pattern adds to the input, or to the pattern around it. Its edges may end at any enclosing vertex. It is found
 * where its own condition holds, so it reads "for every one of these, there is one of its own patterns". Without any that
 * is "there is none", and without elements "there is". No id of an element or a pattern occurs twice in a rule.
 */
export interface Pattern<Text = object> extends Figure<Text> {
  /** It lasts through edits, unlike the pattern's place, which is the number that people see. */
  readonly id: number;
  /** In a computed rule: a constraint gave it. */
  readonly isGuard?: true;
  /** In the editor's draft: its elements are still to be drawn. */
  readonly isBlank?: true;
}

export interface Condition<Text = object> {
  /** None of these is found. They are in the order of their ids. */
  readonly forbid: readonly Pattern<Text>[];
  /** Without it, the workspace's setting holds. A pattern has none, and matches as its rule does. */
  readonly matches?: Matches;
}

/**
 * A graph or a rule as people see it. A rule's span is one graph whose elements have fates, so that its
 * three graphs cannot disagree. An edge's ends are kept, or share its fate. K is all that is kept, and I and O
 * each hold linked elements once.
 */
export interface Figure<Text = object> extends Elements<Text> {
  /** Not optional, so that whatever makes one figure from another has to say what becomes of it. */
  readonly condition: Condition<Text>;
}

const NO_CONDITION = { forbid: [] };

/** A figure without a condition. One that has a condition is not taken: `withoutCondition` says that it goes. */
export const plain = <Text = object>({
  vertices,
  edges,
}: Elements<NoInfer<Text>> & { condition?: never }): Figure<Text> => ({
  vertices,
  edges,
  condition: NO_CONDITION,
});

export const EMPTY_FIGURE: Figure = plain({ vertices: [], edges: [] });

/** Names a vertex or an edge; the two have separate spaces of ids. */
export type ElementKey = `v:${string}` | `e:${string}`;
export type Selection = ReadonlySet<ElementKey>;
/** Elements of one graph, each with what it becomes in another. */
export type KeyPairs = readonly (readonly [from: ElementKey, to: ElementKey])[];

export const vertexKey = (id: string): ElementKey => `v:${id}`;
export const edgeKey = (id: string): ElementKey => `e:${id}`;
export const isEdge = (element: Element): element is Edge => 'source' in element;
export const keyOf = (element: Element): ElementKey => (isEdge(element) ? edgeKey : vertexKey)(element.id);

export const listOf = (element: Element): keyof Elements => (isEdge(element) ? 'edges' : 'vertices');
export const endIdsOf = ({ source, target }: Edge): string[] => [source, target];

/** Without those of any patterns. */
export const ownElements = ({ vertices, edges }: Elements): (Vertex | Edge)[] => [...vertices, ...edges];

/** All the patterns, each before those inside it. */
export const patternsIn = <Text>(figure: Figure<Text>): Pattern<Text>[] =>
  figure.condition.forbid.flatMap((pattern) => [pattern, ...patternsIn(pattern)]);

/** The vertices or the edges of the span, and then those of each pattern, before those inside it. */
export function elementsIn<Text, List extends keyof Elements>(
  figure: Figure<Text>,
  list: List,
): readonly Elements<Text>[List][number][] {
  const { forbid } = figure.condition;
  if (forbid.length === 0) return figure[list];
  return [figure, ...patternsIn(figure)].flatMap(
    (part): readonly Elements<Text>[List][number][] => part[list],
  );
}

export const elementsOf = (figure: Figure): (Vertex | Edge)[] => [
  ...elementsIn(figure, 'vertices'),
  ...elementsIn(figure, 'edges'),
];
export const keysOf = (figure: Figure): Selection => new Set(elementsOf(figure).map(keyOf));
export const elementCount = (figure: Figure): number =>
  elementsIn(figure, 'vertices').length + elementsIn(figure, 'edges').length;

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
/** Whether the semantics defines a rule's steps. */
export const isDefinedIn = (theory: Pick<Approach, 'semantics'>, rule: Figure): boolean =>
  definesCloning(theory) || !figureClones(rule);
export const isLinearFigure = (rule: Figure): boolean => !figureClones(rule) && !figureMerges(rule);

export const patternCount = (rule: Figure): number => rule.condition.forbid.length;

/** A figure with more elements is summarised, not drawn. */
export const MAX_DRAWN_ELEMENTS = 3000;
export const isDrawable = (figure: Figure): boolean => elementCount(figure) <= MAX_DRAWN_ELEMENTS;

/** Only a figure that is too large to draw lacks positions. */
export const positionOf = (vertex: Vertex): Point => vertex.at ?? { x: 0, y: 0 };

export const positionsOf = (figure: Figure): Map<string, Point> =>
  new Map(elementsIn(figure, 'vertices').flatMap(({ id, at }) => (at ? [[id, at]] : [])));

export const withPositions = (figure: Figure, positions: ReadonlyMap<string, Point>): Figure =>
  mapVertices(figure, (vertex) => ({ ...vertex, at: positions.get(vertex.id) ?? vertex.at }));

/** The fate of what is drawn on a side. */
export const FATE_ON: Record<Side, Fate> = { output: 'create', context: 'keep', input: 'delete' };

/** The rule with other patterns, and the rest of its condition as it is. */
export const withPatternList = <Text>(
  rule: Figure<Text>,
  forbid: readonly Pattern<Text>[],
): Figure<Text> => ({ ...rule, condition: { ...rule.condition, forbid } });

export const matchesOf = ({ condition }: Figure, { matches }: Pick<Approach, 'matches'>): Matches =>
  condition.matches ?? matches;

/** The rule with its own kind of matches, or with the workspace's. */
export const withMatches = (rule: Figure, matches: Matches | undefined): Figure => ({
  ...rule,
  condition: { forbid: rule.condition.forbid, ...(matches && { matches }) },
});

/** Changes the span and each pattern alike. */
export function mapParts(figure: Figure, change: (part: Elements) => Elements): Figure {
  const forbid = figure.condition.forbid.map((pattern) => ({ ...pattern, ...mapParts(pattern, change) }));
  return withPatternList({ ...change(figure), condition: figure.condition }, forbid);
}

export const mapVertices = (figure: Figure, change: (vertex: Vertex) => Vertex): Figure =>
  mapParts(figure, ({ vertices, edges }) => ({ vertices: vertices.map(change), edges }));

export const mapElements = (figure: Figure, change: <T extends Element>(element: T) => T): Figure =>
  mapParts(figure, ({ vertices, edges }) => ({ vertices: vertices.map(change), edges: edges.map(change) }));

/** A pattern goes with the last of its elements, and of those inside it. */
export function filterElements(figure: Figure, test: (element: Vertex | Edge) => boolean): Figure {
  const { vertices, edges, condition } = figure;
  const forbid = condition.forbid
    .map((pattern) => ({ ...pattern, ...filterElements(pattern, test) }))
    .filter((pattern) => !isEmpty(pattern));
  return { vertices: vertices.filter(test), edges: edges.filter(test), condition: { ...condition, forbid } };
}

/** The elements of `figure` that `other` lacks. */
export function outside(figure: Figure, other: Figure): Figure {
  const keys = keysOf(other);
  return filterElements(figure, (element) => !keys.has(keyOf(element)));
}

export const withFate = (figure: Figure, fate: Fate): Figure =>
  filterElements(figure, (element) => element.fate === fate);

export const withoutPatterns = (rule: Figure): Figure => withPatternList(rule, []);
export const withoutCondition = (rule: Figure): Figure => ({ ...rule, condition: NO_CONDITION });

const together = (parts: readonly Elements[]): Elements => ({
  vertices: parts.flatMap(({ vertices }) => vertices),
  edges: parts.flatMap(({ edges }) => edges),
});

/** Patterns of one id become one. */
export function joined(...figures: Figure[]): Figure {
  const byId = new Map<number, Pattern>();
  for (const pattern of figures.flatMap(({ condition }) => condition.forbid)) {
    const earlier = byId.get(pattern.id);
    byId.set(pattern.id, earlier ? { ...earlier, ...joined(earlier, pattern) } : pattern);
  }
  const { condition } = figures.find((figure) => figure.condition.matches) ?? EMPTY_FIGURE;
  return withPatternList(
    { ...together(figures), condition },
    [...byId.values()].sort((a, b) => a.id - b.id),
  );
}

/** Text that parallel edges share, or with `byType` those of one type. */
export const parallelKey = (
  { source, target, type }: Pick<Edge, 'source' | 'target' | 'type'>,
  directed: boolean,
  byType: boolean,
): string => JSON.stringify([directed ? [source, target] : [source, target].sort(), byType && type]);

/** The edges that their ends do not identify, or with `byType` their ends and their type. */
export function parallelEdges({ edges }: Elements, directed: boolean, byType = false): Set<Edge> {
  const endsOf = (edge: Edge) => parallelKey(edge, directed, byType);
  const counts = new Map<string, number>();
  for (const ends of edges.map(endsOf)) counts.set(ends, (counts.get(ends) ?? 0) + 1);
  return new Set(edges.filter((edge) => counts.get(endsOf(edge)) !== 1));
}

export const hasEnds = (edge: Edge, source: string, target: string, directed: boolean): boolean =>
  (edge.source === source && edge.target === target) ||
  (!directed && edge.source === target && edge.target === source);
