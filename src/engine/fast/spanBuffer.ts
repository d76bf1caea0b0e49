import { checkCopies } from '../category/termSize';
import { GraphBuffer, type CountedGraph } from '../graph/canonical/graphBuffer';
import { UNSET } from '../graph/graph';
import { NONE, type Mapping } from '../graph/morphism';
import type { Span } from '../rewriting/rule';

const emptyMapping = () => ({ vertices: Array<number>(), edges: Array<number>() });

/** The context of a span, with its two legs. Like a `GraphBuffer`, it is written over again and again. It has no types. */
export class SpanBuffer {
  readonly context = new GraphBuffer();
  readonly toInput = emptyMapping();
  readonly toOutput = emptyMapping();

  addVertex(inInput: number, inOutput: number): number {
    const vertex = this.context.addVertex(UNSET);
    this.toInput.vertices[vertex] = inInput;
    this.toOutput.vertices[vertex] = inOutput;
    return vertex;
  }

  addEdge(source: number, target: number, inInput: number, inOutput: number): void {
    this.toInput.edges[this.context.edgeCount] = inInput;
    this.toOutput.edges[this.context.edgeCount] = inOutput;
    this.context.addEdge(source, target, UNSET);
  }
}

/** For each element of a graph, the elements of another that go to it, as linked lists. */
export class Preimages {
  readonly first: number[] = [];
  readonly next: number[] = [];
  readonly counts: number[] = [];
  /** The place of each element in its list. */
  readonly ranks: number[] = [];
  private readonly last: number[] = [];

  list(images: readonly number[], imageCount: number, size: number): void {
    const { first, next, counts, ranks, last } = this;
    for (let image = 0; image < size; image++) {
      first[image] = last[image] = NONE;
      counts[image] = 0;
    }
    for (let element = 0; element < imageCount; element++) {
      const image = images[element];
      if (first[image] === NONE) first[image] = element;
      else next[last[image]] = element;
      last[image] = element;
      next[element] = NONE;
      ranks[element] = counts[image]++;
    }
  }
}

/**
 * The fast route to a step of a rule that may clone and merge, but has no sets of types: the span from the host to the
 * result. Its context starts with the elements of K, and its result with those of O. The host's others follow in order.
 */
export class StepBuffer extends SpanBuffer {
  readonly result = new GraphBuffer();
  /** The copies of each vertex of the host. */
  readonly copies = new Preimages();
  private readonly isMatched = { vertices: Array<boolean>(), edges: Array<boolean>() };

  write({ toInput, toOutput }: Span, host: CountedGraph, match: Mapping): GraphBuffer {
    const { context, result, copies, isMatched } = this;
    const kept = toInput.from;
    context.clear(host.directed);
    result.load(toOutput.to);
    mark(isMatched.vertices, host.vertexCount, match.vertices);
    mark(isMatched.edges, host.edgeCount, match.edges);

    for (let vertex = 0; vertex < toInput.vertices.length; vertex++)
      this.addVertex(match.vertices[toInput.vertices[vertex]], toOutput.vertices[vertex]);
    for (let vertex = 0; vertex < host.vertexCount; vertex++)
      if (!isMatched.vertices[vertex]) this.addVertex(vertex, result.addVertex(host.typeOfVertex[vertex]));
    copies.list(this.toInput.vertices, context.vertexCount, host.vertexCount);

    for (let edge = 0; edge < toInput.edges.length; edge++)
      this.addEdge(
        kept.sources[edge],
        kept.targets[edge],
        match.edges[toInput.edges[edge]],
        toOutput.edges[edge],
      );
    checkCopies(
      context.vertexCount + context.edgeCount + this.countCopies(host),
      host.vertexCount + host.edgeCount,
    );
    for (let edge = 0; edge < host.edgeCount; edge++) if (!isMatched.edges[edge]) this.addCopies(host, edge);
    return result;
  }

  private countCopies({ directed, edgeCount, sourceOf, targetOf }: CountedGraph): number {
    let count = 0;
    for (let edge = 0; edge < edgeCount; edge++) {
      if (this.isMatched.edges[edge]) continue;
      const from = this.copies.counts[sourceOf[edge]];
      const to = this.copies.counts[targetOf[edge]];
      count += !directed && sourceOf[edge] === targetOf[edge] ? (from * (from + 1)) / 2 : from * to;
    }
    return count;
  }

  /** One for each pair of copies of its ends. Those of an undirected loop are unordered. */
  private addCopies({ directed, sourceOf, targetOf, typeOfEdge }: CountedGraph, edge: number): void {
    const { result } = this;
    const { first, next } = this.copies;
    const { vertices } = this.toOutput;
    const isUnordered = !directed && sourceOf[edge] === targetOf[edge];
    for (let source = first[sourceOf[edge]]; source !== NONE; source = next[source]) {
      for (
        let target = isUnordered ? source : first[targetOf[edge]];
        target !== NONE;
        target = next[target]
      ) {
        this.addEdge(source, target, edge, result.edgeCount);
        result.addEdge(vertices[source], vertices[target], typeOfEdge[edge]);
      }
    }
  }
}

function mark(flags: boolean[], size: number, elements: readonly number[]): void {
  for (let element = 0; element < size; element++) flags[element] = false;
  for (const element of elements) flags[element] = true;
}
