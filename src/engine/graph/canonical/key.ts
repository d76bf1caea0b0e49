import { filled, range } from '../../arrays';
import { GraphBuilder, vertexCount, type Graph } from '../graph';
import { NONE } from '../morphism';
import { counted, type CountedGraph } from './graphBuffer';

// A key describes a whole graph, so sums store keys alone and rebuild a graph when one is asked for.
// It is a list of numbers: the vertex count, the edge count, and for each vertex its type, the number
// of edges that leave it, and the target and type of each. A number is written in base 64, one
// character for each digit, so a key is ASCII: quick to decode, and stored in one byte a character.

const BASE = 64;

function reader(key: string): () => number {
  let at = 0;
  return () => {
    let number = 0;
    for (let weight = 1; ; weight *= BASE) {
      const code = key.charCodeAt(at++);
      number += (code % BASE) * weight;
      if (code < BASE) return number;
    }
  };
}

const decoder = new TextDecoder();

/** The decoder is much quicker for long text, but slow to start. */
const LONGEST_BY_CODES = 200;

/** A plain array spreads several times as fast as a typed one. */
const codesByLength = range(LONGEST_BY_CODES + 1).map((length) => filled(length, 0));

/** The first bytes, as text. */
export function toText(bytes: Uint8Array, length: number): string {
  if (length > LONGEST_BY_CODES) return decoder.decode(bytes.subarray(0, length));
  const codes = codesByLength[length];
  for (let at = 0; at < length; at++) codes[at] = bytes[at];
  return String.fromCharCode(...codes);
}

/** No number has more digits. */
const MOST_DIGITS = 9;
/** With more edges, finding each one's place by insertion could take quadratic time. */
const MOST_INSERTED = 256;

/** Writes keys as bytes, each over the last, so that a key that is already known never becomes a string. */
export class KeyWriter {
  length = 0;
  bytes = new Uint8Array(0);
  /** The same bytes in fours, filled up with zeros. */
  words = new Int32Array(0);
  private rank = new Int32Array(0);
  // For each rank, a sorted linked list of the edges that leave it, and its length.
  private firstLeaving = new Int32Array(0);
  private nextLeaving = new Int32Array(0);
  private leavingCount = new Int32Array(0);
  private farRank = new Int32Array(0);

  /** The graph with its vertices in the given order. */
  write(graph: CountedGraph, order: Int32Array): this {
    const { vertexCount: size, edgeCount: edges, typeOfVertex, typeOfEdge } = graph;
    if (this.rank.length <= size + edges) this.grow(2 * (size + edges + 1));
    const { bytes, rank, firstLeaving, nextLeaving, leavingCount, farRank } = this;
    for (let at = 0; at < size; at++) {
      rank[order[at]] = at;
      firstLeaving[at] = NONE;
      leavingCount[at] = 0;
    }
    this.listEdges(graph);

    let end = put(bytes, put(bytes, 0, size), edges);
    for (let at = 0; at < size; at++) {
      end = put(bytes, put(bytes, end, typeOfVertex[order[at]]), leavingCount[at]);
      for (let edge = firstLeaving[at]; edge !== NONE; edge = nextLeaving[edge]) {
        end = put(bytes, put(bytes, end, farRank[edge]), typeOfEdge[edge]);
      }
    }
    bytes[end] = bytes[end + 1] = bytes[end + 2] = 0;
    this.length = end;
    return this;
  }

  text(): string {
    return toText(this.bytes, this.length);
  }

  private listEdges({ directed, edgeCount: edges, sourceOf, targetOf, typeOfEdge }: CountedGraph): void {
    const { rank, firstLeaving, nextLeaving, leavingCount, farRank } = this;
    for (let edge = 0; edge < edges; edge++) {
      farRank[edge] = directed ? rank[targetOf[edge]] : Math.max(rank[sourceOf[edge]], rank[targetOf[edge]]);
    }
    const lastFirst = edges > MOST_INSERTED ? descending(edges, typeOfEdge, farRank) : undefined;
    for (let n = 0; n < edges; n++) {
      const edge = lastFirst ? lastFirst[n] : n;
      const near = rank[sourceOf[edge]] + rank[targetOf[edge]] - farRank[edge];
      let before = NONE;
      let after = firstLeaving[near];
      for (
        ;
        after !== NONE && (typeOfEdge[after] - typeOfEdge[edge] || farRank[after] - farRank[edge]) < 0;
        after = nextLeaving[after]
      )
        before = after;
      nextLeaving[edge] = after;
      if (before === NONE) firstLeaving[near] = edge;
      else nextLeaving[before] = edge;
      leavingCount[near]++;
    }
  }

  private grow(elements: number): void {
    this.bytes = new Uint8Array(4 * Math.ceil((MOST_DIGITS * elements) / 2));
    this.words = new Int32Array(this.bytes.buffer);
    [this.rank, this.firstLeaving, this.nextLeaving, this.leavingCount, this.farRank] = range(5).map(
      () => new Int32Array(elements),
    );
  }
}

const descending = (edges: number, types: readonly number[], farRank: Int32Array) =>
  range(edges).sort((a, b) => types[b] - types[a] || farRank[b] - farRank[a]);

/** Writes a number, and returns where the next goes. */
function put(bytes: Uint8Array, at: number, number: number): number {
  for (; number >= BASE; number = Math.floor(number / BASE)) bytes[at++] = BASE + (number % BASE);
  bytes[at] = number;
  return at + 1;
}

const writer = new KeyWriter();

/** The graph with its vertices numbered in the given order, whatever the order of its edges. */
export const encode = (graph: Graph, order: readonly number[]): string =>
  writer.write(counted(graph), new Int32Array(order)).text();

/** A key for the graph as it is numbered. It costs no search, but isomorphic graphs need not share it. */
export const keyAsNumbered = (graph: Graph): string => encode(graph, range(vertexCount(graph)));

export function decode(key: string, directed: boolean): Graph {
  const read = reader(key);
  const graph = new GraphBuilder(directed);
  const size = read();
  read();
  while (vertexCount(graph) < size) {
    const source = graph.addVertex(read());
    for (let left = read(); left > 0; left--) graph.addEdge(source, read(), read());
  }
  return graph;
}

/** The number of vertices and edges together. */
export function sizeOf(key: string): number {
  const read = reader(key);
  return read() + read();
}
