import { range } from '@engine/arrays';
import { plain, positionsOf, type Point } from '@workspace/figure/figure';
import type { TypeGraph, VertexType } from '@workspace/typing/typeGraph';
import { boxAround, cornersOf, minus, ORIGIN, plus, rounded, type Box } from '../geometry';
import { tidy } from '../layout/layout';
import { BOX_HEIGHT, boxOfType, grown, MOST_IN_A_ROW, overlap, widthOfType } from './boxes';

/** Types with their places. */
type Block = readonly (VertexType & Point)[];

const [LEVEL, ROW, GAP] = [96, BOX_HEIGHT + 10, 28];
/** Edges between types carry a name and bounds, so they are longer than a graph's. */
const STRETCH = { x: 2.3, y: 1.7 };
const BETWEEN_TREES = 70;

const extentOf = (block: readonly VertexType[]): Box => boxAround(block.map(boxOfType).flatMap(cornersOf));
const shifted = (block: Block, by: Point): Block =>
  block.map((one) => ({ ...one, ...rounded(plus(one, by)) }));

function sideBySide(blocks: readonly Block[]): Block {
  let x = 0;
  return blocks.flatMap((block) => {
    const extent = extentOf(block);
    const placed = shifted(block, { x: x - extent.x, y: 0 });
    x += extent.width + GAP;
    return placed;
  });
}

/** Columns that are flush left, and together wider than tall. */
function inColumns(types: readonly VertexType[]): Block[] {
  const rows = Math.ceil(Math.sqrt(types.length));
  return range(Math.ceil(types.length / rows)).map((column) =>
    types
      .slice(column * rows, (column + 1) * rows)
      .map((one, row) => ({ ...one, x: widthOfType(one.type) / 2, y: row * ROW })),
  );
}

/** A type at the origin, above its subtypes. One that extends several hangs below the first. */
function treeOf(root: VertexType, all: readonly VertexType[]): Block {
  const below = ({ type }: VertexType) => all.filter((one) => one.extends?.[0] === type);
  const children = below(root);
  const leaves = children.filter((child) => below(child).length === 0);
  const stacked = leaves.length > MOST_IN_A_ROW ? leaves : [];
  const trees = children.filter((child) => !stacked.includes(child)).map((child) => treeOf(child, all));
  const rest = sideBySide([...(stacked.length > 0 ? inColumns(stacked) : []), ...trees]);
  const middle = boxAround(rest.filter(({ y }) => y === 0));
  return [{ ...root, ...ORIGIN }, ...shifted(rest, { x: -middle.x - middle.width / 2, y: LEVEL })];
}

/** The trees of inheritance stand as the vertices of a graph would, and give way to the larger ones. */
export function tidiedTypeGraph({ vertices, edges }: TypeGraph): TypeGraph {
  const trees = vertices
    .filter((one) => !one.extends?.length)
    .map((root) => treeOf(root, vertices))
    .sort((a, b) => b.length - a.length);
  const treeIds = new Map(trees.flatMap((tree, n) => tree.map(({ type }) => [type, String(n)])));
  const links = [
    ...edges.map(({ source, target }) => [source, target]),
    ...vertices.flatMap(({ type, extends: parents = [] }) => parents.map((parent) => [parent, type])),
  ].map((ends) => ends.map((type) => treeIds.get(type) ?? '').sort());
  const graph = plain({
    vertices: trees.map((_, n) => ({ id: String(n), fate: 'keep', type: '' })),
    edges: [...new Map(links.map((ends) => [ends.join(), ends]))].flatMap(([id, [source, target]]) =>
      source === target ? [] : { id, fate: 'keep', type: '', source, target },
    ),
  });
  const places = [...positionsOf(tidy(graph)).values()];
  // The largest tree hangs down, so the others had better be above it.
  const way = places.reduce((sum, { y }) => sum + y - places[0].y, 0) > 0 ? -1 : 1;

  const placed: (VertexType & Point)[] = [];
  trees.forEach((tree, n) => {
    const { x, y } = minus(places[n], places[0]);
    let block = shifted(tree, { x: x * STRETCH.x, y: y * STRETCH.y * way });
    const taken = placed.map((one) => grown(boxOfType(one), BETWEEN_TREES));
    while (block.some((one) => taken.some((box) => overlap(box, boxOfType(one)))))
      block = shifted(block, { x: x < 0 ? -GAP : GAP, y: 0 });
    placed.push(...block);
  });
  const byType = new Map(placed.map((one) => [one.type, one]));
  return { vertices: vertices.map((one) => byType.get(one.type) ?? one), edges };
}

/** Types that have a place keep it, and the others stand below them. */
export function placedTypeGraph(typeGraph: TypeGraph): TypeGraph {
  const isPlaced = ({ x }: VertexType) => x !== undefined;
  const { vertices, edges } = typeGraph;
  if (vertices.every(isPlaced)) return typeGraph;
  const tidied = tidiedTypeGraph(typeGraph);
  if (!vertices.some(isPlaced)) return tidied;
  const drawn = extentOf(vertices.filter(isPlaced));
  const added = extentOf(tidied.vertices.filter((_, n) => !isPlaced(vertices[n])));
  const by = { x: drawn.x - added.x, y: drawn.y + drawn.height + LEVEL - added.y };
  return {
    vertices: tidied.vertices.map(({ x = 0, y = 0, ...one }, n) =>
      isPlaced(vertices[n]) ? vertices[n] : { ...one, ...rounded(plus({ x, y }, by)) },
    ),
    edges,
  };
}
