import { extensionOf, GraphBuilder, labelsOf, UNSET, UNTYPED, type Graph } from '../graph/graph';
import { isSameLabel } from '../graph/labels';
import { identity, type Mapping } from '../graph/morphism';
import { innerOf, isFlatPattern, isLeaf, narrowedIn, type Pattern } from '../graph/pattern';
import { firstParallels } from '../graph/quotients';
import type { Embedded } from '../graph/symmetry/gluingProblem';
import { LISTS } from '../lists';
import { isPlain, type PlainRule } from '../rewriting/plainRule';
import {
  graphsOf,
  inputOf,
  matchesAny,
  outputOf,
  type Rule,
  type RuleGraphs,
  type Span,
  type WholeRule,
} from '../rewriting/rule';
import { addedBy, isOwn, withTwinsFolded, type AddedElements } from './addedElements';
import { ABSENT, flatten, type Changes } from './flatRule';

// A rule as one typed graph, whose isomorphisms are those of the rule. A plain rule is its flat graph, in which an
// element's type says what it is before and after. A flat graph cannot hold forbidden patterns, nor
// spans that clone or merge. These get a node for each vertex and edge, and links between the nodes. The types
// of flat elements are even, and those of nodes and links are odd.

/** Cantor's pairing keeps small types small, and needs no bound on their number. */
export function changeCode(before: number, after: number): number {
  const diagonal = before + after - 2 * ABSENT;
  return diagonal * (diagonal + 1) + 2 * (after - ABSENT);
}

export function changesOf(codes: readonly number[]): Changes {
  const diagonals = codes.map((code) => Math.floor((Math.sqrt(4 * code + 1) - 1) / 2));
  const after = diagonals.map((diagonal, n) => (codes[n] - diagonal * (diagonal + 1)) / 2 + ABSENT);
  return { before: diagonals.map((diagonal, n) => diagonal + 2 * ABSENT - after[n]), after };
}

export const isFlat = (code: number): boolean => code % 2 === 0;

/** An edge's node is linked to its ends. `belongs` links K's nodes to their images, and a pattern's to its root. */
export const LINKS = { source: 1, target: 3, belongs: 5 };

const FIRST_FORBIDDEN = 7;

/**
 * The label of a pattern's edge that stands in the key graph as an edge, or the one to which a pattern's root narrows
 * the element at the other end. Nothing for any other edge of the key graph.
 */
export const forbiddenType = (code: number): number | undefined =>
  isFlat(code) || code < FIRST_FORBIDDEN ? undefined : (code - FIRST_FORBIDDEN) / 2;

const LAYERS = ['input', 'context', 'output', 'pattern', 'patternRoot', 'singleVertexPattern'] as const;
export type Layer = (typeof LAYERS)[number];

export interface KeyGraphNode {
  readonly layer: Layer;
  readonly isEdge: boolean;
  readonly type: number;
}

const nodeCode = ({ layer, isEdge, type }: KeyGraphNode) =>
  (((type - UNSET) * LAYERS.length + LAYERS.indexOf(layer)) * 2 + Number(isEdge)) * 2 + 1;

/** A node that stands alone, and says that the rule has any matches. The root of a pattern has its depth for a type, or none at the top. */
export const ANY_MATCHES = nodeCode({ layer: 'patternRoot', isEdge: false, type: UNTYPED });

export function nodeOf(code: number): KeyGraphNode {
  const packed = Math.floor(code / 4);
  return {
    layer: LAYERS[packed % LAYERS.length],
    isEdge: code % 4 === 3,
    type: Math.floor(packed / LAYERS.length) + UNSET,
  };
}

type KeyGraphBuilder = Pick<GraphBuilder, 'directed' | 'addVertex'> & {
  addEdge: (source: number, target: number, type: number) => unknown;
};

