import { range } from '@engine/arrays';
import { formatCount } from '@engine/limits';
import { Refusal } from '@engine/refusal';
import type { Random } from '@engine/stochastic/simulation/random';
import type { Point } from '../figure/figure';
import { counted } from '../text/words';
import type { FamilyName } from './recipe';

export type Ends = readonly [source: number, target: number];

/** A simple graph on the numbers from 0. Its counts are known before anything is built. */
export interface Shape {
  readonly vertexCount: number;
  readonly edgeCount: number;
  readonly edges: (random: Random) => Ends[];
  /** In edge lengths. A random graph has no natural layout. */
  readonly placeOf?: (vertex: number) => Point;
}

const pairCount = (vertices: number) => (vertices * (vertices - 1)) / 2;
const allPairs = (vertices: number) => range(vertices).flatMap((b) => range(b).map((a): Ends => [a, b]));

/** Clockwise from the top, with neighbours at least one edge length apart. */
function onCircle(index: number, count: number, leastRadius: number): Point {
  const radius = Math.max(leastRadius, count > 1 ? 0.5 / Math.sin(Math.PI / count) : 0);
  const angle = (2 * Math.PI * index) / count;
  return { x: radius * Math.sin(angle), y: -radius * Math.cos(angle) };
}

const grid = (rows: number, columns: number): Shape => ({
  vertexCount: rows * columns,
  edgeCount: rows * (columns - 1) + columns * (rows - 1),
  edges: () =>
    range(rows * columns).flatMap((vertex): Ends[] => [
      ...((vertex + 1) % columns > 0 ? [[vertex, vertex + 1] as const] : []),
      ...(vertex + columns < rows * columns ? [[vertex, vertex + columns] as const] : []),
    ]),
  placeOf: (vertex) => ({ x: vertex % columns, y: Math.floor(vertex / columns) }),
});

const LONGEST_ROW = 10;

/** A long path winds to and fro, or it would be drawn as a hair. */
function path(vertices: number): Shape {
  const columns = Math.max(LONGEST_ROW, Math.ceil(Math.sqrt(2 * vertices)));
  return {
    ...grid(1, vertices),
    placeOf: (vertex) => {
      const [along, y] = [vertex % columns, Math.floor(vertex / columns)];
      return { x: y % 2 === 0 ? along : columns - 1 - along, y };
    },
  };
}

const cycle = (vertices: number): Shape => ({
  vertexCount: vertices,
  edgeCount: vertices,
  edges: () => range(vertices).map((vertex) => [vertex, (vertex + 1) % vertices]),
  placeOf: (vertex) => onCircle(vertex, vertices, 0),
});

const star = (leaves: number): Shape => ({
  vertexCount: leaves + 1,
  edgeCount: leaves,
  edges: () => range(leaves).map((leaf) => [0, leaf + 1]),
  placeOf: (vertex) => (vertex === 0 ? { x: 0, y: 0 } : onCircle(vertex - 1, leaves, 1)),
});

const complete = (vertices: number): Shape => ({
  vertexCount: vertices,
  edgeCount: pairCount(vertices),
  edges: () => allPairs(vertices),
  placeOf: (vertex) => onCircle(vertex, vertices, 0),
});

/** Numbered level by level, with the root on top and each parent above the middle of its children. */
function tree(children: number, depth: number): Shape {
  if (children === 1) return path(depth + 1);
  const countAbove = (level: number) => (children ** level - 1) / (children - 1);
  const vertexCount = countAbove(depth + 1);
  const leaves = children ** depth;
  const levelHeight = Math.max(1, leaves / (3 * depth || 1));
  return {
    vertexCount,
    edgeCount: vertexCount - 1,
    edges: () => range(vertexCount - 1).map((edge) => [Math.floor(edge / children), edge + 1]),
    placeOf: (vertex) => {
      let level = 0;
      while (countAbove(level + 1) <= vertex) level++;
      const width = leaves / children ** level;
      return { x: (vertex - countAbove(level) + 0.5) * width, y: level * levelHeight };
    },
  };
}

/** Erdős and Rényi's G(n, m): every simple graph with these counts is as likely as any other. */
function uniformlyRandom(vertices: number, edgeCount: number): Shape {
  const pairs = pairCount(vertices);
  if (edgeCount > pairs)
    throw new Refusal(
      `There is room for ${counted(pairs, 'edge')} between ${counted(vertices, 'vertex', 'vertices')}, not for ${formatCount(edgeCount)}.`,
    );
  return {
    vertexCount: vertices,
    edgeCount,
    edges: (random) => {
      // Floyd's sampling, of the pairs by their numbers.
      const chosen = new Set<number>();
      for (let last = pairs - edgeCount; last < pairs; last++) {
        const pair = Math.floor(random() * (last + 1));
        chosen.add(chosen.has(pair) ? last : pair);
      }
      return Array.from(chosen, (pair) => {
        const b = Math.floor((1 + Math.sqrt(1 + 8 * pair)) / 2);
        const a = pair - pairCount(b);
        return random() < 0.5 ? [a, b] : [b, a];
      });
    },
  };
}

/** Barabási and Albert's model: from a complete graph, each new vertex picks older ones in proportion to their degrees. */
function preferentialAttachment(vertices: number, links: number): Shape {
  if (links >= vertices)
    throw new Refusal(
      `For ${counted(links, 'edge')} of a new vertex, give at least ${formatCount(links + 1)} vertices.`,
    );
  return {
    vertexCount: vertices,
    edgeCount: pairCount(links + 1) + (vertices - links - 1) * links,
    edges: (random) => {
      const edges = allPairs(links + 1).map(([older, newer]): Ends => [newer, older]);
      for (let vertex = links + 1; vertex < vertices; vertex++) {
        const targets = new Set<number>();
        // A vertex is the end of as many edges as its degree.
        while (targets.size < links)
          targets.add(edges[Math.floor(random() * edges.length)][random() < 0.5 ? 0 : 1]);
        for (const target of targets) edges.push([vertex, target]);
      }
      return edges;
    },
  };
}

export const SHAPES: Record<FamilyName, (...sizes: number[]) => Shape> = {
  Path: path,
  Cycle: cycle,
  Star: star,
  Complete: complete,
  Grid: grid,
  Tree: tree,
  Random: uniformlyRandom,
  'Preferential attachment': preferentialAttachment,
};
