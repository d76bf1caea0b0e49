import { boxBetween, centreOf, centroid, eased, minus, mixed, plus, times, type Box } from '../geometry';
import type { Cell, Layout } from './grid';
import type { DiagramSpec } from './spec';

/** The objects that a step is about, moved together. A step that builds nothing shows them all. */
export function cellsInStep(cells: readonly Cell[], { squares, arrows }: DiagramSpec, step: number): Cell[] {
  const names = new Set<string>([
    ...squares.flatMap(({ steps, corners }) => (steps.includes(step) ? corners : [])),
    ...arrows.flatMap(([from, to, appearsIn]) => (appearsIn === step ? [from, to] : [])),
  ]);
  const chosen = cells.filter(({ name }) => names.size === 0 || names.has(name));
  const rank = (axis: 'column' | 'row', cell: Cell, among: readonly Cell[]) =>
    new Set(among.map((other) => other[axis]).filter((place) => place < cell[axis])).size;
  const rowOf = (cell: Cell) => chosen.filter(({ row }) => row === cell.row);
  // Rows of one length line up, so that a square is drawn as one.
  const isEven = new Set(chosen.map((cell) => rowOf(cell).length)).size === 1;
  return chosen.map((cell) => ({
    ...cell,
    column: rank('column', cell, isEven ? rowOf(cell) : chosen),
    row: rank('row', cell, chosen),
  }));
}

export interface MovingLayout extends Layout {
  /** Of the objects that are coming or going. */
  readonly opacities?: ReadonlyMap<string, number>;
}

/** A moment between two layouts. What only one of them has slides along with the rest, and fades. */
export function between(from: Layout, to: Layout, share: number): MovingLayout {
  if (share === 0 || share === 1) return share === 0 ? from : to;
  const gone = eased(share);
  const shift = centroid(
    [...from.boxes].flatMap(([name, box]) => {
      const goal = to.boxes.get(name);
      return goal ? [minus(centreOf(goal), centreOf(box))] : [];
    }),
  );
  const boxes = new Map<string, Box>();
  const opacities = new Map<string, number>();
  const fade = (name: string, box: Box, way: number) => {
    boxes.set(name, { ...box, ...plus(box, times(shift, way)) });
    opacities.set(name, Math.max(0, 1 - 2 * Math.abs(way)));
  };
  for (const [name, box] of from.boxes) {
    const goal = to.boxes.get(name);
    if (goal) boxes.set(name, boxBetween(box, goal, gone));
    else fade(name, box, gone);
  }
  for (const [name, box] of to.boxes) if (!from.boxes.has(name)) fade(name, box, gone - 1);
  return { boxes, opacities, radius: mixed(from.radius, to.radius, gone) };
}

/** An arrow or a square is as faint as the faintest of its objects. */
export const opacityOf = ({ opacities }: MovingLayout, names: readonly string[]): number =>
  Math.min(...names.map((name) => opacities?.get(name) ?? 1));

/** The boxes of some objects, if all of them are shown. */
export function boxesOf({ boxes }: Layout, names: readonly string[]): Box[] | undefined {
  const found = names.flatMap((name) => boxes.get(name) ?? []);
  return found.length === names.length ? found : undefined;
}
