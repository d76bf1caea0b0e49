import { filled } from '../arrays';
import { canonicalKey } from '../graph/canonical/canonicalForm';
import { counted, GraphBuffer, type CountedGraph } from '../graph/canonical/graphBuffer';
import { decode } from '../graph/canonical/key';
import { GraphBuilder, incidentEdges, otherEnd, type Graph } from '../graph/graph';
import { NONE, type Mapping, type Morphism } from '../graph/morphism';
import { hasConditions, isLinear, matchesAny, ruleOf, type Rule, type Span } from '../rewriting/rule';
import { ABSENT, typeInContext } from './flatRule';
import { changeCode, changesOf, isFlat, keyGraphOf, LINKS } from './keyGraph';
import { ruleOfKeyGraph } from './ruleKey';

// The key graph of a span that clones or merges has a node for each element of each of its three graphs. Its compact
// graph has the same isomorphisms, at a third of the size. It is the flat graph, in which each element of K stands
// apart, with a vertex for each element that is cloned or is made by merging. An edge of K becomes a vertex, of an
// odd type, only if it needs a link to one of those. The compact graph of any other rule is its key graph.

/** The type of the link from an element of K to an image that it shares. No element of a rule is absent on both sides. */
const SHARES = changeCode(ABSENT, ABSENT);

/** A span, of graphs that may be buffers. */
export interface CountedSpan {
  readonly input: CountedGraph;
  readonly context: CountedGraph;
  readonly output: CountedGraph;
  readonly toInput: Mapping;
  readonly toOutput: Mapping;
}

const buffer = new GraphBuffer();

/** The input or the output of the span that is being written. */
class SideWriter {
  // How many elements of K go to each element, and the vertex of the buffer that stands for it.
  readonly preimages = { vertices: Array<number>(), edges: Array<number>() };
  readonly places = { vertices: Array<number>(), edges: Array<number>() };

  /** `codeOf` gives the type in the buffer of an element that only this side has. */
  constructor(private readonly codeOf: (type: number) => number) {}

  /** Adds the vertices and the shared edges. A vertex with one preimage is left to that. */
  begin(side: CountedGraph, context: CountedGraph, leg: Mapping): void {
    const { preimages, places, codeOf } = this;
    tally(preimages.vertices, side.vertexCount, leg.vertices, context.vertexCount);
    tally(preimages.edges, side.edgeCount, leg.edges, context.edgeCount);
    for (let vertex = 0; vertex < side.vertexCount; vertex++) {
      places.vertices[vertex] =
        preimages.vertices[vertex] === 1 ? NONE : buffer.addVertex(codeOf(side.typeOfVertex[vertex]));
    }
    for (let edge = 0; edge < side.edgeCount; edge++)
      places.edges[edge] =
        preimages.edges[edge] > 1 ? buffer.addVertex(codeOf(side.typeOfEdge[edge]) + 1) : NONE;
  }

  /** Adds the edges that K lacks. */
  finish({ edgeCount: edges, sourceOf, targetOf, typeOfEdge }: CountedGraph): void {
    const { vertices } = this.places;
    for (let edge = 0; edge < edges; edge++) {
      if (this.preimages.edges[edge] === 0)
        buffer.addEdge(vertices[sourceOf[edge]], vertices[targetOf[edge]], this.codeOf(typeOfEdge[edge]));
    }
  }
}

function tally(counts: number[], size: number, images: readonly number[], imageCount: number): void {
  for (let element = 0; element < size; element++) counts[element] = 0;
  for (let n = 0; n < imageCount; n++) counts[images[n]]++;
}

/** Links an element of K to its image, or else stands for that. */
function link(place: number, placesOfImages: number[], image: number): void {
  if (placesOfImages[image] === NONE) placesOfImages[image] = place;
  else buffer.addEdge(place, placesOfImages[image], SHARES);
}

const before = new SideWriter((type) => changeCode(type, ABSENT));
const after = new SideWriter((type) => changeCode(ABSENT, type));
const placesOfKept: number[] = [];