function addEdgeNode(
  keyGraph: KeyGraphBuilder,
  layer: Layer,
  source: number,
  target: number,
  type: number,
): number {
  const node = keyGraph.addVertex(nodeCode({ layer, isEdge: true, type }));
  keyGraph.addEdge(node, source, LINKS.source);
  keyGraph.addEdge(node, target, keyGraph.directed ? LINKS.target : LINKS.source);
  return node;
}

const addVertexNodes = (keyGraph: KeyGraphBuilder, layer: Layer, types: readonly number[]) =>
  types.map((type) => keyGraph.addVertex(nodeCode({ layer, isEdge: false, type })));

function addNodes(keyGraph: KeyGraphBuilder, graph: Graph, layer: Layer): Mapping {
  const vertices = addVertexNodes(keyGraph, layer, graph.vertexTypes);
  const edges = graph.edgeTypes.map((type, edge) =>
    addEdgeNode(keyGraph, layer, vertices[graph.sources[edge]], vertices[graph.targets[edge]], type),
  );
  return { vertices, edges };
}

/** A single edge, or a single vertex with edges of its own, holds together without a root. Most patterns are so. */
const needsNoRoot = ({ vertexTypes, edges }: AddedElements) =>
  vertexTypes.length === 0
    ? edges.length === 1
    : vertexTypes.length === 1 && edges.every(({ source, target }) => isOwn(source) || isOwn(target));

/** `places` finds the vertices of the pattern's base in the key graph. */
export function addPattern(
  keyGraph: KeyGraphBuilder,
  pattern: AddedElements,
  places: readonly number[],
): void {
  if (!needsNoRoot(pattern)) return void addRooted(keyGraph, pattern, places, 0, true);
  const nodes = addVertexNodes(keyGraph, 'singleVertexPattern', pattern.vertexTypes);
  const place = (end: number) => (isOwn(end) ? nodes[~end] : places[end]);
  for (const { source, target, type } of pattern.edges)
    keyGraph.addEdge(place(source), place(target), FIRST_FORBIDDEN + 2 * type);
}

/** A node for each added element, linked to a root. Twins that are folded share a node, which has a link for each. */
function addRooted(
  keyGraph: KeyGraphBuilder,
  added: AddedElements,
  places: readonly number[],
  depth: number,
  foldsTwins: boolean,
) {
  const [own, counts] = foldsTwins ? withTwinsFolded(added, places.length, keyGraph.directed) : [added, []];
  const vertices = addVertexNodes(keyGraph, 'pattern', own.vertexTypes);
  const place = (end: number) => (isOwn(end) ? vertices[~end] : places[end]);
  const edges = own.edges.map(({ source, target, type }) =>
    addEdgeNode(keyGraph, 'pattern', place(source), place(target), type),
  );
  const [root] = addVertexNodes(keyGraph, 'patternRoot', [depth || UNSET]);
  [...vertices, ...edges].forEach((node, n) => {
    for (let left = counts.at(n) ?? 1; left > 0; left--) keyGraph.addEdge(node, root, LINKS.belongs);
  });
  return { root, vertices, edges };
}

/** Any pattern, with those inside it. `places` finds the elements of its base in the key graph. Returns its root. */
function addNestedPattern(
  keyGraph: KeyGraphBuilder,
  pattern: Pattern,
  base: Graph,
  places: Mapping,
  depth: number,
): number {
  const { graph } = pattern;
  const { root, ...own } = addRooted(keyGraph, addedBy(graph, base), places.vertices, depth, isLeaf(pattern));
  const narrowed = narrowedIn(graph, base);
  for (const list of LISTS) {
    for (const element of narrowed[list])
      keyGraph.addEdge(root, places[list][element], FIRST_FORBIDDEN + 2 * labelsOf(graph, list)[element]);
  }
  const nodes = { vertices: [...places.vertices, ...own.vertices], edges: [...places.edges, ...own.edges] };
  for (const inner of innerOf(pattern))
    keyGraph.addEdge(addNestedPattern(keyGraph, inner, graph, nodes, depth + 1), root, LINKS.belongs);
  return root;
}

