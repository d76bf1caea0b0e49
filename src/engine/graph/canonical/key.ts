import { range, sortNumbers } from '../../arrays';
import { edgeCount, GraphBuilder, vertexCount, type Graph } from '../graph';
import { NONE } from '../morphism';

// A key spells out a whole graph, so sums store keys alone and rebuild a graph when one is asked for.
// It is a list of numbers: the vertex count, the edge count, and for each vertex its type, the number
// of edges that leave it, and the target and type of each. A number is written in base 128, one
// character for each digit, which lets JavaScript engines store the key in one byte a character.

const BASE = 128;
const CHARACTERS_AT_ONCE = 4096;

function write(codes: number[], number: number): void {
  for (; number >= BASE; number = Math.floor(number / BASE)) codes.push(BASE + (number % BASE));
  codes.push(number);
}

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

function toText(codes: number[]): string {
  if (codes.length <= CHARACTERS_AT_ONCE) return String.fromCharCode(...codes);
  let text = '';
  for (let at = 0; at < codes.length; at += CHARACTERS_AT_ONCE) {
    text += String.fromCharCode(...codes.slice(at, at + CHARACTERS_AT_ONCE));
  }
  return text;
}

// Reused by every call: each vertex's rank, and for each rank a linked list of the edges that leave it.
let rank = new Int32Array(0);
let firstLeaving = new Int32Array(0);
let nextLeaving = new Int32Array(0);

/** The graph with its vertices numbered in the given order, whatever the order of its edges. */
export function encode(graph: Graph, order: readonly number[], edges = edgeCount(graph)): string {
  const { directed, vertexTypes, sources, targets, edgeTypes } = graph;
  const size = order.length;
  if (rank.length < size) [rank, firstLeaving] = [new Int32Array(2 * size), new Int32Array(2 * size)];
  if (nextLeaving.length < edges) nextLeaving = new Int32Array(2 * edges);
  for (let at = 0; at < size; at++) {
    rank[order[at]] = at;
    firstLeaving[at] = NONE;
  }
  for (let edge = 0; edge < edges; edge++) {
    const from = directed ? rank[sources[edge]] : Math.min(rank[sources[edge]], rank[targets[edge]]);
    nextLeaving[edge] = firstLeaving[from];
    firstLeaving[from] = edge;
  }

  const codes: number[] = [];
  write(codes, size);
  write(codes, edges);
  for (let at = 0; at < size; at++) {
    write(codes, vertexTypes[order[at]]);
    if (firstLeaving[at] === NONE) {
      codes.push(0);
      continue;
    }
    const leaving: number[] = [];
    for (let edge = firstLeaving[at]; edge !== NONE; edge = nextLeaving[edge]) {
      leaving.push(edgeTypes[edge] * size + rank[sources[edge]] + rank[targets[edge]] - at);
    }
    write(codes, leaving.length);
    for (const packed of sortNumbers(leaving)) {
      const type = Math.floor(packed / size);
      write(codes, packed - type * size);
      write(codes, type);
    }
  }
  return toText(codes);
}

/** A key for the graph as it is numbered. It costs no search, but isomorphic graphs need not share it. */
export const spelling = (graph: Graph): string => encode(graph, range(vertexCount(graph)));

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
