import { emptyLists, filled, NONE, range } from '../arrays';
import { edgeCount, GraphBuilder, vertexCount, type Graph } from './graph';

/** Where each vertex and each edge of one graph goes in another. */
export interface Mapping<Image = number> {
  readonly vertices: readonly Image[];
  readonly edges: readonly Image[];
}

export interface Morphism extends Mapping {
  readonly from: Graph;
  readonly to: Graph;
}

export { NONE };

export function identity(graph: Graph): Morphism {
  return { from: graph, to: graph, vertices: range(vertexCount(graph)), edges: range(edgeCount(graph)) };
}

/** `first`, then `second`. An element that either leaves out is left out. */
export function chain(first: Mapping, second: Mapping): Mapping {
  return {
    vertices: first.vertices.map((vertex) => (vertex === NONE ? NONE : second.vertices[vertex])),
    edges: first.edges.map((edge) => (edge === NONE ? NONE : second.edges[edge])),
  };
}

/** The morphism `first`, then `second`. */
export function follow(first: Morphism, second: Morphism): Morphism {
  return { from: first.from, to: second.to, ...chain(first, second) };
}

/** The partial mapping that undoes an injective morphism. */
export function inverse({ to, vertices, edges }: Morphism): Mapping {
  return { vertices: invert(vertices, vertexCount(to)), edges: invert(edges, edgeCount(to)) };
}

export function invert(images: readonly number[], size: number): number[] {
  const preimages = filled(size, NONE);
  for (let element = 0; element < images.length; element++) {
    if (images[element] !== NONE) preimages[images[element]] = element;
  }
  return preimages;
}

/** The inclusion of the chosen vertices, with those chosen edges that keep both ends. */
export function subgraph(
  graph: Graph,
  hasVertex: (vertex: number) => boolean,
  hasEdge: (edge: number) => boolean = () => true,
): Morphism {
  const part = new GraphBuilder(graph.directed);
  const vertices: number[] = [];
  const edges: number[] = [];
  const inPart = graph.vertexTypes.map((type, vertex) => {
    if (!hasVertex(vertex)) return NONE;
    vertices.push(vertex);
    return part.addVertex(type);
  });
  graph.edgeTypes.forEach((type, edge) => {
    const source = inPart[graph.sources[edge]];
    const target = inPart[graph.targets[edge]];
    if (source === NONE || target === NONE || !hasEdge(edge)) return;
    edges.push(edge);
    part.addEdge(source, target, type);
  });
  return { from: part, to: graph, vertices, edges };
}

/** For each element of the codomain, all that are sent to it. */
export function fibres({ to, vertices, edges }: Morphism): Mapping<readonly number[]> {
  const gathered = (images: readonly number[], size: number) => {
    const lists = emptyLists(size);
    images.forEach((image, element) => lists[image].push(element));
    return lists;
  };
  return { vertices: gathered(vertices, vertexCount(to)), edges: gathered(edges, edgeCount(to)) };
}

/** Up to this length, comparing all pairs is quicker than a set. */
const LONGEST_COMPARED = 24;

const areDistinct = (images: readonly number[]): boolean =>
  images.length > LONGEST_COMPARED
    ? new Set(images).size === images.length
    : images.every((image, element) => images.indexOf(image) === element);

export const isInjective = ({ vertices, edges }: Mapping): boolean =>
  areDistinct(vertices) && areDistinct(edges);

export const isTotal = ({ vertices, edges }: Mapping): boolean =>
  !vertices.includes(NONE) && !edges.includes(NONE);