/** The key graph of a plain rule, with the places of its two sides in it. */
function plainKeyGraph(rule: PlainRule): Record<'input' | 'output', Embedded> {
  const { directed, vertices, edges, sources, targets, fromOutput, patterns } = flatten(rule);
  const codes = ({ before, after }: Changes) =>
    before.map((type, element) => changeCode(type, after[element]));
  const whole = extensionOf({
    directed,
    sources,
    targets,
    vertexTypes: codes(vertices),
    edgeTypes: codes(edges),
  });
  const fromInput = identity(inputOf(rule));
  for (const pattern of patterns) addPattern(whole, pattern, fromInput.vertices);
  return {
    input: { part: inputOf(rule), whole, inWhole: fromInput },
    output: { part: outputOf(rule), whole, inWhole: fromOutput },
  };
}

/** One side of a rule within a graph whose symmetries are some of the rule's. */
export function embeddedSide(rule: Rule, side: 'input' | 'output'): Embedded {
  if (isPlain(rule)) return plainKeyGraph(rule)[side];
  const part = graphsOf(rule)[side];
  const whole = new GraphBuilder(part.directed);
  const nodes = addLayers(whole, rule)[side];
  // The side's edges must be there as edges too. Their ends tie them to their nodes, so parallel ones are held still.
  const parallels = firstParallels({ ...part, edgeTypes: part.edgeTypes.map(() => UNTYPED) });
  const edges = parallels.map((first, edge) => {
    const isAlone = parallels.lastIndexOf(first) === first;
    const type = isAlone ? 0 : 2 * (edge + 1);
    if (!isAlone) whole.vertexTypes[nodes.edges[edge]] = type;
    return whole.addEdge(nodes.vertices[part.sources[edge]], nodes.vertices[part.targets[edge]], type);
  });
  return { part, whole, inWhole: { vertices: nodes.vertices, edges } };
}

/** K, unset just where the types on the two sides differ. A composite may retype an element, and then back. */
function plainContext({ toInput, toOutput }: Span): Graph {
  const agreed = (list: keyof Mapping, types: 'vertexTypes' | 'edgeTypes') =>
    toInput[list].map((image, kept) => {
      const before = toInput.to[types][image];
      return isSameLabel(before, toOutput.to[types][toOutput[list][kept]]) ? before : UNSET;
    });
  return {
    ...toInput.from,
    vertexTypes: agreed('vertices', 'vertexTypes'),
    edgeTypes: agreed('edges', 'edgeTypes'),
  };
}

/** Adds a node for each element of each graph of a rule, and says which is which. Any rule can be written so. */
export function addLayers(
  keyGraph: KeyGraphBuilder,
  rule: WholeRule<keyof Span | 'condition', 'forbid' | 'matches', 'graph' | 'forbid' | 'guard' | 'origins'>,
): RuleGraphs<Mapping> {
  const context = addNodes(keyGraph, plainContext(rule), 'context');
  const [input, output] = (
    [
      ['input', rule.toInput],
      ['output', rule.toOutput],
    ] as const
  ).map(([layer, leg]) => {
    const side = addNodes(keyGraph, leg.to, layer);
    for (const list of LISTS) {
      leg[list].forEach((image, kept) =>
        keyGraph.addEdge(context[list][kept], side[list][image], LINKS.belongs),
      );
    }
    return side;
  });
  for (const pattern of rule.condition.forbid) {
    if (isFlatPattern(pattern, inputOf(rule)))
      addPattern(keyGraph, addedBy(pattern.graph, inputOf(rule)), input.vertices);
    else addNestedPattern(keyGraph, pattern, inputOf(rule), input, 0);
  }
  if (matchesAny(rule)) keyGraph.addVertex(ANY_MATCHES);
  return { input, context, output };
}

export function keyGraphOf(rule: Rule): Graph {
  if (isPlain(rule)) return plainKeyGraph(rule).input.whole;
  const keyGraph = new GraphBuilder(inputOf(rule).directed);
  addLayers(keyGraph, rule);
  return keyGraph;
}
