import { emptyLists, filled, repeated } from '../arrays';
import { edgeCount, joins, sizeOfGraph, vertexCount, type Graph } from '../graph/graph';
import { mayGlue } from '../graph/labels';
import { STOP, type Visitor } from '../graph/matching';
import { chain, NONE, subgraph, type Mapping, type Morphism } from '../graph/morphism';
import { byItself } from '../graph/symmetry/gluingProblem';
import { countSolutions } from '../graph/symmetry/upToSymmetry';
import type { Meter } from '../meter';
import { inputOf, outputOf, type Span } from './rule';

/** A partial injective morphism from the second rule's input to the first rule's output. */
export type Overlap = Mapping;

/** An overlap as a span: the shared part, with its inclusions in the two graphs. */
export function spanOf(
  input: Graph,
  overlap: Overlap,
  output: Graph,
): [inInput: Morphism, inOutput: Morphism] {
  const inInput = subgraph(
    input,
    (vertex) => overlap.vertices[vertex] !== NONE,
    (edge) => overlap.edges[edge] !== NONE,
  );
  return [inInput, { from: inInput.from, to: output, ...chain(inInput, overlap) }];
}

/** Visits every overlap of `second` into `first`, the empty one first. */
export function forEachOverlap(second: Span, first: Span, meter: Meter, visit: Visitor): void {
  enumerateOverlaps(inputOf(second), outputOf(first), {}, meter, visit);
}

export function countOverlaps(second: Span, first: Span, meter: Meter): bigint {
  const [input, output] = [inputOf(second), outputOf(first)];
  const countPlainly = () => {
    let count = 0;
    forEachOverlap(second, first, meter, () => {
      count++;
    });
    return count;
  };
  const problem = () => ({ from: byItself(input), to: byItself(output), isTotal: false });
  return countSolutions(countPlainly, problem, sizeOfGraph(input) + sizeOfGraph(output), meter);
}

export interface OverlapOptions {
  /** The vertices of the output at which every edge of the input must be glued. */
  readonly mustGlueAt?: readonly boolean[];
  /** The partners of the input's first elements. */
  readonly given?: Mapping;
  /** From `firstTwins` of the input. With them, overlaps that only exchange twins are visited once. */
  readonly twins?: readonly number[];
}

/** Glues or leaves each element of `input` in turn. */
export function enumerateOverlaps(
  input: Graph,
  output: Graph,
  { mustGlueAt = repeated(vertexCount(output), false), given, twins }: OverlapOptions,
  meter: Meter,
  visit: Visitor,
): void {
  const vertices = filled(vertexCount(input), NONE);
  const edges = filled(edgeCount(input), NONE);
  const vertexTaken = repeated(vertexCount(output), false);
  const edgeTaken = repeated(edgeCount(output), false);
  const overlap = { vertices, edges };
  given?.vertices.forEach((partner, vertex) => (vertexTaken[(vertices[vertex] = partner)] = true));
  given?.edges.forEach((partner, edge) => (edgeTaken[(edges[edge] = partner)] = true));

  const earlierTwins = twins?.map((first, vertex) =>
    first === vertex ? NONE : twins.lastIndexOf(first, vertex - 1),
  );

  // Each edge is decided right after its later end, which cuts a hopeless branch off early.
  const edgesEndingAt = emptyLists(vertexCount(input));
  for (let edge = given?.edges.length ?? 0; edge < edgeCount(input); edge++) {
    edgesEndingAt[Math.max(input.sources[edge], input.targets[edge])].push(edge);
  }

  // A vertex, or the complement of an edge.
  const turns: number[] = [];
  edgesEndingAt.forEach((ending, vertex) => {
    if (vertex >= (given?.vertices.length ?? 0)) turns.push(vertex);
    for (const edge of ending) turns.push(~edge);
  });

  // Both functions take an element's next choice, and return whether one was left. The first is to leave it unglued.
  const advanceVertex = (vertex: number, isFirst: boolean): boolean => {
    if (isFirst) {
      meter.tick();
      return true;
    }
    const last = vertices[vertex];
    if (last !== NONE) vertexTaken[last] = false;
    const twin = earlierTwins?.[vertex] ?? NONE;
    const least = twin === NONE ? 0 : vertices[twin] === NONE ? Infinity : vertices[twin];
    for (let partner = Math.max(last + 1, least); partner < vertexTaken.length; partner++) {
      if (vertexTaken[partner] || !mayGlue(output.vertexTypes[partner], input.vertexTypes[vertex])) continue;
      vertices[vertex] = partner;
      return (vertexTaken[partner] = true);
    }
    vertices[vertex] = NONE;
    return false;
  };

  const advanceEdge = (edge: number, isFirst: boolean): boolean => {
    const source = vertices[input.sources[edge]];
    const target = vertices[input.targets[edge]];
    if (isFirst && !(source !== NONE && mustGlueAt[source]) && !(target !== NONE && mustGlueAt[target]))
      return true;
    if (source === NONE || target === NONE) return false;
    const last = edges[edge];
    if (last !== NONE) edgeTaken[last] = false;
    for (let partner = last + 1; partner < edgeTaken.length; partner++) {
      if (edgeTaken[partner] || !mayGlue(output.edgeTypes[partner], input.edgeTypes[edge])) continue;
      if (!joins(output, partner, source, target)) continue;
      edges[edge] = partner;
      return (edgeTaken[partner] = true);
    }
    edges[edge] = NONE;
    return false;
  };

  // A loop, since an input may be deeper than the call stack.
  for (let depth = 0, isFirst = true; depth >= 0; depth += isFirst ? 1 : -1) {
    if (depth < turns.length) {
      const turn = turns[depth];
      isFirst = turn >= 0 ? advanceVertex(turn, isFirst) : advanceEdge(~turn, isFirst);
      continue;
    }
    meter.tick();
    if (visit(overlap) === STOP) return;
    isFirst = false;
  }
}