export function writeCompactGraph({ input, context, output, toInput, toOutput }: CountedSpan): GraphBuffer {
  buffer.clear(input.directed);
  before.begin(input, context, toInput);
  after.begin(output, context, toOutput);
  for (let vertex = 0; vertex < context.vertexCount; vertex++) {
    const was = toInput.vertices[vertex];
    const becomes = toOutput.vertices[vertex];
    const place = buffer.addVertex(changeCode(input.typeOfVertex[was], output.typeOfVertex[becomes]));
    link(place, before.places.vertices, was);
    link(place, after.places.vertices, becomes);
    placesOfKept[vertex] = place;
  }
  for (let edge = 0; edge < context.edgeCount; edge++) {
    const was = toInput.edges[edge];
    const becomes = toOutput.edges[edge];
    const source = placesOfKept[context.sourceOf[edge]];
    const target = placesOfKept[context.targetOf[edge]];
    const code = changeCode(input.typeOfEdge[was], output.typeOfEdge[becomes]);
    if (before.preimages.edges[was] === 1 && after.preimages.edges[becomes] === 1) {
      buffer.addEdge(source, target, code);
      continue;
    }
    const place = buffer.addVertex(code + 1);
    buffer.addEdge(place, source, LINKS.source);
    buffer.addEdge(place, target, input.directed ? LINKS.target : LINKS.source);
    link(place, before.places.edges, was);
    link(place, after.places.edges, becomes);
  }
  before.finish(input);
  after.finish(output);
  return buffer;
}

export function compactGraphOf(rule: Rule): Graph | GraphBuffer {
  if (isLinear(rule) || hasConditions(rule) || matchesAny(rule)) return keyGraphOf(rule);
  const { toInput, toOutput } = rule;
  const [input, context, output] = [toInput.to, toInput.from, toOutput.to].map(counted);
  return writeCompactGraph({ input, context, output, toInput, toOutput });
}

const isKeyGraph = (graph: Graph) => !graph.edgeTypes.includes(SHARES);

/** The rule of a key, or of the key of a compact graph. */
export function decodeCompact(key: string, directed: boolean): Rule {
  const graph = decode(key, directed);
  return isKeyGraph(graph) ? ruleOfKeyGraph(graph) : ruleOf(spanOf(graph));
}

/** The key of the rule whose compact graph has this one. */
export function fullKey(key: string, directed: boolean): string {
  const graph = decode(key, directed);
  return isKeyGraph(graph) ? key : canonicalKey(keyGraphOf(ruleOf(spanOf(graph))));
}

/** Undoes `writeCompactGraph`. */
function spanOf(graph: Graph): Span {
  const { directed, vertexTypes, sources, targets, edgeTypes } = graph;
  const incident = incidentEdges(graph);
  const linked = (node: number, type: number) =>
    incident[node].filter((edge) => edgeTypes[edge] === type).map((edge) => otherEnd(graph, edge, node));

  // The vertices of the graph, and then its edges.
  const changes = changesOf([...vertexTypes.map((code) => code - (code % 2)), ...edgeTypes]);
  const isKept = (element: number) => changes.before[element] !== ABSENT && changes.after[element] !== ABSENT;
  const [vertices, edges]: [number[], FlatEdge[]] = [[], []];
  vertexTypes.forEach((code, node) => {
    if (isFlat(code)) vertices.push(node);
    else if (isKept(node)) {
      const [source, target] = [...linked(node, LINKS.source), ...linked(node, LINKS.target)];
      edges.push({ element: node, source, target });
    }
  });
  edgeTypes.forEach((code, edge) => {
    if (isFlat(code) && code !== SHARES)
      edges.push({ element: vertexTypes.length + edge, source: sources[edge], target: targets[edge] });
  });

  /** The graph of the elements that have a type. Each is added as its image, which may be there already. */
  const read = (types: readonly number[], imageOf: (element: number) => number) => {
    const side = new GraphBuilder(directed);
    const places = filled(types.length, NONE);
    const add = (element: number, addAs: (type: number) => number) => {
      if (types[element] === ABSENT) return;
      const image = imageOf(element);
      if (places[image] === NONE) places[image] = addAs(types[image]);
      places[element] = places[image];
    };
    for (const vertex of vertices) add(vertex, (type) => side.addVertex(type));
    for (const { element, source, target } of edges)
      add(element, (type) => side.addEdge(places[source], places[target], type));
    return { side, places };
  };
  const contextTypes = changes.before.map((type, element) => typeInContext(type, changes.after[element]));
  const from = read(contextTypes, (element) => element).side;
  const leg = (types: readonly number[]): Morphism => {
    const { side, places } = read(types, (element) =>
      element < vertexTypes.length && isKept(element)
        ? (linked(element, SHARES).find((image) => types[image] !== ABSENT) ?? element)
        : element,
    );
    const images = (elements: number[]) => elements.filter(isKept).map((element) => places[element]);
    return { from, to: side, vertices: images(vertices), edges: images(edges.map(({ element }) => element)) };
  };
  return { toInput: leg(changes.before), toOutput: leg(changes.after) };
}

interface FlatEdge {
  readonly element: number;
  readonly source: number;
  readonly target: number;
}
