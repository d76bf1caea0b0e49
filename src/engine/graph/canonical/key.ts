import { emptyLists, sortNumbers } from '../../arrays';
import { edgeCount, GraphBuilder, vertexCount, type Graph } from '../graph';
import { invert } from '../morphism';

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

/** The graph with its vertices numbered in the given order, whatever the order of its edges. */
export function encode(graph: Graph, order: readonly number[]): string {
  const size = order.length;
  const rank = invert(order, size);
  const leaving = emptyLists(size);
  for (let edge = 0; edge < edgeCount(graph); edge++) {
    const source = rank[graph.sources[edge]];
    const target = rank[graph.targets[edge]];
    const turned = !graph.directed && target < source;
    leaving[turned ? target : source].push(graph.edgeTypes[edge] * size + (turned ? source : target));
  }
  const codes: number[] = [];
  write(codes, size);
  write(codes, edgeCount(graph));
  for (let at = 0; at < size; at++) {
    write(codes, graph.vertexTypes[order[at]]);
    write(codes, leaving[at].length);
    for (const packed of sortNumbers(leaving[at])) {
      write(codes, packed % size);
      write(codes, Math.floor(packed / size));
    }
  }
  return toText(codes);
}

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
