import { emptyLists, range } from '@engine/arrays';

export interface Cell {
  readonly column: number;
  readonly row: number;
}

const SWEEPS = 5;

/** A column for each depth, centred on whole rows. Within it, nodes are sorted towards their neighbours, to spare crossings. */
export function inLayers(
  depths: readonly number[],
  links: readonly { readonly from: number; readonly to: number }[],
): Cell[] {
  const levels = [...new Set(depths)].sort((a, b) => a - b);
  const columnOf = depths.map((depth) => levels.indexOf(depth));
  const columns = levels.map((_, column) => range(depths.length).filter((n) => columnOf[n] === column));
  const tallest = Math.max(...columns.map(({ length }) => length));
  const neighbours = emptyLists(depths.length);
  for (const { from, to } of links) {
    neighbours[from].push(to);
    neighbours[to].push(from);
  }

  const rowOf = depths.map(() => 0);
  const stack = (nodes: readonly number[]) =>
    nodes.forEach((node, n) => (rowOf[node] = Math.floor((tallest - nodes.length) / 2) + n));
  const meanRow = (node: number, column: number) => {
    const rows = neighbours[node].flatMap((other) => (columnOf[other] === column ? rowOf[other] : []));
    return rows.length > 0 ? rows.reduce((sum, row) => sum + row) / rows.length : rowOf[node];
  };
  columns.forEach(stack);
  for (const sweep of range(SWEEPS)) {
    const way = sweep % 2 === 0 ? 1 : -1;
    for (const nodes of way > 0 ? columns : columns.toReversed()) {
      const settled = columnOf[nodes[0]] - way;
      stack(nodes.sort((a, b) => meanRow(a, settled) - meanRow(b, settled)));
    }
  }
  return columnOf.map((column, node) => ({ column, row: rowOf[node] }));
}
