import { range } from '../arrays';
import { checkCopies } from '../category/termSize';
import { GraphBuffer } from '../graph/canonical/graphBuffer';
import { edgeCount, vertexCount } from '../graph/graph';
import { identity, NONE, type Mapping } from '../graph/morphism';
import type { Meter } from '../meter';
import { NO_CLONE_OF_MERGED_VERTEX } from '../notDefined';
import { Refusal } from '../refusal';
import { endInHost, OriginSearch, type EdgeOrigin, type EdgeOrigins } from '../rewriting/edgeOrigins';
import type { Overlap } from '../rewriting/overlaps';
import { inputOf, outputOf, type Span } from '../rewriting/rule';
import { writeCompactGraph } from '../ruleKeys/compactGraph';
import { Preimages, SpanBuffer, StepBuffer } from './spanBuffer';

const [union, input] = [new GraphBuffer(), new GraphBuffer()];
const [firstStep, secondStep] = [new StepBuffer(), new StepBuffer()];
const composite = new SpanBuffer();
/** For each edge between the steps, its copies in the second. */
const edgeCopies = new Preimages();
/** For each vertex of the first step's context, the first of its pairs in the composite's. */
const firstPairs: number[] = [];

/**
 * The fast route to the composites of two spans that may clone and merge, but have no sets of types. It makes the two
 * steps and their pullback as `construct` does, but in buffers.
 */
export class SpanComposites {
  private readonly originSearch: OriginSearch;
  private readonly firstMatch: Mapping;
  private readonly secondMatch: { readonly vertices: number[]; readonly edges: number[] };

  constructor(
    private readonly second: Span,
    private readonly first: Span,
    meter: Meter,
  ) {
    this.originSearch = new OriginSearch(first, meter);
    this.firstMatch = identity(inputOf(first));
    this.secondMatch = {
      vertices: range(vertexCount(inputOf(second))),
      edges: range(edgeCount(inputOf(second))),
    };
  }

  /** Visits the compact graph of the composite for each choice of origins. */
  forEachAt(overlap: Overlap, visit: (compactGraph: GraphBuffer) => void): void {
    this.writeUnion(overlap);
    this.originSearch.forEach(union, (origins) => {
      this.writeInput(origins);
      const between = firstStep.write(this.first, input, this.firstMatch);
      this.matchEdges(overlap, origins);
      const output = secondStep.write(this.second, between, this.secondMatch);
      if (!input.directed && clonesMergedVertex()) throw new Refusal(NO_CLONE_OF_MERGED_VERTEX);
      writePullback();
      const { context, toInput, toOutput } = composite;
      visit(writeCompactGraph({ input, context, output, toInput, toOutput }));
    });
  }

  /** The first rule's output, and then what the overlap leaves of the second's input. The first step's result has the same vertices. */
  private writeUnion(overlap: Overlap): void {
    const { vertexTypes, sources, targets, edgeTypes } = inputOf(this.second);
    const { vertices } = this.secondMatch;
    union.load(outputOf(this.first));
    for (let vertex = 0; vertex < vertices.length; vertex++)
      vertices[vertex] =
        overlap.vertices[vertex] === NONE ? union.addVertex(vertexTypes[vertex]) : overlap.vertices[vertex];
    for (let edge = 0; edge < edgeTypes.length; edge++)
      if (overlap.edges[edge] === NONE)
        union.addEdge(vertices[sources[edge]], vertices[targets[edge]], edgeTypes[edge]);
  }

  /** The composite's input, as `hostBefore` has it. */
  private writeInput(origins: EdgeOrigins): void {
    const { first } = this;
    input.load(inputOf(first));
    for (let vertex = vertexCount(outputOf(first)); vertex < union.vertexCount; vertex++)
      input.addVertex(union.typeOfVertex[vertex]);
    for (let further = 0; further < origins.length; further++) {
      const { source, target, original } = origins[further];
      if (edgeCount(inputOf(first)) + original < input.edgeCount) continue;
      const type = union.typeOfEdge[edgeCount(outputOf(first)) + further];
      input.addEdge(endInHost(first, source), endInHost(first, target), type);
    }
  }

  private matchEdges(overlap: Overlap, origins: EdgeOrigins): void {
    const { edges } = this.secondMatch;
    for (let edge = 0, further = 0; edge < edges.length; edge++)
      edges[edge] = overlap.edges[edge] === NONE ? this.copyFrom(origins[further++]) : overlap.edges[edge];
  }

  /** The edge of the first step's result that has this origin. */
  private copyFrom(origin: EdgeOrigin): number {
    const { context, toInput, toOutput } = firstStep;
    let copy = toInput.edges.indexOf(edgeCount(inputOf(this.first)) + origin.original);
    while (!context.joins(copy, origin.source, origin.target)) copy++;
    return toOutput.edges[copy];
  }
}

function clonesMergedVertex(): boolean {
  const { vertices } = firstStep.toOutput;
  for (let vertex = 0; vertex < firstStep.context.vertexCount; vertex++) {
    const image = vertices[vertex];
    if (secondStep.copies.counts[image] > 1 && vertices.indexOf(image) !== vertex) return true;
  }
  return false;
}

/** Pairs each element that the first step keeps with each copy that the second makes of it. */
function writePullback(): void {
  const { context: left, toInput, toOutput: leftDown, result: between } = firstStep;
  const { context: right, toInput: rightDown, toOutput, copies } = secondStep;
  edgeCopies.list(rightDown.edges, right.edgeCount, between.edgeCount);
  const size =
    countPairs(leftDown.vertices, left.vertexCount, copies) +
    countPairs(leftDown.edges, left.edgeCount, edgeCopies);
  checkCopies(size, left.vertexCount + left.edgeCount);

  composite.context.clear(left.directed);
  for (let vertex = 0; vertex < left.vertexCount; vertex++) {
    firstPairs[vertex] = composite.context.vertexCount;
    for (let copy = copies.first[leftDown.vertices[vertex]]; copy !== NONE; copy = copies.next[copy])
      composite.addVertex(toInput.vertices[vertex], toOutput.vertices[copy]);
  }
  for (let edge = 0; edge < left.edgeCount; edge++) {
    const source = left.sourceOf[edge];
    const target = left.targetOf[edge];
    for (let copy = edgeCopies.first[leftDown.edges[edge]]; copy !== NONE; copy = edgeCopies.next[copy]) {
      const from = right.sourceOf[copy];
      const to = right.targetOf[copy];
      const isAligned = rightDown.vertices[from] === leftDown.vertices[source];
      composite.addEdge(
        firstPairs[source] + copies.ranks[isAligned ? from : to],
        firstPairs[target] + copies.ranks[isAligned ? to : from],
        toInput.edges[edge],
        toOutput.edges[copy],
      );
    }
  }
}

function countPairs(images: readonly number[], imageCount: number, { counts }: Preimages): number {
  let pairs = 0;
  for (let element = 0; element < imageCount; element++) pairs += counts[images[element]];
  return pairs;
}
